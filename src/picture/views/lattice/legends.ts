/** Legend entries that several views share. */

import { modelOf, type Settings } from '../../../config/settings/schema.ts';
import { Layout } from '../../../math/engine/layout.ts';
import { type Model, tableOf } from '../../../math/engine/model.ts';
import { coloursOf } from '../../../math/engine/tiles.ts';
import { boundaryPeriod } from '../../../math/engine/vertices.ts';
import { periodOf } from '../../../math/engine/weights/table.ts';
import { missingCurveText } from '../../captions/curves.ts';
import { wordsOf } from '../../captions/tiles.ts';
import { CLEAR } from '../../scene/colour.ts';
import { blackMerge, tileColouring } from '../../scene/fineTiles.ts';
import type { LegendEntry } from '../../scene/legend.ts';
import type { Scene } from '../../scene/scene.ts';
import { type Style, shaded } from '../../scene/style.ts';

/** In CSS pixels from one site to the next. At a smaller spacing the eye sees regions, not single tiles. */
const AFAR_UNIT = 2;

const isShaded = ({ shading }: Style): boolean => shading[1] > 0;

/** With a scene, the entries have the colours that the scene's tiles have at their present size. */
export function tileEntries(settings: Settings, style: Style, scene?: Scene): LegendEntry[] {
  const isMerged = scene && blackMerge(scene) > 0.5;
  const tiles = isMerged ? { ...tileColouring(scene).colours, black: CLEAR } : style.tiles;
  const model = modelOf(settings);
  const layout = scene?.layout ?? new Layout(model, model.steps);
  const hasTwoShades = boundaryPeriod(layout) > 2;
  const paleShades = hasTwoShades ? { red: [tiles.paleRed], blue: [tiles.paleBlue] } : {};
  return coloursOf(layout)
    .filter((colour) => tiles[colour][3] > 0)
    .map((colour) => ({
      symbol: 'tile',
      colours: isShaded(style)
        ? [0, 1 / 2, 1].map((shade) => shaded(style.shading, tiles[colour], shade))
        : [tiles[colour], ...(paleShades[colour as 'red' | 'blue'] ?? [])],
      label: wordsOf(layout.model).kindMeaning(colour),
    }));
}

/** A gas needs a period of several faces both ways. With zeros, pale patches may as well be frozen. */
function mayHaveGas(model: Model): boolean {
  const table = tableOf(model);
  return table !== undefined && !table.hasZeros && Math.min(periodOf(table.rows), periodOf(table.columns)) > 1;
}

export function shadeNote(style: Style, scene?: Scene): string | undefined {
  if (!isShaded(style)) return undefined;
  if (style.overlays.curve && scene?.solvedCurves?.gases.length) return 'Each closed curve inside is the edge of a gas';
  const isFromAfar = scene && scene.projection.unit < AFAR_UNIT * scene.pixelRatio;
  return isFromAfar && mayHaveGas(scene.layout.model)
    ? 'Any gas shows as a pale, even patch'
    : 'Paler: a favoured place in the period';
}

export const curveAdvice = (settings: Settings, scene?: Scene): string | undefined =>
  settings.overlays.includes('curve') ? missingCurveText(modelOf(settings), scene?.solvedCurves) : undefined;

export const mergedBlackAdvice = (scene?: Scene): string | undefined =>
  scene && scene.style.tiles.black[3] > 0 && blackMerge(scene) > 0.5 ? 'Zoom in for the black tiles' : undefined;

export const tasepEntries = ({ overlays, tasep }: Style): LegendEntry[] =>
  overlays.tasep ? [{ symbol: 'line', colours: [tasep], label: 'TASEP' }] : [];
