/**
 * How a dynamics is shown: its slow motion and its captions. Each dynamics has a folder here and a line in registry.ts.
 * The views draw a step through `SlowMotion` alone, and the folders here build on the views' drawing code.
 */

import type { Settings } from '../../config/settings/schema.ts';
import type { Model } from '../../math/engine/model.ts';
import type { Particle } from '../../math/engine/particles.ts';
import type { State } from '../../math/engine/state.ts';
import type { FaceChances } from '../../math/engine/weights/stepOdds.ts';
import type { SlowMotion } from '../scene/scene.ts';

/** The step from one state to the next. Holds the data that is the same at every instant of the step. */
export interface Transition {
  readonly after: State;
  /** The arguments are those of a `Motion`. */
  motionAt(phase: number, emphasis: number): SlowMotion;
}

export interface Presentation {
  /** `faceChances` are this step's chances, if a worker has sent them. A step without phases has no transition. */
  transition?(
    before: State,
    after: State,
    run: Pick<Settings, 'seed' | 'coins'>,
    faceChances?: FaceChances,
  ): Transition;
  /** Sentences on how a particle reached its site, if the state alone determines that. */
  particleHistory?(state: State, particle: Particle): string[];
  /** How many times as many phases as a shuffle a step has, on average. The default is 1. */
  phaseDensity?(model: Model): number;
  /** Whether playback shows the samples between two steps also where it is too fast for slow motion. */
  playsSmoothly?(model: Model): boolean;
  /** At automatic speed, a run starts fast enough to end within this many seconds. */
  readonly maxRunSeconds?: number;
}
