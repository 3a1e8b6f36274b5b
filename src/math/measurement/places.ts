/** The places at which a sample can be measured. */

import { formatCount, wholeRangeText } from '../../common/formatCount.ts';
import type { Interval } from '../../common/scalars.ts';
import { dynamicsOf } from '../dynamics/registry.ts';
import { InfeasibleError } from '../engine/infeasibleError.ts';
import type { Layout } from '../engine/layout.ts';
import { hasFreshWeights } from '../engine/model.ts';
import { boundaryPeriod, lastRandomBoundary } from '../engine/vertices.ts';

/** Where to measure. `auto` leaves the choice to the plan. */
export interface RequestedPlace {
  readonly boundary: number | 'auto';
  readonly height: number | 'auto';
}

export const FRESH_WEIGHTS_TEXT =
  'Each sample has weights of its own, and exact values hold for one set of weights. The fixed environment has them.';

export const noFormulaText = (layout: Layout): string =>
  hasFreshWeights(layout.model)
    ? 'each sample has weights of its own, and no formula for the average over weights is built in.'
    : `for ${layout.isEmptyOutside ? 'a region' : 'these weights'} no formula for the limit is built in.`;

export const boundaryRange = (layout: Layout): Interval => [1, lastRandomBoundary(layout)];

/** Why a region has nothing to measure, in a sentence that starts with the setting at fault. */
export function whyUnmeasurable(layout: Layout): string | undefined {
  const { model, time, isComplete } = layout;
  if (!dynamicsOf(model).stepsAreTime && time === 0) return 'row: one run of particles leaves nothing to chance.';
  if (model.isHost) return `step: a region is measured at its last step, ${formatCount(model.steps + 1)}.`;
  if (!isComplete) return `step: a polygon is measured when it is whole, at step ${formatCount(model.steps)}.`;
  const isPacked = layout.step === 0 && !model.topRow;
  return isPacked || time === 0 || layout.columns === 0 ? 'step: there is nothing to measure at step 0.' : undefined;
}

export const NO_LIMIT_LAW_TEXT = 'No limit law is built in for a region, but its bulk can be measured.';

/** The edge and the first levels belong to regions whose lines all start on the left, one to a level. */
export function checkLinesStartInTurn({ isEmptyOutside }: Layout, refusal: string): void {
  if (isEmptyOutside) throw new InfeasibleError(refusal);
}

export function checkStep(layout: Layout): void {
  const reason = whyUnmeasurable(layout);
  if (reason) throw new InfeasibleError(reason);
}

/** A place that was asked for is not in the region. */
export class OutOfRegionError extends InfeasibleError {}

export function checkedCoordinate(
  name: keyof RequestedPlace,
  asked: number | 'auto',
  range: Interval,
): number | undefined {
  if (asked === 'auto') return undefined;
  const [low, high] = range;
  if (asked >= low && asked <= high) return asked;
  throw new OutOfRegionError(`${name}: "${asked}" is out of range. Allowed: ${wholeRangeText(low, high)}.`);
}

/** The boundary after the last level of the block that ends at this fraction of the region's width. */
export function boundaryAtFraction(layout: Layout, fraction: number): number {
  const period = boundaryPeriod(layout);
  const end = period * Math.max(1, Math.round((fraction * layout.columns) / period));
  return layout.isLevel(end - 1) ? Math.min(end, lastRandomBoundary(layout)) : end - 1;
}
