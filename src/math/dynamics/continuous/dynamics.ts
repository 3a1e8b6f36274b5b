/**
 * Growth in continuous time (Borodin and Ferrari, arXiv:0804.3035). Each particle has an exponential clock. When that
 * rings, the particle jumps unless it is blocked, and pushes a column of particles above it. A step is a unit of time.
 * clocks.ts picks the particles, and cubeStack.ts moves them.
 */

import { seedKey } from '../../engine/coins.ts';
import { totalRate } from '../../engine/model.ts';
import { workOfLevels } from '../../engine/topRow.ts';
import type { Dynamics } from '../dynamics.ts';
import { clocksOf } from './clocks.ts';

/** A ring takes about as long as a meeting does for this many faces. */
const FACES_PER_RING = 100;

export const continuous: Dynamics = {
  stepsAreTime: true,
  whyNoCoins: 'continuous time has clocks, and tosses no coins',
  whyNoExactChances: 'Exact chances are not offered in continuous time. Sequential update with a small p comes close.',
  workUpTo(model, step) {
    const { topRow } = model;
    // Even a step without rings costs something.
    return (topRow ? workOfLevels(topRow, topRow.particles) : 0) + FACES_PER_RING * (1 + totalRate(model)) * step;
  },
  // One stream picks the rings of all levels, so fewer levels would give another sample.
  truncateAfter: (model) => model,
  // A phase for each ring, and a last one in which the unit of time runs out.
  phaseCount: (model, seed, step) => clocksOf(model).ringCount(seedKey(seed), step + 1) + 1,
  idlePhases: () => 0,
};
