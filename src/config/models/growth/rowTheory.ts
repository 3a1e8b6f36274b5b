/** The theory of growth from a uniform pattern under a top row with gaps. */

import { lazy } from '../../../common/lazy.ts';
import type { Schedule } from '../../../math/engine/model.ts';
import type { Theory } from '../../../math/engine/theory.ts';
import { partitionSize, positionsOf, type TopRow } from '../../../math/engine/topRow.ts';
import { countsWith, logTilingsOf, logZOf, meetingsByLevel, tilingsOf } from '../../../math/theory/meetings.ts';
import { patternCurve } from '../../../math/theory/patterns/curve.ts';
import { PatternsUnder } from '../../../math/theory/patterns/weights.ts';

export function rowGrowthTheory(schedule: Schedule, isSequential: boolean, topRow: TopRow, p: number): Theory {
  const { particles } = topRow;
  const logOdds = Math.log(p) - Math.log1p(-p);
  const meetingsUpTo = (step: number): number[] => meetingsByLevel(schedule, 1, step);
  const patterns = lazy(() => new PatternsUnder(positionsOf(topRow)));
  const logPatterns = lazy(() => patterns().logWeight(1));
  const logZ = (step: number): number => logPatterns() + logZOf(meetingsUpTo(step), [logOdds]);
  // Once the top row has moved, and the column that moved it has left, no product formula is known.
  const hasFormula = (step: number): boolean => step <= (isSequential ? 0 : particles);
  return {
    arcticCurve: (step) =>
      patternCurve(topRow, { logOdds, steps: step, lag: isSequential ? 0 : 1 }).map(([level, height]) => [
        isSequential ? level : 2 * level,
        height,
      ]),
    curveProblem: undefined,
    oddsFactors: { logAlpha: () => logOdds, logBeta: () => 0 },
    logZ,
    logTilings: (step) => (hasFormula(step) ? logPatterns() + logTilingsOf(meetingsUpTo(step)) : undefined),
    tilings: (step) => (hasFormula(step) ? patterns().count * tilingsOf(meetingsUpTo(step)) : undefined),
    logProbability: ({ step, counts }) => (hasFormula(step) ? counts.green * logOdds - logZ(step) : undefined),
    expectedCounts(sample) {
      // The top row fixes the number of blue tiles at the start, and every level has the same mean number of them.
      const startingBlue = partitionSize(positionsOf(topRow));
      const blue = (startingBlue * sample.blueByLevel.length) / particles + p * meetingsUpTo(sample.step)[0];
      return countsWith(sample, blue, p * (sample.counts.green + sample.counts.yellow));
    },
    comparisons: undefined,
  };
}
