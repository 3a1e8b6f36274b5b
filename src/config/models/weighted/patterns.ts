/** The deterministic patterns, as tables. Saved samples depend on every entry. */

import { isShortList } from '../../values/weightList.ts';
import { type Spread, spreadValue } from '../spread.ts';

/** The faces weigh b and 1 in turn, as the squares of a chessboard do. */
export const twoPeriodicEntries = (b: number): number[][] => [
  [b, b, 1, 1],
  [b, b, 1, 1],
  [1, 1, b, b],
  [1, 1, b, b],
];

export function layersEntries(
  alphas: readonly number[],
  betas: readonly number[],
  spread: Spread,
  size: number,
): number[][] {
  const period = spread === 'cycle' ? alphas.length * betas.length : size;
  // Two long lists would repeat only far beyond the diamond.
  const length = isShortList(alphas) && isShortList(betas) ? period : Math.min(period, size);
  const levels = Array.from({ length }, (_, index) => index);
  return [
    levels.flatMap((index) => [1, spreadValue(betas, spread, size, index)]),
    levels.flatMap((index) => [spreadValue(alphas, spread, size, index), 1]),
  ];
}
