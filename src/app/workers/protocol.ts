/** The messages between the page and its workers. */

import type { ModelSettings } from '../../config/models/registry.ts';
import type { FaceChances } from '../../math/engine/weights/stepOdds.ts';
import type { AskedPlace } from '../../math/measurement/places.ts';
import type { Plan, Study } from '../../math/measurement/plans/plan.ts';
import type { Probe } from '../../math/measurement/probes.ts';
import type { Readout } from '../../math/theory/readout.ts';

export interface Progress {
  /** From 0 to 1. */
  readonly done: number;
  readonly secondsLeft: number;
}

/** A new question replaces the one before it. Without a `question` the worker just stops. */
export interface ToWorker<Question> {
  readonly id: number;
  readonly question?: Question;
  /** Buffers of answers that are off the screen, to be filled again. */
  readonly spare: ArrayBuffer[];
}

export type FromWorker<Answer> =
  | { readonly type: 'ready' }
  | { readonly type: 'progress'; readonly id: number; readonly progress: Progress }
  | { readonly type: 'answer'; readonly id: number; readonly answer: Answer }
  | { readonly type: 'refusal'; readonly id: number; readonly message: string }
  | { readonly type: 'failure'; readonly message: string };

export interface ProbabilityQuestion {
  readonly modelSettings: ModelSettings;
  readonly step: number;
}

export interface SampleQuestion extends ProbabilityQuestion {
  readonly seed: string;
  /** Whether to add the state one step later. */
  readonly withNext: boolean;
  readonly withReadout: boolean;
}

/** Asks for a plan, or for what its probes read in `count` samples of a seed's batch, from number `first`. */
export interface MeasureQuestion extends ProbabilityQuestion {
  readonly task:
    | { readonly study: Study; readonly place: AskedPlace }
    | { readonly probes: readonly Probe[]; readonly seed: string; readonly first: number; readonly count: number };
}

/** Snapshots are laid out as in packing.ts. */
export interface Answer {
  readonly buffers: ArrayBuffer[];
}

export interface SampleAnswer extends Answer {
  readonly readout?: Readout;
  /** Of the next step, where they differ from face to face. */
  readonly faceChances?: FaceChances;
  readonly kernel: 'simd' | 'script';
}

/** Its buffer has a row of 32-bit numbers for each sample. */
export interface MeasureAnswer extends Answer {
  readonly plan?: Plan;
  readonly milliseconds: number;
}
