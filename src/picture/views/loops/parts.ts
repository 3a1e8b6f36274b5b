/** The parts of the loops view that are loaded on demand. */

import { mix } from '../../scene/colour.ts';
import { NO_SHADING, type Style, type TileColours } from '../../scene/style.ts';
import { latticeView } from '../lattice/latticeView.ts';
import type { View } from '../view.ts';
import { loopsLegend } from './legend.ts';
import { loopsPicture } from './picture.ts';
import { loopsView } from './view.ts';

/** The share of its colour that a tile keeps under the loops. */
const TILE_STRENGTH = 0.16;

function withPaleTiles(style: Style): Style {
  const pale = Object.entries(style.tiles).map(([name, colour]) => [
    name,
    colour[3] > 0 ? mix(style.paper, colour, TILE_STRENGTH) : colour,
  ]);
  return { ...style, tiles: Object.fromEntries(pale) as TileColours, shading: NO_SHADING };
}

const { legend, prepare, cameraControls } = latticeView(
  { ...loopsView, legend: (_settings, style, scene) => loopsLegend(style, scene) },
  loopsPicture,
);

export const loopsParts: Partial<View> = {
  legend,
  prepare: (viewport, runState, style) => prepare(viewport, runState, withPaleTiles(style)),
  cameraControls,
};
