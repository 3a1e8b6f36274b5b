import type { Settings } from '../../../config/settings/schema.ts';
import type { PlanKind } from '../../../math/measurement/plans/plan.ts';

/** The three charts of the bulk share their samples. */
export const PLAN_KINDS = {
  upper: 'upper',
  lower: 'lower',
  levels: 'levels',
  height: 'bulk',
  covariance: 'bulk',
  tiles: 'bulk',
  fjord: 'fjord',
  law: 'law',
} as const satisfies Record<Settings['chart'], PlanKind>;
