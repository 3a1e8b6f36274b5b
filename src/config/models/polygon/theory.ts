import { lazy } from '../../../common/lazy.ts';
import type { Comparison, Theory } from '../../../math/engine/theory.ts';
import { partitionSize, positionsOf, type TopRow } from '../../../math/engine/topRow.ts';
import { countsWith } from '../../../math/theory/meetings.ts';
import { patternCurve } from '../../../math/theory/patterns/curve.ts';
import { cubesSoFar, logChanceOfLevels, PatternsUnder } from '../../../math/theory/patterns/weights.ts';

export function polygonTheory(topRow: TopRow): Theory {
  const { q, particles } = topRow;
  const patterns = lazy(() => new PatternsUnder(positionsOf(topRow)));
  const noLevels = new PatternsUnder([]);
  return {
    arcticCurve: lazy(() => patternCurve(topRow)),
    curveProblem: undefined,
    // No beta column comes, so the odds do not matter. The limit laws are known only for uniform patterns.
    oddsFactors: q === 1 ? { logAlpha: () => 0, logBeta: () => 0 } : undefined,
    // The empty box weighs 1.
    logZ: () => patterns().logWeight(q) + Math.max(0, Math.log(q)) * patterns().maxCubes,
    logTilings: () => patterns().logWeight(1),
    tilings: () => patterns().count,
    logProbability: (sample) => logChanceOfLevels(patterns(), new PatternsUnder(sample.firstParticles), sample.area, q),
    // A complete polygon has the same numbers of tiles in every tiling.
    expectedCounts(totals) {
      return totals.step === particles - 1 ? countsWith(totals, partitionSize(positionsOf(topRow)), 0) : undefined;
    },
    comparisons: ({ step, area }): Record<string, Comparison> =>
      step < particles - 1
        ? {}
        : { 'Cubes in the box': { actual: cubesSoFar(patterns(), noLevels, area), expected: patterns().meanCubes(q) } },
  };
}
