/** Growth in continuous time. */

import { lazy } from '../../../common/lazy.ts';
import type { Model } from '../../../math/engine/model.ts';
import { reachAt, trapezoidWithRoom } from '../../../math/engine/regions.ts';
import type { Tally, Theory } from '../../../math/engine/theory.ts';
import { partitionSize, positionsOf, type TopRow } from '../../../math/engine/topRow.ts';
import { growthCurve } from '../../../math/theory/growthCurve.ts';
import { countsWith, sumOver } from '../../../math/theory/meetings.ts';
import { patternCurve } from '../../../math/theory/patterns/curve.ts';
import { PatternsUnder } from '../../../math/theory/patterns/weights.ts';
import { roughRangeOf } from './roughRange.ts';
import { logRowWeight } from './rowWeight.ts';
import type { Values } from './settings.ts';
import { speedBands, speedsByLevel } from './speeds.ts';

/**
 * The curve and the limit laws take a unit of time as this many beta columns, each with a weight of 1 over this number.
 * That moves no edge by a hundredth of a site.
 */
const COLUMNS_PER_STEP = 2 ** 28;

function theoryOf(values: Values, row: TopRow, rates: readonly number[]): Theory {
  const { particles: levels, gaps } = row;
  const rateSum = sumOver(rates, (rate) => rate);
  const logPatterns = lazy(() => (gaps > 0 ? new PatternsUnder(positionsOf(row)).logWeight(1) : 0));
  const logAlpha = (level: number): number => Math.log(rates[level - 1]);
  const logBeta = -Math.log(COLUMNS_PER_STEP);

  /** The top row weighs t^|λ| dim λ / |λ|!, and each blue tile its level's rate. */
  function logProbability(sample: Tally): number | undefined {
    const { step, blueByLevel } = sample;
    if (gaps > 0) return step === 0 ? -logPatterns() : undefined;
    const logBlue = sumOver(blueByLevel, (count, index) => count && count * Math.log(rates[index] * step));
    return logRowWeight(sample.lastParticles()) + logBlue - rateSum * step;
  }

  return {
    arcticCurve(step) {
      const columns = step * COLUMNS_PER_STEP;
      if (gaps > 0) return patternCurve(row, { logOdds: logAlpha(1) + logBeta, steps: columns, lag: 0 });
      return step === 0 ? [] : growthCurve(speedBands(values, levels), { columns, beta: 1 / COLUMNS_PER_STEP, lag: 0 });
    },
    curveProblem: undefined,
    oddsFactors: { logAlpha, logBeta: () => logBeta, columnsPerStep: COLUMNS_PER_STEP },
    logZ: (step) => logPatterns() + rateSum * step,
    // After any time at all there are infinitely many.
    logTilings: undefined,
    tilings: undefined,
    logProbability,
    expectedCounts: (totals) => countsWith(totals, partitionSize(positionsOf(row)) + rateSum * totals.step, 0),
    comparisons: undefined,
  };
}

export function continuousModel(values: Values, row: TopRow): Model {
  const { particles: levels, gaps } = row;
  const rates = speedsByLevel(values, levels);
  const [slowest, fastest] = [Math.min(...rates), Math.max(...rates)];
  const roughRange = roughRangeOf(row, { slowest, fastest, maxVariance: fastest, lag: 0 });
  return {
    region: trapezoidWithRoom(fastest),
    dynamics: 'continuous',
    levelsPerBlock: levels,
    blocks: 1,
    steps: values.time,
    topRow: gaps > 0 ? row : undefined,
    // Clocks take the place of coins.
    biases: { by: 'level', headsChances: [] },
    rates,
    theory: theoryOf(values, row, rates),
    particleRange: (step) => [
      roughRange(step)[0] - 6 * Math.sqrt(slowest * step),
      gaps + reachAt(levels, fastest, step + 1),
    ],
    roughRange,
    spreadRange: roughRange(values.time),
  };
}
