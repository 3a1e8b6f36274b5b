/** Keeps the statistics view at the like place while the region changes. */

import { modelOf, type Settings } from '../../config/settings/schema.ts';
import { Layout } from '../../math/engine/layout.ts';
import type { AskedPlace } from '../../math/measurement/places.ts';
import { carriedPlace, isSameRegion } from '../../picture/views/statistics/carriedPlace.ts';
import { type AppState, measuredStep } from './store.ts';

type Run = Pick<AppState, 'settings' | 'place' | 'playing'>;

/** Where the place of some settings was chosen. Carrying it from one notch of a slider to the next would add up rounding. */
const origins = new WeakMap<Settings, { place: AskedPlace; region: Layout }>();

const regionOf = (run: Run): Layout => new Layout(modelOf(run.settings), measuredStep(run));

export function withCarriedPlace(old: Run, run: Run): Settings {
  const [from, to] = [old, run].map(regionOf);
  if (isSameRegion(from, to)) return run.settings;
  const chosen = origins.get(old.settings) ?? { place: old.settings, region: from };
  const settings = { ...run.settings, ...carriedPlace(chosen.place, chosen.region, to) };
  origins.set(settings, chosen);
  return settings;
}
