/** Every view, by the name that links use. */

import type { Settings } from '../../config/settings/schema.ts';
import { VIEW_NAMES, type ViewName } from '../../config/views/registry.ts';
import { fluctuationView } from './fluctuation/view.ts';
import { heightView } from './height/view.ts';
import { intertwiningView } from './intertwining/view.ts';
import { linesView } from './lines/view.ts';
import { loopsView } from './loops/view.ts';
import { particlesView } from './particles/view.ts';
import { probabilitiesView } from './probabilities/view.ts';
import { statisticsView } from './statistics/view.ts';
import { surfaceView } from './surface/view.ts';
import { tilingView } from './tiling/view.ts';
import { unfoldView } from './unfold/view.ts';
import type { View } from './view.ts';

export const VIEWS: Record<ViewName, View> = {
  tiling: tilingView,
  particles: particlesView,
  lines: linesView,
  probabilities: probabilitiesView,
  height: heightView,
  fluctuation: fluctuationView,
  statistics: statisticsView,
  surface: surfaceView,
  unfold: unfoldView,
  intertwining: intertwiningView,
  loops: loopsView,
};

/** The parts of views that the first picture does without. */
const PARTS_ON_DEMAND: Partial<Record<ViewName, () => Promise<Partial<View>>>> = {
  statistics: async () => (await import('./statistics/picture.ts')).statisticsParts,
  surface: async () => (await import('./surface/picture.ts')).surfaceParts,
  unfold: async () => (await import('./unfold/picture.ts')).unfoldParts,
  intertwining: async () => (await import('./intertwining/picture.ts')).intertwiningParts,
  loops: async () => (await import('./loops/parts.ts')).loopsParts,
};

export const ALL_VIEWS: readonly View[] = VIEW_NAMES.map((name) => VIEWS[name]);

export function needsProbabilities(name: ViewName, settings: Settings): boolean {
  const need = VIEWS[name].needsProbabilities;
  return typeof need === 'function' ? need(settings) : need;
}

export const showsNextStep = (views: readonly ViewName[]): boolean => views.some((name) => VIEWS[name].needsNextStep);

export const showsSecondSample = (views: readonly ViewName[]): boolean =>
  views.some((name) => VIEWS[name].needsSecondSample);

export const isLoadedOnDemand = (name: ViewName): boolean => name in PARTS_ON_DEMAND;

/** Completes a view that is loaded on demand, in place. Any other view is whole already. */
export async function loadView(name: ViewName): Promise<void> {
  Object.assign(VIEWS[name], await PARTS_ON_DEMAND[name]?.());
}
