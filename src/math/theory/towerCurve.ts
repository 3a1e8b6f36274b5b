/** The arctic curve of a Tower, whose odds repeat with each block of levels. */

import type { CurvePoint } from '../engine/theory.ts';
import { logistic, logSum } from './logs.ts';
import { followRealLine, logSlope, ratio, type Sign } from './realLine.ts';

/** The point of a Tower's curve for z = sign * beta * e^u, as a fraction of the blocks and a height per block. */
function towerPoint(logOdds: readonly number[], sign: Sign, u: number): CurvePoint {
  const alphaSlope = logOdds.reduce((sum, odds) => logSum(sum, logSlope(sign, u + odds)), -Infinity);
  const balance = logSlope(-sign, u) - alphaSlope;
  const alphaSum = logOdds.reduce((sum, odds) => sum + ratio(sign, u + odds), 0);
  return [logistic(balance), logistic(balance) * alphaSum - logistic(-balance) * ratio(-sign, -u)];
}

/** The curve at step 1, with boundaries as fractions of the width. */
export const towerCurve = (logOdds: readonly number[]): CurvePoint[] =>
  followRealLine((sign, u) => towerPoint(logOdds, sign, u), [0, ...logOdds.map((odds) => -odds)], logOdds.length + 1);
