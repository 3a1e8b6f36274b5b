/** How a short list gives every level or block a value. */

import { setting } from '../values/setting.ts';
import { choice } from '../values/valueTypes.ts';
import type { Control } from './controls.ts';

export const SPREAD = setting(
  choice(['cycle', 'runs']),
  'cycle',
  'Whether a list of layers or of speeds repeats, or is spread in equal runs',
);

export type Spread = typeof SPREAD.defaultValue;

/** The value of a level or a block, counted from 0. */
export const spreadValue = (values: readonly number[], spread: Spread, size: number, index: number): number =>
  values[spread === 'cycle' ? index % values.length : Math.floor((index * values.length) / size)];

export const SPREAD_CONTROL: Control<{ spread: Spread }> = {
  type: 'choice',
  name: 'spread',
  label: 'Spread',
  options: [
    ['cycle', 'Repeated'],
    ['runs', 'In equal runs'],
  ],
};
