import type { Pin } from '../../config/settings/arrangement.ts';
import { phaseCountOf } from '../../math/dynamics/registry.ts';
import { matchingPhase } from '../../picture/dynamics/matchingPhase.ts';
import type { RunState } from '../../picture/scene/scene.ts';
import { emphasisAt, MAX_SLOW_MOTION_SPEED } from './clock.ts';
import type { Frame } from './feed.ts';

/** What a frame looks like `phase` phases into its next step, at a speed in steps per second. */
export function runStateOf(
  { sample, transition, second, exact, curves }: Frame,
  phase: number,
  speed: number,
): RunState {
  const isSlow = transition && phase > 0 && speed <= MAX_SLOW_MOTION_SPEED;
  const motion = isSlow ? transition.motionAt(phase, emphasisAt(speed)) : undefined;
  const fitProgress = motion?.fitProgress ?? phase / phaseCountOf(sample.field.layout.model);
  return {
    sample,
    next: transition?.after,
    second,
    probabilities: exact?.probabilities,
    solvedCurves: curves,
    motion,
    fitProgress,
  };
}

/**
 * What a pinned frame looks like beside the live frame. It moves only if it follows the clock and has the same step.
 */
export function pinnedRunStateOf(pin: Pin, pinned: Frame, live: Frame, phase: number, speed: number): RunState {
  const [own, other] = [pinned, live].map(({ sample }) => sample.field.layout);
  const moves = pin.followsClock && own.step === other.step;
  return runStateOf(pinned, moves ? matchingPhase(phase, other.model, own.model) : 0, speed);
}
