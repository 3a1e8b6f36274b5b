import { lerp } from '../../common/scalars.ts';
import { phaseCountOf } from '../../math/dynamics/registry.ts';
import type { Model } from '../../math/engine/model.ts';

/**
 * Maps a phase of the live step to a phase of another model's step. Each pause between live phases falls on a pause of
 * the other step, even if the two steps have different numbers of phases.
 */
export function matchingPhase(phase: number, live: Model, other: Model): number {
  const restAt = (done: number): number => Math.round((done * phaseCountOf(other)) / phaseCountOf(live));
  return lerp(restAt(Math.floor(phase)), restAt(Math.ceil(phase)), phase % 1);
}
