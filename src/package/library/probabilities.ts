import { definitionOf } from '../../config/models/registry.ts';
import { modelOf } from '../../config/settings/schema.ts';
import { meanChainFor } from '../../math/theory/meanChainFor.ts';
import { exactLimitText, lastExactStep, type Probabilities } from '../../math/theory/probabilities.ts';
import { sharedMeanKernel } from './kernel.ts';
import { type RunSpec, UsageError } from './run.ts';

export function exactProbabilities({ settings, step, dashes }: RunSpec): Probabilities {
  const model = modelOf(settings);
  if (model.topRow && model.topRow.q !== 1) throw new UsageError(`${dashes}q: ${exactLimitText(model)}`);
  if (step > lastExactStep(model)) {
    const causes = ['size', definitionOf(settings).stepsName].flatMap((name) => (name ? dashes + name : []));
    throw new UsageError(`${causes.join(' and ')}: too large. ${exactLimitText(model)}`);
  }
  return meanChainFor(model, step, sharedMeanKernel).runTo(step).snapshot();
}
