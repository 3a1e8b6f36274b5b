/** The arctic curve of a pattern under a top row, and of growth from such a pattern. docs/model.md has the formulas. */

import { clamp } from '../../../common/scalars.ts';
import type { CurvePoint } from '../../engine/theory.ts';
import type { TopRow } from '../../engine/topRow.ts';
import { logSlopeAt, zAt } from '../limits/rowFunction.ts';
import { followKnots, type Sign } from '../realLine.ts';
import { weightedPoint } from './weightedPoint.ts';

/** The beta columns that have passed level n since the start: `steps` - `lag` n of them, each with these odds. */
export interface Growth {
  readonly logOdds: number;
  readonly steps: number;
  readonly lag: 0 | 1;
}

const NO_GROWTH: Growth = { logOdds: 0, steps: 0, lag: 0 };
const EVEN_KNOTS = 12;
/** Below this value of sites × |log q|, the curve of q = 1 is nearer to the truth than rounding lets the formula be. */
const MIN_DRIFT = 1e-4;

/** The real numbers on one side of a run's end, up to half way to the next end. */
interface Segment {
  readonly end: number;
  readonly side: Sign;
  /** Distances from the end, sorted ascending: first doubling, and then evenly spaced. */
  readonly knots: readonly number[];
}

/** Segments that cover the real line, in ascending order. */
function segmentsOf(topRow: TopRow, nearest: number, farthest: number): Segment[] {
  const ends = topRow.runs.flat();
  return ends.flatMap((end, index) =>
    ([-1, 1] as const).map((side) => {
      const reach = index + side in ends ? Math.abs(ends[index + side] - end) / 2 : farthest;
      const doubling = Array.from({ length: Math.log2(reach / nearest) }, (_, power) => nearest * 2 ** power);
      const even = Array.from({ length: EVEN_KNOTS }, (_, knot) => ((knot + 1) / EVEN_KNOTS) * reach);
      return { end, side, knots: [...doubling, ...even].sort((one, other) => one - other) };
    }),
  );
}

const leftToRight = (side: Sign, distances: readonly number[]): readonly number[] =>
  side > 0 ? distances : distances.toReversed();

const knotsAlong = (segments: readonly Segment[]): number[] =>
  segments.flatMap(({ end, side, knots }) => leftToRight(side, knots).map((distance) => end + side * distance));

/** More than any particle moves. With small odds that is far less than the number of steps. */
const travelOf = ({ logOdds, steps }: Growth, particles: number): number =>
  Math.min(steps, 2 * (steps * Math.exp(logOdds) + particles));

/** The level and the height at which the real number w is a critical point of H. */
function uniformPoint(topRow: TopRow, growth: Growth, w: number): CurvePoint {
  const { logOdds, steps, lag } = growth;
  const { particles, gaps } = topRow;
  const z = zAt(topRow, w);
  const slope = z * logSlopeAt(topRow, w);
  const odds = Math.exp(logOdds);
  // Each beta column adds this term to H. The term falls with z at the rate `betaSlope`.
  const betaTerm = odds / (z + odds);
  const betaSlope = betaTerm / (z + odds);
  const levelsAbove = (1 / slope - (steps - lag * particles) * betaSlope) / (1 / (1 - z) ** 2 + lag * betaSlope);
  const betas = steps - lag * (particles - levelsAbove);
  const height = w - (levelsAbove * z) / (1 - z) + betas * betaTerm;
  // Past the top row the curve runs off to infinity, and nothing of it is drawn.
  if (levelsAbove < -particles / 2) return [1.5 * particles, 0];
  return [particles - levelsAbove, clamp(height, -2 * particles, gaps + travelOf(growth, particles) + particles)];
}

/** A closed curve of points (level, height). After growth it runs past the top row, and there it means nothing. */
export function patternCurve(topRow: TopRow, growth = NO_GROWTH): CurvePoint[] {
  if (topRow.gaps === 0) return [];
  const sites = topRow.particles + topRow.gaps;
  const scale = [topRow.particles, sites + travelOf(growth, topRow.particles)] as const;
  const rate = Math.abs(Math.log(topRow.q));
  const points: CurvePoint[] = [];
  if (rate * sites < MIN_DRIFT) {
    followKnots(
      points,
      (w) => uniformPoint(topRow, growth, w),
      knotsAlong(segmentsOf(topRow, 1e-6, 1e4 * sites)),
      scale,
    );
    return [...points, points[0]];
  }
  const segments = segmentsOf(topRow, 1e-4 / Math.max(1, rate), 20 / rate);
  for (const { end, side, knots } of segments) {
    const nearest = Math.log(knots[0]);
    const nearerStill = Array.from(
      { length: EVEN_KNOTS },
      (_, knot) => nearest - (1 - knot / EVEN_KNOTS) * rate * sites,
    );
    const logKnots = leftToRight(side, [...nearerStill, ...knots.map(Math.log)]);
    followKnots(points, (logDistance) => weightedPoint(topRow, 1, { end, side, logDistance }), logKnots, scale);
  }
  // For negative u the ends of runs are not singular.
  const negativePoint = (w: number): CurvePoint =>
    weightedPoint(topRow, -1, { end: w, side: 1, logDistance: -Infinity });
  followKnots(points, negativePoint, knotsAlong(segments).toReversed(), scale);
  return [...points, points[0]];
}
