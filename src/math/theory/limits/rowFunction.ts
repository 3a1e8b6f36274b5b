/**
 * The function behind the limit laws under a top row. With z = Π (w - end) / (w - start) over the runs, m levels below
 * the top row and after J beta columns, H(w) = w - m z / (1 - z) + J β / (z + β). H is stored as partial fractions.
 */
import type { Layout } from '../../engine/layout.ts';
import type { OddsFactors } from '../../engine/theory.ts';
import type { ParticleRun, TopRow } from '../../engine/topRow.ts';
import { logistic } from '../logs.ts';
import { bisect } from './numerics.ts';
import { betaPolesAt } from './poles.ts';

/** H(w) = slope w + constant + Σ residue / (w - at). */
export interface RowFunction {
  readonly topRow: TopRow;
  /** m, J and log β. */
  readonly levelsAbove: number;
  readonly betas: number;
  readonly logOdds: number;
  readonly slope: number;
  readonly constant: number;
  /** Sorted ascending. All residues are positive. */
  readonly poles: readonly { readonly at: number; readonly residue: number }[];
}

export const zAt = ({ runs }: TopRow, w: number): number =>
  runs.reduce((product, [start, end]) => (product * (w - end)) / (w - start), 1);

/** z' / z */
export const logSlopeAt = ({ runs }: TopRow, w: number): number =>
  runs.reduce((sum, [start, end]) => sum + (end - start) / ((w - start) * (w - end)), 0);

export function rowFunctionAt(layout: Layout, topRow: TopRow, factors: OddsFactors, boundary: number): RowFunction {
  const { runs, particles } = topRow;
  const levelsAbove = particles - layout.levelsLeft(boundary);
  const betas = betaPolesAt(layout, factors, boundary).reduce((sum, { count }) => sum + count, 0);
  const logOdds = factors.logAlpha(1) + factors.logBeta(1);
  // z rises from -∞ to 0 along each run, and from 0 to ∞ along each gap.
  const polesIn = (intervals: readonly ParticleRun[], z: number, count: number): RowFunction['poles'] =>
    (count > 0 ? intervals : []).map(([from, to]) => {
      const at = bisect(from, to, (w) => zAt(topRow, w) > z);
      return { at, residue: count / Math.abs(logSlopeAt(topRow, at)) };
    });
  const gapsBetween = runs.slice(1).map(([start], index): ParticleRun => [runs[index][1], start]);
  const poles = [...polesIn(gapsBetween, 1, levelsAbove), ...polesIn(runs, -Math.exp(logOdds), betas)];
  const squares = runs.reduce((sum, [start, end]) => sum + end ** 2 - start ** 2, 0);
  return {
    topRow,
    levelsAbove,
    betas,
    logOdds,
    slope: 1 - levelsAbove / particles,
    constant: (levelsAbove * (squares / particles ** 2 + 1)) / 2 + betas * logistic(logOdds),
    poles: poles.sort((one, other) => one.at - other.at),
  };
}

/** H, or one of its first three derivatives, at a real w. */
export function rowDerivativeAt({ slope, constant, poles }: RowFunction, order: 0 | 1 | 2 | 3, w: number): number {
  const linearPart = [slope * w + constant, slope, 0, 0][order];
  const factor = [1, -1, 2, -6][order];
  return poles.reduce((sum, { at, residue }) => sum + (factor * residue) / (w - at) ** (order + 1), linearPart);
}
