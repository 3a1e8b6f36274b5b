/**
 * How a model gets from one step to the next. Workers, the clock, the command and the library know a dynamics only
 * through this interface and those in chain.ts. Each dynamics has a folder here, and a line in registry.ts and in
 * chainRegistry.ts. picture/dynamics does the same for slow motion and captions.
 */

import type { Model } from '../engine/model.ts';

export interface Dynamics {
  /** Whether a step is a unit of time, in which particles move. If not, the steps build up a single sample. */
  readonly stepsAreTime: boolean;
  /** Why the user cannot choose coins, as a clause. Undefined if coins can be chosen. */
  readonly whyNoCoins?: string;
  /** For a dynamics without a `MeanChain`: a message that says so. */
  readonly whyNoExactChances?: string;
  /** The work up to the end of a step. Its unit is the work of one face of a meeting. */
  workUpTo(model: Model, step: number): number;
  /** A model that takes less work, if there is one, and has the same tiles up to and at a boundary. */
  truncateAfter(model: Model, boundary: number): Model;
  /** The number of phases into which slow motion divides a run's way from a step to the next. */
  phaseCount(model: Model, seed: string, step: number): number;
  /** How many of those phases the very first step skips, because nothing happens in them. */
  idlePhases(model: Model): number;
}
