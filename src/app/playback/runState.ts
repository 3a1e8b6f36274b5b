import type { Pin } from '../../config/settings/arrangement.ts';
import { instantOf } from '../../picture/dynamics/instantOf.ts';
import { matchingPhase } from '../../picture/dynamics/matchingPhase.ts';
import type { RunState } from '../../picture/scene/scene.ts';
import { emphasisAt, paceOf, showsInstants } from './clock.ts';
import type { Frame } from './feed.ts';

/** What a frame looks like `phase` phases into its next step, at a speed in steps per second. */
export function runStateOf(frame: Frame, phase: number, speed: number): RunState {
  const { sample, transition, second, exact, curves } = frame;
  const { settings, step } = frame.request;
  const emphasis = showsInstants(settings, speed) ? emphasisAt(paceOf(settings, speed)) : undefined;
  const instant = instantOf(settings, { step, phase }, transition, emphasis);
  return { sample, second, probabilities: exact?.probabilities, solvedCurves: curves, ...instant };
}

/**
 * What a pinned frame looks like beside the live frame. It moves only if it follows the clock and has the same step.
 */
export function pinnedRunStateOf(pin: Pin, pinned: Frame, live: Frame, phase: number, speed: number): RunState {
  const [own, other] = [pinned.request, live.request];
  const moves = pin.followsClock && own.step === other.step;
  return runStateOf(pinned, moves ? matchingPhase(phase, own.step, other.settings, own.settings) : 0, speed);
}
