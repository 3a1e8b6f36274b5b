import { phasesOf } from '../model/phases.ts';
import { Motion } from '../scene/motion.ts';
import type { Moment } from '../scene/view.ts';
import { emphasisAt, FASTEST_SLOW_MOTION } from './clock.ts';
import type { Frame } from './feed.ts';

/** What a frame looks like `phase` phases into its next step, at a speed in steps a second. */
export function momentOf({ sample, shuffle, exact }: Frame, phase: number, speed: number): Moment {
  const slow = shuffle && phase > 0 && speed <= FASTEST_SLOW_MOTION;
  const motion = slow ? new Motion(shuffle, phase, emphasisAt(speed)) : undefined;
  const evenRoom = phase / phasesOf(sample.field.layout.model).length;
  return { sample, chances: exact?.chances, motion, room: motion?.room ?? evenRoom };
}
