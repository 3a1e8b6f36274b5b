import { type Playhead, phaseCountAt, type Settings } from '../../config/settings/schema.ts';
import type { RunState } from '../scene/scene.ts';
import type { Transition } from './presentation.ts';

/**
 * The parts of a run's state that change within a step. Without an `emphasis` the step is not shown, and only the
 * camera moves on.
 */
export function instantOf(
  settings: Settings,
  { step, phase }: Playhead,
  transition: Transition | undefined,
  emphasis: number | undefined,
): Pick<RunState, 'next' | 'motion' | 'fitProgress'> {
  const motion = phase > 0 && emphasis !== undefined ? transition?.motionAt(phase, emphasis) : undefined;
  const fitProgress = motion?.fitProgress ?? (phase && phase / phaseCountAt(settings, step));
  return { next: transition?.after, motion, fitProgress };
}
