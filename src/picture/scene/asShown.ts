import type { RunState } from './scene.ts';

/**
 * A run as one pane shows it. A pane that is too small to follow a step stays at the step's start. But if the step
 * passes through samples of its own, every pane shows the present one, with marks for as long as playback is slow.
 */
export function asShown(runState: RunState, isFollowable: boolean): RunState {
  const { motion } = runState;
  if (!motion?.sampleNow) return isFollowable ? runState : { ...runState, motion: undefined };
  return { ...runState, sample: motion.sampleNow(), motion: motion.emphasis > 0 ? motion : undefined };
}
