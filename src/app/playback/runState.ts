import { phasesOf } from '../../math/engine/phases.ts';
import { Motion } from '../../picture/scene/motion.ts';
import type { RunState } from '../../picture/scene/scene.ts';
import { emphasisAt, MAX_SLOW_MOTION_SPEED } from './clock.ts';
import type { Frame } from './feed.ts';

/** What a frame looks like `phase` phases into its next step, at a speed in steps a second. */
export function runStateOf({ sample, shuffle, exact }: Frame, phase: number, speed: number): RunState {
  const slow = shuffle && phase > 0 && speed <= MAX_SLOW_MOTION_SPEED;
  const motion = slow ? new Motion(shuffle, phase, emphasisAt(speed)) : undefined;
  const evenProgress = phase / phasesOf(sample.field.layout.model).length;
  return { sample, probabilities: exact?.probabilities, motion, fitProgress: motion?.fitProgress ?? evenProgress };
}
