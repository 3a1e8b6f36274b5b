import { setting } from '../values/setting.ts';
import { wholeNumber } from '../values/valueTypes.ts';

export const loopsSettings = {
  shortest: setting(wholeNumber(1, 1e9), 1, 'The loops view hides the loops of fewer tiles'),
};
