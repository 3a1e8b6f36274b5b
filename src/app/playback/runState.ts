import { phaseCountOf } from '../../math/engine/phases.ts';
import type { RunState } from '../../picture/scene/scene.ts';
import { inSlowMotion } from '../../picture/scene/transition.ts';
import { emphasisAt, MAX_SLOW_MOTION_SPEED } from './clock.ts';
import type { Frame } from './feed.ts';

/** What a frame looks like `phase` phases into its next step, at a speed in steps a second. */
export function runStateOf({ sample, transition, exact }: Frame, phase: number, speed: number): RunState {
  const isSlow = transition && phase > 0 && speed <= MAX_SLOW_MOTION_SPEED;
  const { motion, link } = isSlow ? inSlowMotion(transition, phase, emphasisAt(speed)) : {};
  const fitProgress = motion?.fitProgress ?? phase / phaseCountOf(sample.field.layout.model);
  return { sample, probabilities: exact?.probabilities, motion, link, fitProgress };
}
