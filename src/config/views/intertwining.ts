import { setting } from '../values/setting.ts';
import { orAuto, wholeNumber } from '../values/valueTypes.ts';

/** Exact fractions take too long on higher levels. */
export const MAX_SQUARE_LEVEL = 20;

export const intertwiningSettings = {
  level: setting(orAuto(wholeNumber(2, MAX_SQUARE_LEVEL)), 'auto', 'The level at which the intertwining starts'),
};
