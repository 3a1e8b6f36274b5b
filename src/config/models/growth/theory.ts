import type { Schedule } from '../../../math/engine/model.ts';
import type { Tally, Theory } from '../../../math/engine/theory.ts';
import { driftingCurve } from '../../../math/theory/driftingCurve.ts';
import {
  countsWith,
  expectedBlue,
  logChanceByLevel,
  logTilingsOf,
  logZOf,
  meetingsByLevel,
  sumOver,
  tilingsOf,
} from '../../../math/theory/meetings.ts';
import { productOfPowers } from '../../../math/theory/products.ts';

/** The log of the number of ways in which the lines can fall back through the `hidden` beta columns that are gone. */
function logHiddenEndings(sample: Tally, hidden: number): number {
  if (hidden === 0) return 0;
  const particles = sample.lastParticles();
  const positions = particles.map((height) => height + particles.length);
  const top = hidden + positions.length - 1;
  const logs = Float64Array.from({ length: top + 1 }, (_, value) => Math.log(Math.max(1, value)));
  const logFactorials = logs.slice();
  for (let value = 1; value <= top; value++) logFactorials[value] += logFactorials[value - 1];
  return sumOver(positions, (position, index) => {
    let gaps = 0;
    for (let lower = 0; lower < index; lower++) gaps += logs[position - positions[lower]];
    return gaps + logFactorials[hidden + index] - logFactorials[position] - logFactorials[top - position];
  });
}

/**
 * Gelfand-Tsetlin patterns with bounded entries are symmetric plane partitions. MacMahon's product formula has the
 * factor (sum + step) / sum this many times.
 */
const factorCount = (levels: number, sum: number): number => Math.ceil(Math.min(sum, 2 * levels - sum) / 2);

function logPatterns(levels: number, step: number): number {
  let total = 0;
  for (let sum = 1; sum < 2 * levels; sum++) total += factorCount(levels, sum) * Math.log1p(step / sum);
  return total;
}

function patternCount(levels: number, step: number): bigint {
  const exponents = new Int32Array(2 * levels + step);
  for (let sum = 1; sum < 2 * levels; sum++) {
    exponents[sum + step] += factorCount(levels, sum);
    exponents[sum] -= factorCount(levels, sum);
  }
  return productOfPowers(exponents);
}

export function growthTheory(schedule: Schedule, isSequential: boolean, p: number): Theory {
  const { levelsPerBlock, blocks } = schedule;
  const logOdds = Math.log(p) - Math.log1p(-p);
  const meetingsUpTo = (step: number): number[] => meetingsByLevel(schedule, 1, step);
  const hiddenAt = (step: number): number => (isSequential ? step : Math.max(0, step - blocks));
  return {
    arcticCurve: (step) =>
      isSequential
        ? driftingCurve(logOdds, 0, levelsPerBlock, (boundary) => [boundary, step])
        : driftingCurve(logOdds, 0, 2 * Math.min(step, blocks), (boundary) => [boundary / 2, step - boundary / 2]),
    curveProblem: undefined,
    oddsFactors: { logAlpha: () => logOdds, logBeta: () => 0 },
    logZ: (step) => logZOf(meetingsUpTo(step), [logOdds]),
    logTilings(step) {
      if (isSequential) return logPatterns(levelsPerBlock, step);
      // No product formula is known for a strip that has lost columns.
      return hiddenAt(step) > 0 ? undefined : logTilingsOf(meetingsUpTo(step));
    },
    tilings(step) {
      if (isSequential) return patternCount(levelsPerBlock, step);
      return hiddenAt(step) > 0 ? undefined : tilingsOf(meetingsUpTo(step));
    },
    logProbability: (sample) =>
      logHiddenEndings(sample, hiddenAt(sample.step)) + logChanceByLevel(sample, meetingsUpTo(sample.step), [logOdds]),
    expectedCounts: (sample) =>
      countsWith(
        sample,
        expectedBlue(meetingsUpTo(sample.step), [p]),
        p * (sample.counts.green + sample.counts.yellow),
      ),
    comparisons: undefined,
  };
}
