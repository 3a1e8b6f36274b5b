import type { Model } from '../../../../src/model/model.ts';
import type { State } from '../../../../src/model/state.ts';
import type { Chances } from '../../../../src/theory/chances.ts';
import { MeanChain } from '../../../../src/theory/meanChain.ts';
import type { Outcome } from '../../model/helpers/everyOutcome.ts';

export const chancesOf = (model: Model, step = model.steps): Chances =>
  new MeanChain(model, step).runTo(step).snapshot();

export const meanOver = (outcomes: readonly Outcome[], measure: (state: State) => number): number =>
  outcomes.reduce((mean, { state, chance }) => mean + chance.valueOf() * measure(state), 0);
