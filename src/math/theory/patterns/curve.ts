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
const KNOTS_BETWEEN_ENDS = 24;
/** Below this value of sites × |log q|, the curve of q = 1 is nearer to the truth than rounding lets the formula be. */
const MIN_DRIFT = 1e-4;

const sitesOf = ({ particles, gaps }: TopRow): number => particles + gaps;

/** Values of the parameter, in sites: evenly between the ends of the runs, and in doubling steps round each end. */
function knotsFor(topRow: TopRow, nearest: number, farthest: number): number[] {
  const ends = topRow.runs.flat();
  const offsets = Array.from({ length: Math.log2(farthest / nearest) + 1 }, (_, index) => nearest * 2 ** index);
  const knots = ends.flatMap((end, index) => {
    const [below = Infinity, above = Infinity] = [index - 1, index + 1].map((other) =>
      other in ends ? Math.abs(ends[other] - end) : undefined,
    );
    const evenly = Array.from({ length: KNOTS_BETWEEN_ENDS }, (_, knot) => ((knot + 0.4) / KNOTS_BETWEEN_ENDS) * above);
    return [
      ...offsets.filter((offset) => offset < below / 2).map((offset) => end - offset),
      ...offsets.filter((offset) => offset < above / 2).map((offset) => end + offset),
      ...evenly.filter(Number.isFinite).map((offset) => end + offset),
    ];
  });
  return knots.sort((one, other) => one - other);
}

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

/** The point for u = sign · q^(-w). Powers of q would overflow, so all sums are taken on logarithms. */
function weightedPoint(topRow: TopRow, sign: Sign, w: number): CurvePoint {
  const rate = -Math.log(topRow.q);
  // u Z'/Z is a whole number plus a small part for each end of a run. The small parts must not be lost beside the whole.
  const smallParts: Term[] = [];
  let [whole, logZ, signOfZ] = [0, 0, 1];
  for (const [index, end] of topRow.runs.flat().entries()) {
    const power = index % 2 === 0 ? -1 : 1;
    const offset = rate * (end - w);
    const logFactor = sign > 0 ? logGap(offset) : softplus(offset);
    logZ += power * logFactor;
    if (sign > 0 && offset > 0) signOfZ = -signOfZ;
    if (offset < 0) whole += power;
    smallParts.push([power * sign * (offset < 0 ? 1 : -1), Math.min(0, offset) - logFactor]);
  }
  const drift = Math.abs(rate) * sitesOf(topRow);
  const minShare = Math.max(1e-10 / Math.min(1, drift), 1e-13 * drift);
  const logSlopePlus = (constant: number, ...more: Term[]): number =>
    logOfSum([...smallParts, [Math.sign(whole + constant), Math.log(Math.abs(whole + constant))], ...more], minShare);
  const logSlope = logSlopePlus(0);
  const logX = logSlopePlus(-1, [signOfZ, logZ]) - logSlope;
  const logY = logSlopePlus(1, [-signOfZ, -logZ]) - logSlope;
  const point: CurvePoint = [topRow.particles - (logX - logY) / rate, w + logX / rate];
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
    followKnots(points, (w) => uniformPoint(topRow, growth, w), knotsFor(topRow, 1e-6, 1e4 * sites), scale);
  } else {
    const knots = knotsFor(topRow, 1e-4 / Math.max(1, rate), 20 / rate);
    followKnots(points, (w) => weightedPoint(topRow, 1, w), knots, scale);
    followKnots(points, (w) => weightedPoint(topRow, -1, w), knots.toReversed(), scale);
  }
  return [...points, points[0]];
}
