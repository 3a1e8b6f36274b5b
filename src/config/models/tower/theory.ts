import { lazy } from '../../../common/lazy.ts';
import type { Schedule } from '../../../math/engine/model.ts';
import type { Theory } from '../../../math/engine/theory.ts';
import {
  countsWith,
  expectedBlue,
  logChanceByLevel,
  logTilingsOf,
  logZOf,
  meetingsByLevel,
  tilingsOf,
} from '../../../math/theory/meetings.ts';
import { towerCurve } from '../../../math/theory/towerCurve.ts';

/** The lists have an entry for each level of a block. */
export function towerTheory(schedule: Schedule, headsChances: readonly number[], logOdds: readonly number[]): Theory {
  const meetingsUpTo = (step: number): number[] => meetingsByLevel(schedule, logOdds.length, step);
  const columnsPerBlock = logOdds.length + 1;
  // The curve only scales with the step, so its shape is computed once.
  const firstCurve = lazy(() => towerCurve(logOdds));
  return {
    arcticCurve(step) {
      return firstCurve().map(([fraction, height]) => [fraction * step * columnsPerBlock, height * step]);
    },
    curveProblem: undefined,
    oddsFactors: { logAlpha: (level) => logOdds[(level - 1) % logOdds.length], logBeta: () => 0 },
    logZ: (step) => logZOf(meetingsUpTo(step), logOdds),
    logTilings: (step) => logTilingsOf(meetingsUpTo(step)),
    tilings: (step) => tilingsOf(meetingsUpTo(step)),
    logProbability: (sample) => logChanceByLevel(sample, meetingsUpTo(sample.step), logOdds),
    expectedCounts(sample) {
      const blue = expectedBlue(meetingsUpTo(sample.step), headsChances);
      return countsWith(sample, blue, blue);
    },
    comparisons: undefined,
  };
}
