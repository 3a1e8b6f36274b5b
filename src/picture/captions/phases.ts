/** The words for a phase of slow motion, divided among the views that show the phase so that nothing is said twice. */

import type { ViewName } from '../../config/views/registry.ts';
import type { PhaseCaption, PhaseLegend } from '../scene/legend.ts';

/** The step and phase numbers, as text. */
export const phaseCounter = ({ step, index, count }: PhaseCaption): string =>
  `Step ${step} → ${step + 1}, phase ${index + 1} of ${count}`;

/** A view without its own sentence, such as the surface, uses the tiling's. */
export const phaseSentence = (views: readonly ViewName[], { legends }: PhaseCaption): string | undefined =>
  legends[views.find((name) => legends[name]) ?? 'tiling']?.sentence;

/** What one of `views` adds under its own picture: its caption, and the symbols that no earlier view has explained. */
export function ownPhaseLegend(
  view: ViewName,
  views: readonly ViewName[],
  { legends }: PhaseCaption,
): Pick<PhaseLegend, 'caption' | 'entries'> | undefined {
  const legend = legends[view];
  if (!legend) return undefined;
  const earlier = views.slice(0, views.indexOf(view)).flatMap((name) => legends[name] ?? []);
  const explained = new Set(earlier.flatMap(({ entries }) => entries.map(({ label }) => label)));
  return {
    caption: earlier.length > 0 ? legend.caption : undefined,
    entries: legend.entries.filter(({ label }) => !explained.has(label)),
  };
}
