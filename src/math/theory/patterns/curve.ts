/** The arctic curve of a pattern under a top row, and of growth from such a pattern. docs/model.md has the formulas. */

import { clamp } from '../../../common/scalars.ts';
import type { CurvePoint } from '../../engine/theory.ts';
import type { TopRow } from '../../engine/topRow.ts';
import { logSlopeAt, zAt } from '../limits/rowFunction.ts';
import { logGap, softplus } from '../logs.ts';
import { followKnots, type Sign } from '../realLine.ts';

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

const sitesOf = ({ particles, gaps }: TopRow): number => particles + gaps;

/** The real numbers on one side of a run's end, up to half way to the next end. */
interface Segment {
  readonly end: number;
  readonly side: Sign;
  /** Distances from the end, rising: first in doubling steps, and then evenly. */
  readonly knots: readonly number[];
}

/** The whole real line, rising. */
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

const rising = (side: Sign, distances: readonly number[]): readonly number[] =>
  side > 0 ? distances : distances.toReversed();

const knotsAlong = (segments: readonly Segment[]): number[] =>
  segments.flatMap(({ end, side, knots }) => rising(side, knots).map((distance) => end + side * distance));

/** The level and the height at which the real number w is a critical point of H. */
function uniformPoint(topRow: TopRow, { logOdds, steps, lag }: Growth, w: number): CurvePoint {
  const { particles, gaps } = topRow;
  const z = zAt(topRow, w);
  const slope = z * logSlopeAt(topRow, w);
  const odds = Math.exp(logOdds);
  const jump = odds / (z + odds);
  const pull = jump / (z + odds);
  const depth = (1 / slope - (steps - lag * particles) * pull) / (1 / (1 - z) ** 2 + lag * pull);
  const betas = steps - lag * (particles - depth);
  const height = w - (depth * z) / (1 - z) + betas * jump;
  // Past the top row the curve runs off to infinity, and nothing of it is drawn.
  if (depth < -particles / 2) return [1.5 * particles, 0];
  return [particles - depth, clamp(height, -2 * particles, gaps + steps + particles)];
}

/** The number sign · e^log. */
type Term = readonly [sign: number, log: number];

/** The log of a sum's size, or NaN if less than `minShare` of the largest term is left of it. */
function logOfSum(terms: readonly Term[], minShare: number): number {
  const largest = Math.max(...terms.map(([, log]) => log));
  const share = Math.abs(terms.reduce((sum, [sign, log]) => sum + sign * Math.exp(log - largest), 0));
  return share < minShare ? Number.NaN : largest + Math.log(share);
}

/** A number w beside the end of a run. Much of the curve can lie nearer to that end than doubles tell apart. */
interface NearEnd extends Pick<Segment, 'end' | 'side'> {
  readonly logDistance: number;
}

/** Below e to this power, e^x - 1 is x. */
const LOG_OF_TINY = -40;

/** The point for u = sign · q^(-w). Powers of q would overflow, so all sums are taken on logarithms. */
function weightedPoint(topRow: TopRow, sign: Sign, near: NearEnd): CurvePoint {
  const rate = -Math.log(topRow.q);
  const shift = near.side * Math.exp(near.logDistance);
  const logOwnOffset = near.logDistance + Math.log(Math.abs(rate));
  // u Z'/Z is a whole number plus a small part for each end of a run. The small parts must not be lost beside the whole.
  const smallParts: Term[] = [];
  let [whole, logZ, signOfZ] = [0, 0, 1];
  for (const [index, end] of topRow.runs.flat().entries()) {
    const power = index % 2 === 0 ? -1 : 1;
    const offset = rate * (end - near.end - shift);
    const isTiny = end === near.end && logOwnOffset < LOG_OF_TINY;
    const isBeyond = isTiny ? rate * near.side > 0 : offset < 0;
    const logFactor = sign < 0 ? softplus(offset) : isTiny ? logOwnOffset : logGap(offset);
    logZ += power * logFactor;
    if (sign > 0 && !isBeyond) signOfZ = -signOfZ;
    if (isBeyond) whole += power;
    smallParts.push([power * sign * (isBeyond ? 1 : -1), Math.min(0, offset) - logFactor]);
  }
  const drift = Math.abs(rate) * sitesOf(topRow);
  const minShare = Math.max(1e-10 / Math.min(1, drift), 1e-13 * drift);
  const logSlopePlus = (constant: number, ...more: Term[]): number =>
    logOfSum([...smallParts, [Math.sign(whole + constant), Math.log(Math.abs(whole + constant))], ...more], minShare);
  const logSlope = logSlopePlus(0);
  const logX = logSlopePlus(-1, [signOfZ, logZ]) - logSlope;
  const logY = logSlopePlus(1, [-signOfZ, -logZ]) - logSlope;
  const point: CurvePoint = [topRow.particles - (logX - logY) / rate, near.end + shift + logX / rate];
  return Number.isFinite(point[0] + point[1]) ? point : [Number.NaN, Number.NaN];
}

/** A closed curve of points (level, height). After growth it runs past the top row, and there it means nothing. */
export function patternCurve(topRow: TopRow, growth = NO_GROWTH): CurvePoint[] {
  if (topRow.gaps === 0) return [];
  const sites = sitesOf(topRow);
  const scale = [topRow.particles, sites + growth.steps] as const;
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
    const logKnots = rising(side, [...nearerStill, ...knots.map(Math.log)]);
    followKnots(points, (logDistance) => weightedPoint(topRow, 1, { end, side, logDistance }), logKnots, scale);
  }
  // For negative u the ends are no special places.
  const negativePoint = (w: number): CurvePoint =>
    weightedPoint(topRow, -1, { end: w, side: 1, logDistance: -Infinity });
  followKnots(points, negativePoint, knotsAlong(segments).toReversed(), scale);
  return [...points, points[0]];
}
