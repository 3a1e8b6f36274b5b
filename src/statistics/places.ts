/** The places at which a sample can be measured. */
import type { Layout } from '../model/layout.ts';
import { Refusal } from '../model/refusal.ts';
import { boundaryPeriod, lastRandomBoundary } from '../model/vertices.ts';
import type { Interval } from '../scene/chart.ts';
import { readValue } from '../settings/read.ts';
import { wholeNumber } from '../values/kinds.ts';
import type { AskedPlace } from './carriedPlace.ts';

export const NO_FORMULA = 'for these weights no formula for the limit is built in.';

export const boundaryRange = (layout: Layout): Interval => [1, lastRandomBoundary(layout)];

export function checkStep({ step }: Layout): void {
  if (step === 0) throw new Refusal('step: there is nothing to measure at step 0.');
}

/** A place that was asked for is not in the region. */
export class OutOfRegion extends Refusal {}

export function checked(name: keyof AskedPlace, asked: number | 'auto', range: Interval): number | undefined {
  if (asked === 'auto') return undefined;
  const result = readValue(name, String(asked), wholeNumber(...range));
  if ('message' in result) throw new OutOfRegion(result.message);
  return result.value;
}

/** The one after the last level of the block that ends at a share of the width. */
export function boundaryAtShare(layout: Layout, share: number): number {
  const period = boundaryPeriod(layout);
  const end = period * Math.max(1, Math.round((share * layout.columns) / period));
  return layout.model.shape.hasBetaColumns ? end - 1 : end;
}
