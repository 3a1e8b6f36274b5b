import { lazy } from '../../../common/lazy.ts';
import { LruCache } from '../../../common/lruCache.ts';
import type { CurvePoint, CurveProblem, OddsFactors } from '../../../math/engine/theory.ts';
import type { WeightTable } from '../../../math/engine/weights/table.ts';
import { type LayerBand, layeredCurve } from '../../../math/theory/layeredCurve.ts';
import { isShortList } from '../../values/weightList.ts';
import { type Spread, spreadValue } from '../spread.ts';
import type { PatternTheory } from './tableModel.ts';

/** The step on the screen, and those just before and after it. */
const MAX_CACHED_STEPS = 4;

/** For weights that may differ in every block. The beta columns are counted from the right. */
function layersByStep({ logAlpha, logBeta }: OddsFactors): (step: number) => CurveProblem {
  const recent = new LruCache<number, CurveProblem>(MAX_CACHED_STEPS);
  return (step) =>
    recent.get(step, () => ({
      logAlphas: Array.from({ length: step }, (_, block) => logAlpha(block + 1)),
      logBetas: Array.from({ length: step }, (_, block) => logBeta(step - block)),
    }));
}

/** An earlier frame has the first alphas and the last betas of the final frame. */
export function layersTheory(
  alphas: readonly number[],
  betas: readonly number[],
  spread: Spread,
  size: number,
  a: number,
): PatternTheory {
  const logOf = (weight: number): number => Math.log(weight) + Math.log(a);

  function runsAt(step: number): LayerBand[] {
    const runs: { blocks: number; alpha: number; beta: number }[] = [];
    for (let block = 0; block < step; block++) {
      const alpha = spreadValue(alphas, spread, size, block);
      const beta = spreadValue(betas, spread, size, block + size - step);
      const last = runs.at(-1);
      if (last?.alpha === alpha && last.beta === beta) last.blocks++;
      else runs.push({ blocks: 1, alpha, beta });
    }
    return runs.map(({ blocks, alpha, beta }) => ({
      fraction: blocks / step,
      logAlphas: [logOf(alpha)],
      logBetas: [logOf(beta)],
    }));
  }

  // With a cycle the curve only scales with the step, so its shape is computed once.
  const mixed = lazy(() => layeredCurve([{ fraction: 1, logAlphas: alphas.map(logOf), logBetas: betas.map(logOf) }]));
  function arcticCurve(step: number): CurvePoint[] {
    const curve = spread === 'cycle' ? mixed() : layeredCurve(runsAt(step));
    return curve.map(([fraction, height]) => [2 * fraction * step, height * step]);
  }

  const oddsFactors: OddsFactors = {
    logAlpha: (level) => logOf(spreadValue(alphas, spread, size, level - 1)),
    logBeta: (beta) => logOf(spreadValue(betas, spread, size, size - beta)),
  };
  const areShort = isShortList(alphas) && isShortList(betas);
  return { oddsFactors, ...(areShort ? { arcticCurve } : { curveProblem: layersByStep(oddsFactors) }) };
}

/** Once the alphas are drawn, they are layers like any others. The limit laws have no formula for an alpha of 0. */
export function randomLayersTheory({ entryAt, verticalFactor, hasZeros }: WeightTable): PatternTheory {
  const logA = Math.log(verticalFactor);
  const logAlpha = (level: number): number => Math.log(entryAt(1, 2 * level - 2)) + logA;
  const factors = { logAlpha, logBeta: () => logA };
  return {
    curveProblem: layersByStep(factors),
    oddsFactors: hasZeros ? undefined : factors,
  };
}
