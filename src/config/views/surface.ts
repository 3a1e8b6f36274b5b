import { setting } from '../values/setting.ts';
import { choice } from '../values/valueTypes.ts';

export const surfaceSettings = {
  relief: setting(choice(['height', 'fluctuation']), 'height', 'What the surface view raises'),
};
