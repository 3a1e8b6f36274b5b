/**
 * The arctic curve of a diamond in which every block has an alpha and a beta of its own. It solves the equations of
 * layeredCurve.ts, but without logarithms, because each point takes a sum over thousands of blocks.
 */

import { clamp } from '../../common/scalars.ts';
import type { CurvePoint } from '../engine/theory.ts';
import { followRealLine } from './realLine.ts';

/** A coin with log-odds beyond this is effectively certain, and within this bound no term overflows. */
const MAX_LOG_ODDS = 100;
/** The curve has a kink at every level, so it is traced only to within this fraction of the diamond's width. */
const TOLERANCE = 1 / 16_000;

/** x / (1 - x)², without its sign. */
const slopeOf = (x: number): number => Math.abs(x) / (1 - x) ** 2;

/**
 * The point at which z is a critical point of H, in fractions of the size. There the slopes of the alphas' terms on the
 * left balance those of the betas' terms on the right, so the two sums grow towards each other, the smaller one first.
 */
function pointAt(alphas: Float64Array, inverseBetas: Float64Array, z: number): CurvePoint {
  const size = alphas.length;
  let [left, right] = [0, size - 1];
  let [riseBefore, fallAfter, height] = [0, 0, 0];
  let [x, y] = [z * alphas[left], -z * inverseBetas[right]];
  let [rise, fall] = [slopeOf(x), slopeOf(y)];
  while (left < right) {
    if (riseBefore + rise < fallAfter + fall) {
      riseBefore += rise;
      height += x / (1 - x);
      x = z * alphas[++left];
      rise = slopeOf(x);
    } else {
      fallAfter += fall;
      height += 1 / (1 - y);
      y = -z * inverseBetas[--right];
      fall = slopeOf(y);
    }
  }
  // Near a pole one of the two parts is tiny, so neither is computed as 1 minus the other.
  const leftPart = (fallAfter + fall - riseBefore) / (rise + fall);
  const rightPart = (riseBefore + rise - fallAfter) / (rise + fall);
  return [(left + leftPart) / size, (height + (leftPart * x) / (1 - x) + rightPart / (1 - y)) / size];
}

/**
 * Takes the weights from the diamond's end inwards. Fjords lie between the first ones: with distinct weights they close
 * after about √N blocks.
 */
function weightsBesideFjords(logs: readonly number[]): number[] {
  const first = [...new Set(logs)].slice(0, 4 * Math.ceil(Math.sqrt(logs.length)));
  return [...new Set([...first, Math.min(...logs), Math.max(...logs)])];
}

/** Takes the logarithms of each block's weights, from the left. Returns the curve as it would be at step 1. */
export function curveOfLevels(logAlphas: readonly number[], logBetas: readonly number[]): CurvePoint[] {
  // Only the products of an alpha and a beta matter.
  const shifted = (logs: readonly number[], shift: number): number[] =>
    logs.map((log) => clamp(log + shift, -MAX_LOG_ODDS, MAX_LOG_ODDS));
  const [alphaLogs, betaLogs] = [shifted(logAlphas, logBetas[0]), shifted(logBetas, -logBetas[0])];
  const alphas = Float64Array.from(alphaLogs, Math.exp);
  const inverseBetas = Float64Array.from(betaLogs, (log) => Math.exp(-log));
  const poles = [...weightsBesideFjords(alphaLogs).map((log) => -log), ...weightsBesideFjords(betaLogs.toReversed())];
  const curve = followRealLine((sign, u) => pointAt(alphas, inverseBetas, sign * Math.exp(u)), poles, 2, TOLERANCE);
  return curve.map(([fraction, height]) => [2 * fraction, height]);
}
