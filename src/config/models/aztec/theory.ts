import type { Tally, Theory } from '../../../math/engine/theory.ts';
import { driftingCurve } from '../../../math/theory/driftingCurve.ts';
import { softplus } from '../../../math/theory/logs.ts';
import { countsWith, expectedBlue, logTilingsOf, logZOf, sumOver, tilingsOf } from '../../../math/theory/meetings.ts';

const FIXED_Q =
  'At a fixed q other than 1 the limit is never reached. It comes only as the size N grows with N log q held fixed.';

/** Step s has s meetings, all with one bias. */
const meetingsUpTo = (step: number): number[] => Array.from({ length: step }, (_, index) => index + 1);

/** Heads at step index + 1 add this much to the rank at a later step. */
const rankGain = (step: number, index: number): number => 2 * (step - index) - 1;

export function aztecTheory(size: number, a: number, q: number, headsChances: readonly number[]): Theory {
  const logQ = Math.log(q);
  const logOddsAt = (step: number): number => 2 * Math.log(a) + (2 * (size - step) + 1) * logQ;
  const logOddsUpTo = (step: number): number[] => meetingsUpTo(step).map(logOddsAt);
  const blueAt = (step: number): number => expectedBlue(meetingsUpTo(step), headsChances);

  function logProbability({ step, counts, area }: Tally): number {
    if (step === 0) return 0;
    const meetings = meetingsUpTo(step);
    const logOdds = logOddsUpTo(step);
    // Measured from the likeliest tiling, so that huge terms cancel exactly, as integers.
    const likelyHeads = meetings.map((count, index) => (logOdds[index] > 0 ? count : 0));
    return (
      (counts.blue - sumOver(likelyHeads, (count) => count)) * (logOdds[step - 1] - logQ) +
      (area - sumOver(likelyHeads, (count, index) => count * rankGain(step, index))) * logQ -
      sumOver(meetings, (count, index) => count * softplus(-Math.abs(logOdds[index])))
    );
  }

  return {
    arcticCurve: (step) =>
      driftingCurve(logOddsAt(1) + 2 * logQ, 2 * logQ, 2 * step, (boundary) => [boundary / 2, step - boundary / 2]),
    curveProblem: undefined,
    oddsFactors: {
      logAlpha: logOddsAt,
      logBeta: (beta) => -2 * (beta - 1) * logQ,
      unreachedLimit: q === 1 ? undefined : FIXED_Q,
    },
    logZ: (step) => logZOf(meetingsUpTo(step), logOddsUpTo(step)),
    logTilings: (step) => logTilingsOf(meetingsUpTo(step)),
    tilings: (step) => tilingsOf(meetingsUpTo(step)),
    logProbability,
    expectedCounts: (sample) => countsWith(sample, blueAt(sample.step), blueAt(sample.step)),
    comparisons: ({ step, counts, area }) => ({
      Vertical: { actual: counts.blue + counts.green, expected: 2 * blueAt(step) },
      'Area under the lines (rank)': {
        actual: area,
        expected: sumOver(meetingsUpTo(step), (count, index) => count * headsChances[index] * rankGain(step, index)),
      },
    }),
  };
}
