import { definitionOf } from '../models/registry.ts';
import { modelOf } from '../settings/schema.ts';
import { MeanChain } from '../theory/meanChain.ts';
import { exactLimitText, lastExactStep, type Probabilities } from '../theory/probabilities.ts';
import { type Run, UsageError } from './run.ts';

export function exactProbabilities({ settings, step, dashes }: Run): Probabilities {
  const model = modelOf(settings);
  if (step > lastExactStep(model)) {
    const causes = ['size', definitionOf(settings).stepsName].flatMap((name) => (name ? dashes + name : []));
    throw new UsageError(`${causes.join(' and ')}: too large. ${exactLimitText(model)}`);
  }
  return new MeanChain(model, step).runTo(step).snapshot();
}
