import type { SeedKey } from '../../engine/coins.ts';
import type { Model } from '../../engine/model.ts';
import { BATCH, clocksOf } from './clocks.ts';
import type { CubeStack } from './cubeStack.ts';

/** About a millisecond of work. */
const BATCHES_PER_PAUSE = 32;

/** Takes a stack through the rings [first, end) of a step. */
export function* ringThrough(
  stack: CubeStack,
  model: Model,
  key: SeedKey,
  step: number,
  [first, end]: readonly [number, number],
): Generator<void> {
  for (let ring = first, batches = 1; ring < end; ring += BATCH, batches++) {
    stack.ring(clocksOf(model).pick(key, step, ring, end));
    if (batches % BATCHES_PER_PAUSE === 0) yield;
  }
}
