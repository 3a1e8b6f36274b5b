import type { Settings } from '../../../config/settings/schema.ts';
import type { Study } from '../../../math/measurement/plans/plan.ts';

/** The three charts of the bulk share their samples. */
export const STUDIES = {
  upper: 'upper',
  lower: 'lower',
  levels: 'levels',
  height: 'bulk',
  covariance: 'bulk',
  tiles: 'bulk',
  fjord: 'fjord',
} as const satisfies Record<Settings['chart'], Study>;
