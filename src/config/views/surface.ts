import { choice } from '../values/kinds.ts';
import { setting } from '../values/setting.ts';

export const surfaceSettings = {
  relief: setting(choice(['height', 'fluctuation']), 'height', 'What the surface view raises'),
};
