/** Each pattern as a table. Links depend on every entry. */

import { meetingKey, seedKey } from '../../../math/engine/coins.ts';
import { repeatedTable, type WeightTable } from '../../../math/engine/weights/table.ts';

/** The faces weigh b and 1 in turn, as the squares of a chessboard do. */
export const twoPeriodicEntries = (b: number): number[][] => [
  [b, b, 1, 1],
  [b, b, 1, 1],
  [1, 1, b, b],
  [1, 1, b, b],
];

export type Spread = 'cycle' | 'runs';

/** The value of a level or a block, counted from 0. */
export const spreadValue = (values: readonly number[], spread: Spread, size: number, index: number): number =>
  values[spread === 'cycle' ? index % values.length : Math.floor((index * values.length) / size)];

export function layersEntries(
  alphas: readonly number[],
  betas: readonly number[],
  spread: Spread,
  size: number,
): number[][] {
  const levels = Array.from({ length: spread === 'cycle' ? alphas.length * betas.length : size }, (_, index) => index);
  return [
    levels.flatMap((index) => [1, spreadValue(betas, spread, size, index)]),
    levels.flatMap((index) => [spreadValue(alphas, spread, size, index), 1]),
  ];
}

/** An entry does not depend on the size. None is 0, even where `low` is. */
export function randomTable(low: number, disorder: string, verticalFactor: number): WeightTable {
  if (low === 1) return repeatedTable([[1]], verticalFactor);
  // The prefix keeps the weights apart from the coins of a seed with the same text.
  const key = seedKey(`\0disorder\0${disorder}`);
  return {
    rows: Infinity,
    columns: Infinity,
    verticalFactor,
    hasZeros: false,
    isCounting: false,
    entryAt: (row, column) => low + (1 - low) * (((meetingKey(key, 0, row, column) >>> 0) + 0.5) / 2 ** 32),
  };
}
