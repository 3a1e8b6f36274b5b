/** Many samples at one place, against the limit law there. All that measures and draws is loaded on demand. */
import { NO_INSETS } from '../../scene/camera.ts';
import type { Settings } from '../../settings/schema.ts';
import { USUAL_PLACE } from '../../statistics/carriedPlace.ts';
import { blankPane, type PaneMenu, type View } from '../view.ts';

const CHARTS: readonly (readonly [Settings['chart'], string])[] = [
  ['upper', 'Edge: upper'],
  ['lower', 'Edge: lower'],
  ['levels', 'Turning point'],
  ['height', 'Bulk: height'],
  ['covariance', 'Bulk: covariance'],
  ['tiles', 'Bulk: tiles'],
  ['fjord', 'Tip of a fjord'],
];

const kindOfPlace = (chart: string): string | undefined => CHARTS.find(([name]) => name === chart)?.[1].split(':')[0];

const menu = (settings: Settings): PaneMenu => ({
  setting: 'chart',
  label: 'Place to measure',
  options: CHARTS,
  companions: (chart) => (kindOfPlace(chart) === kindOfPlace(settings.chart) ? {} : USUAL_PLACE),
});

export const statisticsView: View = {
  name: 'statistics',
  title: 'Statistics',
  description: 'A chart of many samples at one place',
  key: '7',
  needsProbabilities: false,
  needsSurvey: true,
  hasVectorForm: true,
  menu,
  legend: () => ({ entries: [] }),
  stage: (viewport, { survey }, style) => ({
    ...blankPane(viewport),
    draw: (pen) => survey?.draw(pen, viewport.pane, viewport.ratio, style),
  }),
  fittedSize: () => ({ aspect: 1.25, insets: NO_INSETS, height: 0 }),
  // Its words cannot shrink as a picture can.
  finalShape: () => ({ aspect: 1.15, insets: { ...NO_INSETS, left: 80 }, weight: 1.8 }),
};
