import { formatCount } from '../../../common/formatCount.ts';
import { meanChainFor } from '../../dynamics/chainRegistry.ts';
import { lastExactStep, MAX_EXACT_LEVELS, whyNeverExact } from '../../dynamics/exactLimits.ts';
import { dynamicsOf, workUpTo } from '../../dynamics/registry.ts';
import { Layout } from '../../engine/layout.ts';
import type { MeanKernel } from '../../theory/meanKernel.ts';
import type { Probabilities } from '../../theory/probabilities.ts';

export const beyondExactText = ({ model }: Layout): string =>
  whyNeverExact(model) ??
  `Exact values do not reach this far: at most ${formatCount(MAX_EXACT_LEVELS)} levels may lie before the place, and fewer in a long run.`;

/** The exact chances up to a boundary, unless they are out of reach. Yields progress. */
export function* exactUpTo(
  { model, step }: Layout,
  boundary: number,
  kernel?: MeanKernel,
): Generator<unknown, Probabilities | undefined> {
  const needed = dynamicsOf(model).truncateAfter(model, boundary);
  if (step > lastExactStep(needed)) return undefined;
  const chain = meanChainFor(needed, step, kernel);
  yield* chain.prepare();
  while (chain.step < step) {
    yield* chain.runRound(step);
    yield workUpTo(needed, chain.step) / workUpTo(needed, step);
  }
  const { columns, sites } = new Layout(needed, step);
  return chain.snapshot(new Float32Array(2 * columns * sites));
}
