import { definitionOf } from '../../config/models/registry.ts';
import { modelOf } from '../../config/settings/schema.ts';
import { MeanChain } from '../../math/theory/meanChain.ts';
import { exactLimitText, lastExactStep, type Probabilities } from '../../math/theory/probabilities.ts';
import { type RunSpec, UsageError } from './run.ts';

export function exactProbabilities({ settings, step, dashes }: RunSpec): Probabilities {
  const model = modelOf(settings);
  if (step > lastExactStep(model)) {
    const causes = ['size', definitionOf(settings).stepsName].flatMap((name) => (name ? dashes + name : []));
    throw new UsageError(`${causes.join(' and ')}: too large. ${exactLimitText(model)}`);
  }
  return new MeanChain(model, step).runTo(step).snapshot();
}
