import { withCommas } from '../../../common/commas.ts';
import { Layout } from '../../engine/layout.ts';
import { facesUpTo } from '../../engine/model.ts';
import { meanChainFor } from '../../theory/meanChainFor.ts';
import type { MeanKernel } from '../../theory/meanKernel.ts';
import { lastExactStep, MAX_EXACT_LEVELS, type Probabilities, topRowLimitText } from '../../theory/probabilities.ts';
import { truncateAfter } from '../probes.ts';

export const beyondExactText = ({ model }: Layout): string =>
  topRowLimitText(model) ??
  `Exact values do not reach this far: at most ${withCommas(MAX_EXACT_LEVELS)} levels may lie before the place, and fewer in a long run.`;

/** The exact chances up to a boundary, unless they are out of reach. It yields the share that is done. */
export function* exactUpTo(
  { model, step }: Layout,
  boundary: number,
  kernel?: MeanKernel,
): Generator<unknown, Probabilities | undefined> {
  const needed = truncateAfter(model, boundary);
  if (step > lastExactStep(needed)) return undefined;
  const chain = meanChainFor(needed, step, kernel);
  yield* chain.prepare();
  while (chain.step < step) {
    yield* chain.runRound(step);
    yield facesUpTo(needed, chain.step) / facesUpTo(needed, step);
  }
  const { columns, sites } = new Layout(needed, step);
  return chain.snapshot(new Float32Array(2 * columns * sites));
}
