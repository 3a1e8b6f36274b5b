/** The arctic curve of a Tower, whose odds repeat with each block of levels. */
import type { CurvePoint } from '../model/theory.ts';
import { logGap, logistic, logSum, softplus } from './logs.ts';

/** As shares of the Tower's width and height: the longest chord, and how far the curve may stray from its middle. */
const LONGEST_CHORD = 0.005;
const GREATEST_STRAY = 2e-5;

/** The point of a Tower's curve for z = sign * beta * e^u, as a share of the blocks and a height for each block. */
function towerPoint(logOdds: readonly number[], sign: 1 | -1, u: number): [number, number] {
  // For x = ±e^v: log |x / (1 - x)^2|, and x / (1 - x).
  const logSlope = (side: number, v: number): number => v - 2 * (side > 0 ? logGap(v) : softplus(v));
  const ratio = (side: number, v: number): number => (side > 0 ? 1 / Math.expm1(-v) : -logistic(v));
  const alphaSlope = logOdds.reduce((sum, odds) => logSum(sum, logSlope(sign, u + odds)), -Infinity);
  const balance = logSlope(-sign, u) - alphaSlope;
  const alphaSum = logOdds.reduce((sum, odds) => sum + ratio(sign, u + odds), 0);
  return [logistic(balance), logistic(balance) * alphaSum - logistic(-balance) * ratio(-sign, -u)];
}

/**
 * The curve at step 1, with boundaries as shares of the width. It follows z once round the real line, halving every
 * chord that is too long or that cuts off a cusp.
 */
export function periodicCurve(logOdds: readonly number[]): CurvePoint[] {
  const period = logOdds.length + 1;
  const poles = [0, ...logOdds.map((odds) => -odds)];
  // The odd offset keeps knots and their midpoints off the poles.
  const knots = poles.flatMap((pole) => Array.from({ length: 321 }, (_, index) => pole + (index - 160) / 4 + 1e-7));
  knots.sort((one, other) => one - other);
  const apart = (one: readonly number[], other: readonly number[]): number =>
    Math.hypot(one[0] - other[0], (one[1] - other[1]) / period);
  const points: [number, number][] = [];
  for (const sign of [1, -1] as const) {
    const follow = (from: number, to: number, depth: number): void => {
      const end = towerPoint(logOdds, sign, to);
      const start = points.at(-1) ?? end;
      const centre = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
      const stray = apart(towerPoint(logOdds, sign, (from + to) / 2), centre);
      if (depth < 30 && (apart(start, end) > LONGEST_CHORD || stray > GREATEST_STRAY)) {
        follow(from, (from + to) / 2, depth + 1);
        follow((from + to) / 2, to, depth + 1);
      } else if (Number.isFinite(end[0] + end[1])) points.push(end);
    };
    if (sign < 0) knots.reverse();
    for (const [index, knot] of knots.entries()) follow(knots[Math.max(0, index - 1)], knot, 0);
  }
  return [...points, points[0]];
}
