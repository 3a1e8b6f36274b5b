/** A plan says what to read off each sample, and what the theory predicts for it. It is plain data. */

import type { Layout } from '../../engine/layout.ts';
import { Refusal } from '../../engine/refusal.ts';
import type { AskedPlace } from '../places.ts';
import { checkStep, OutOfRegion } from '../places.ts';
import { type BulkPlan, bulkPlan } from './bulk.ts';
import { type EdgePlan, edgePlan } from './edge.ts';
import { type FjordPlan, fjordPlan } from './fjord.ts';
import { type LevelsPlan, levelsPlan } from './levels.ts';

export type Plan = EdgePlan | LevelsPlan | BulkPlan | FjordPlan;

/** The kinds of plan. Those of the two edges differ only in the boundary that they choose when none is given. */
export type Study = 'upper' | 'lower' | 'levels' | 'bulk' | 'fjord';

/** Throws a Refusal if there is nothing to measure there. It yields the share that is done, where it knows it. */
export function* planFor(layout: Layout, study: Study, place: AskedPlace): Generator<unknown, Plan> {
  checkStep(layout);
  try {
    if (study === 'bulk') return yield* bulkPlan(layout, place);
    if (study === 'fjord') return yield* fjordPlan(layout, place);
    return study === 'levels' ? levelsPlan(layout) : edgePlan(layout, place, study);
  } catch (error) {
    if (!(error instanceof OutOfRegion)) throw error;
    throw new Refusal(
      `At step ${layout.step} this place lies outside the region, so choose another. The ${error.message.replace(':', '')}`,
    );
  }
}
