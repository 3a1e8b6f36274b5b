import type { Model } from '../../../../src/model/model.ts';
import type { State } from '../../../../src/model/state.ts';
import { MeanChain } from '../../../../src/theory/meanChain.ts';
import type { Probabilities } from '../../../../src/theory/probabilities.ts';
import type { Outcome } from '../../model/helpers/everyOutcome.ts';

export const probabilitiesOf = (model: Model, step = model.steps): Probabilities =>
  new MeanChain(model, step).runTo(step).snapshot();

export const meanOver = (outcomes: readonly Outcome[], measure: (state: State) => number): number =>
  outcomes.reduce((mean, { state, chance }) => mean + chance.valueOf() * measure(state), 0);
