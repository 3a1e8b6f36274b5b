/** Many samples at one place, against the limit law there. */

import { DEFAULT_PLACE } from '../../../config/settings/carriedPlace.ts';
import type { Settings } from '../../../config/settings/schema.ts';
import { NO_INSETS } from '../../scene/camera.ts';
import { type PaneMenu, ROOM_FOR_WORDS } from '../pane.ts';
import type { View } from '../view.ts';
import { prepareChart } from './picture.ts';

const CHARTS: readonly (readonly [Settings['chart'], string])[] = [
  ['upper', 'Edge: upper'],
  ['lower', 'Edge: lower'],
  ['levels', 'Turning point'],
  ['height', 'Bulk: height'],
  ['covariance', 'Bulk: covariance'],
  ['tiles', 'Bulk: tiles'],
  ['fjord', 'Tip of a fjord'],
  ['law', 'Every tiling'],
];

/** The charts of one group are measured at the same kind of place, so switching between them keeps the place. */
const GROUPS = [
  ['upper', 'lower'],
  ['height', 'covariance', 'tiles'],
];

const keepsPlace = (one: string, other: string): boolean =>
  GROUPS.some((group) => group.includes(one) && group.includes(other));

const menu = (settings: Settings): PaneMenu => ({
  setting: 'chart',
  label: 'Place to measure',
  options: CHARTS,
  alsoChange: (chart) => (keepsPlace(chart, settings.chart) ? {} : DEFAULT_PLACE),
});

export const statisticsView: View = {
  name: 'statistics',
  title: 'Statistics',
  purpose: 'Compare with theory',
  description: 'A chart of many samples',
  key: '7',
  needs: ['ownData'],
  staysInComparison: true,
  hasVectorForm: true,
  styleOptions: ({ chart }) => (chart === 'law' ? ['hasAxes', 'outlines'] : ['hasAxes']),
  menu,
  prepare: prepareChart,
  fittedSize: () => ({ aspect: 1.25, insets: NO_INSETS, height: 0 }),
  finalShape: () => ({ aspect: 1.15, insets: ROOM_FOR_WORDS, weight: 1.8 }),
};
