import type { Schedule } from '../../../math/engine/model.ts';
import type { CurvePoint, Tally, Theory } from '../../../math/engine/theory.ts';
import { driftingCurve } from '../../../math/theory/driftingCurve.ts';
import { growthCurve, type LevelBand } from '../../../math/theory/growthCurve.ts';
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
import { logFactorialsUpTo, logRowWeight } from './rowWeight.ts';

/** The log of the number of ways in which the lines can fall back through the `hidden` beta columns that are gone. */
function logHiddenEndings(sample: Tally, hidden: number): number {
  if (hidden === 0) return 0;
  const particles = sample.lastParticles();
  const top = hidden + particles.length - 1;
  const logFactorials = logFactorialsUpTo(top);
  const logRest = sumOver(
    particles,
    (height, index) => logFactorials[hidden + index] - logFactorials[hidden - 1 - height],
  );
  return logRowWeight(particles) + logRest;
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

interface Moves {
  readonly isSequential: boolean;
  readonly p: number;
  /** One entry for all levels, or one for each. */
  readonly speeds: readonly number[];
  readonly headsChances: readonly number[];
  readonly bands: readonly LevelBand[];
}

export function growthTheory(schedule: Schedule, { isSequential, p, speeds, headsChances, bands }: Moves): Theory {
  const { levelsPerBlock, blocks } = schedule;
  const logOdds = speeds.map((speed) => Math.log(speed) + Math.log(p) - Math.log1p(-p));
  const meetingsUpTo = (step: number): number[] => meetingsByLevel(schedule, speeds.length, step);
  const hiddenAt = (step: number): number => (isSequential ? step : Math.max(0, step - blocks));

  function arcticCurve(step: number): CurvePoint[] {
    if (speeds.length > 1) {
      const curve = growthCurve(bands, { columns: step, beta: p / (1 - p), lag: isSequential ? 0 : 1 });
      return isSequential ? curve : curve.map(([level, height]) => [2 * level, height]);
    }
    return isSequential
      ? driftingCurve(logOdds[0], 0, levelsPerBlock, (boundary) => [boundary, step])
      : driftingCurve(logOdds[0], 0, 2 * Math.min(step, blocks), (boundary) => [boundary / 2, step - boundary / 2]);
  }

  return {
    arcticCurve,
    curveProblem: undefined,
    oddsFactors: { logAlpha: (level) => logOdds[(level - 1) % logOdds.length], logBeta: () => 0 },
    logZ: (step) => logZOf(meetingsUpTo(step), logOdds),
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
      logHiddenEndings(sample, hiddenAt(sample.step)) + logChanceByLevel(sample, meetingsUpTo(sample.step), logOdds),
    expectedCounts(sample) {
      const betaTiles = sample.counts.green + sample.counts.yellow;
      // A green tile is a fall of a line, which with unequal speeds has no one chance.
      if (speeds.length > 1 && betaTiles > 0) return undefined;
      return countsWith(sample, expectedBlue(meetingsUpTo(sample.step), headsChances), headsChances[0] * betaTiles);
    },
    comparisons: undefined,
  };
}
