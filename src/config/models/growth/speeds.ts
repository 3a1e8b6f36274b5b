/** The speeds of the levels. */

import type { LevelBand } from '../../../math/theory/growthCurve.ts';
import { isShortList } from '../../values/weightList.ts';
import { spreadValue } from '../spread.ts';
import type { Values } from './settings.ts';

export const hasOneSpeed = ({ speeds }: Values): boolean => speeds.every((speed) => speed === speeds[0]);

export const speedsByLevel = ({ speeds, spread }: Values, levels: number): number[] =>
  Array.from({ length: levels }, (_, index) => spreadValue(speeds, spread, levels, index));

/** A short list that repeats several times counts as evenly mixed, as the Tower's alphas do. */
export function speedBands(values: Values, levels: number): LevelBand[] {
  const { speeds, spread } = values;
  if (spread === 'cycle' && isShortList(speeds) && levels > 2 * speeds.length) return [{ levels, alphas: speeds }];
  const bands: { levels: number; alphas: number[] }[] = [];
  for (const speed of speedsByLevel(values, levels)) {
    const last = bands.at(-1);
    if (last?.alphas[0] === speed) last.levels++;
    else bands.push({ levels: 1, alphas: [speed] });
  }
  return bands;
}
