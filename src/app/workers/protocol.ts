/** The messages between the page and its workers. */

import type { ModelSettings } from '../../config/models/registry.ts';
import type { ChosenCoin } from '../../math/engine/chosenCoins.ts';
import type { SolvedCurves } from '../../math/engine/theory.ts';
import type { FaceChances } from '../../math/engine/weights/stepOdds.ts';
import type { Readout } from '../../math/theory/readout.ts';

export interface Progress {
  /** From 0 to 1. */
  readonly done: number;
  readonly secondsLeft: number;
}

/** A new request replaces the request before it. A message without a request just stops the worker. */
export interface ToWorker<Input> {
  readonly id: number;
  readonly request?: Input;
  /** Buffers of earlier responses that are off the screen, for the worker to reuse. */
  readonly spare: ArrayBuffer[];
}

export type FromWorker<Result> =
  | { readonly type: 'ready' }
  | { readonly type: 'progress'; readonly id: number; readonly progress: Progress }
  | { readonly type: 'response'; readonly id: number; readonly response: Result }
  | { readonly type: 'infeasible'; readonly id: number; readonly message: string }
  | { readonly type: 'failure'; readonly message: string };

export interface ProbabilityRequest {
  readonly modelSettings: ModelSettings;
  readonly step: number;
}

export interface SampleRequest extends ProbabilityRequest {
  readonly seed: string;
  readonly coins: readonly ChosenCoin[];
  /** Whether to add the state one step later. */
  readonly withNext: boolean;
  /** Whether to add, as the last buffer, an independent sample with the same weights. It has no pyramid. */
  readonly withSecond: boolean;
  readonly withReadout: boolean;
}

/** Snapshots are laid out as in packing.ts. */
export interface WorkerResponse {
  readonly buffers: ArrayBuffer[];
}

export interface CurveResponse extends WorkerResponse {
  readonly curves: SolvedCurves;
}

export interface SampleResponse extends WorkerResponse {
  readonly readout?: Readout;
  /** The next step's chances of heads, if they differ from face to face. */
  readonly faceChances?: FaceChances;
  readonly kernel: 'simd' | 'script';
}
