import { definitionOf } from '../../config/models/registry.ts';
import { modelOf } from '../../config/settings/schema.ts';
import { meanChainFor } from '../../math/dynamics/chainRegistry.ts';
import { exactLimitText, lastExactStep } from '../../math/dynamics/exactLimits.ts';
import { progressTo } from '../../math/dynamics/progress.ts';
import { dynamicsOf } from '../../math/dynamics/registry.ts';
import type { Probabilities } from '../../math/theory/probabilities.ts';
import { sharedMeanKernel } from './kernel.ts';
import { runReporting } from './progress.ts';
import { type RunSpec, requireSeedOfWeights, UsageError } from './run.ts';

export function exactProbabilities(run: RunSpec): Probabilities {
  requireSeedOfWeights(run);
  const { settings, step, dashes } = run;
  const model = modelOf(settings);
  if (model.topRow && model.topRow.q !== 1) throw new UsageError(`${dashes}q: ${exactLimitText(model)}`);
  if (dynamicsOf(model).whyNoExactChances) throw new UsageError(`${dashes}update: ${exactLimitText(model)}`);
  if (step > lastExactStep(model)) {
    const causes = ['size', definitionOf(settings).stepsName].flatMap((name) => (name ? dashes + name : []));
    throw new UsageError(`${causes.join(' and ')}: too large. ${exactLimitText(model)}`);
  }
  const chain = meanChainFor(model, step, sharedMeanKernel);
  runReporting('Computing the exact chances', progressTo(chain, step));
  return chain.snapshot();
}
