/**
 * The function behind all limit laws. At a boundary with J beta columns on its right, H(z) = J + Σ x / (1 - x), where
 * x = z / pole. Each level on the left has the pole 1/α, and each of those columns the pole -β.
 */
import type { Layout } from '../../engine/layout.ts';
import type { OddsFactors } from '../../engine/theory.ts';
import { gapsOf } from '../../engine/timetable.ts';
import type { Sign } from '../realLine.ts';

/** The number sign · e^log. Weights such as q^N would overflow. */
export interface SignedLog {
  readonly sign: Sign;
  readonly log: number;
}

export interface Pole extends SignedLog {
  /** How many columns have this pole. */
  readonly count: number;
}

/** This far beyond the logs of all poles, z is effectively 0 or infinite. */
export const FAR = 40;

function groupedPoles(sign: Sign, columns: number, logOf: (column: number) => number): Pole[] {
  const counts = new Map<number, number>();
  for (let column = 1; column <= columns; column++) counts.set(logOf(column), (counts.get(logOf(column)) ?? 0) + 1);
  return Array.from(counts, ([log, count]) => ({ sign, log, count }));
}

/** The beta columns that a boundary's levels have met since the start, grouped by their weights. */
export function betaPolesAt(layout: Layout, { logBeta, columnsPerStep }: OddsFactors, boundary: number): Pole[] {
  if (!columnsPerStep) return groupedPoles(-1, layout.betasRight(boundary) - gapsOf(layout.model), logBeta);
  return layout.step > 0 ? [{ sign: -1, log: logBeta(1), count: columnsPerStep * layout.step }] : [];
}

/** For particles that started packed. Sorted by ascending modulus. */
export const polesAt = (layout: Layout, factors: OddsFactors, boundary: number): Pole[] =>
  [
    ...groupedPoles(1, layout.levelsLeft(boundary), (level) => -factors.logAlpha(level)),
    ...betaPolesAt(layout, factors, boundary),
  ].sort((one, other) => one.log - other.log);

export const withSign = (poles: readonly Pole[], sign: number): Pole[] => poles.filter((pole) => pole.sign === sign);

/** (x d/dx)^k applied to x / (1 - x), for k = 0 ... 3. */
const TERMS: readonly ((x: number) => number)[] = [
  (x) => x / (1 - x),
  (x) => x / (1 - x) ** 2,
  (x) => (x * (1 + x)) / (1 - x) ** 3,
  (x) => (x * (1 + 4 * x + x * x)) / (1 - x) ** 4,
];

/** (z d/dz)^order H. Where the lower derivatives vanish, this is z^order times the ordinary derivative. */
export function derivativeAt(poles: readonly Pole[], order: 0 | 1 | 2 | 3, z: SignedLog): number {
  let sum = 0;
  for (const { sign, log, count } of poles) {
    // Beyond its pole a term is evaluated at 1/x, which cannot overflow.
    const isBeyond = z.log > log;
    const term = TERMS[order](sign * z.sign * Math.exp(-Math.abs(z.log - log)));
    const constant = order === 0 ? Number(sign < 0) - Number(isBeyond) : 0;
    sum += count * (constant + (isBeyond && order % 2 === 0 ? -term : term));
  }
  return sum;
}
