/** The arctic curve where every level is alike, or the odds change by a fixed factor with each step. */
import type { CurvePoint } from '../engine/theory.ts';
import { logGap, logistic, logSum, softplus } from './logs.ts';

const BRANCH_POINTS = 720;

/**
 * The two heights at which the curve crosses a boundary, when the odds at meeting (x, y) are
 * exp(logOdds - drift (x + y)). The sums in H(z) become logarithms, and H'(z) = 0 a quadratic.
 */
function crossings(logOdds: number, drift: number, levels: number, betas: number): [number, number] {
  // Below this the logarithms lose more to rounding than the ellipse does to the drift.
  if (Math.abs(drift) * (levels + betas) < 1e-7) {
    const heads = logistic(logOdds);
    const tails = logistic(-logOdds);
    const spread = 2 * Math.sqrt(heads * tails * levels * betas);
    return [heads * (betas - levels) - spread, heads * (betas - levels) + spread];
  }
  const x = drift * levels;
  const y = drift * betas;
  const root = logSum((softplus(logOdds) + softplus(logOdds - x - y)) / 2, (logOdds + logGap(-x) + logGap(-y)) / 2);
  const one = (2 * (softplus(logOdds - x) - root)) / drift;
  const other = (2 * (root - softplus(logOdds - y))) / drift;
  return [Math.min(one, other), Math.max(one, other)];
}

/** A lower branch from the right end to the left, then an upper one back. */
export function driftingCurve(
  logOdds: number,
  drift: number,
  columns: number,
  columnsAround: (boundary: number) => [levelsLeft: number, betasRight: number],
): CurvePoint[] {
  const lower: CurvePoint[] = [];
  const upper: CurvePoint[] = [];
  for (let index = 0; index <= BRANCH_POINTS; index++) {
    const boundary = (columns * (1 - Math.cos((Math.PI * index) / BRANCH_POINTS))) / 2;
    const [low, high] = crossings(logOdds, drift, ...columnsAround(boundary));
    lower.push([boundary, low]);
    upper.push([boundary, high]);
  }
  return [...lower.reverse(), ...upper.slice(1)];
}
