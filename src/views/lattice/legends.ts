/** Legend entries that several views share. */
import { Layout } from '../../model/layout.ts';
import { coloursOf } from '../../model/tiles.ts';
import type { Style } from '../../scene/style.ts';
import { modelOf, type Settings } from '../../settings/schema.ts';
import { cycleOf } from '../../summary/shares.ts';
import type { CaptionedPhase } from '../../wording/captions.ts';
import { wordsOf } from '../../wording/shapes.ts';
import type { LegendEntry } from '../view.ts';

export function tileEntries(settings: Settings, { tiles }: Style): LegendEntry[] {
  const layout = new Layout(modelOf(settings), 1);
  const hasTwoShades = cycleOf(layout) > 2;
  const paleShades = hasTwoShades ? { red: [tiles.paleRed], blue: [tiles.paleBlue] } : {};
  return coloursOf(layout)
    .filter((colour) => tiles[colour][3] > 0)
    .map((colour) => ({
      symbol: 'tile',
      colours: [tiles[colour], ...(paleShades[colour as 'red' | 'blue'] ?? [])],
      label: wordsOf(layout.model).kindMeaning(colour),
    }));
}

export const tasepEntries = ({ overlays, accent }: Style): LegendEntry[] =>
  overlays.tasep ? [{ symbol: 'line', colours: [accent], label: 'TASEP' }] : [];

/** Free, pushed and blocked, in the phases that tell them apart. `pushed` is the symbol that points the way they jump. */
export function fateEntries({ name }: CaptionedPhase, style: Style, pushed: 'pushed' | 'pushed-up'): LegendEntry[] {
  if (name !== 'holes' && name !== 'coins') return [];
  return (['free', 'pushed', 'blocked'] as const).map((fate) => ({
    symbol: fate === 'pushed' ? pushed : fate,
    colours: [style[fate]],
    label: fate,
  }));
}
