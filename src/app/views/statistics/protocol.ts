/** The messages between the page and the workers that measure. */

import type { RequestedPlace } from '../../../math/measurement/places.ts';
import type { Plan, Study } from '../../../math/measurement/plans/plan.ts';
import type { Probe } from '../../../math/measurement/probes.ts';
import type { Answer, ProbabilityQuestion } from '../../workers/protocol.ts';

/** Asks for a plan, or for what its probes read in `count` samples of a seed's batch, from number `first`. */
export interface MeasureQuestion extends ProbabilityQuestion {
  readonly task:
    | { readonly study: Study; readonly place: RequestedPlace }
    | { readonly probes: readonly Probe[]; readonly seed: string; readonly first: number; readonly count: number };
}

/** Its buffer has a row of 32-bit numbers for each sample. */
export interface MeasureAnswer extends Answer {
  readonly plan?: Plan;
  readonly milliseconds: number;
}
