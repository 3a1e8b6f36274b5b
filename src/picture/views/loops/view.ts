/** The sample over an independent second one with the same weights. */

import { withCommas } from '../../../common/commas.ts';
import type { Settings } from '../../../config/settings/schema.ts';
import { mix } from '../../scene/colour.ts';
import { NO_SHADING, type Style, type TileColours } from '../../scene/style.ts';
import { latticeView } from '../lattice/latticeView.ts';
import type { PaneMenu, View } from '../view.ts';
import { loopsLegend } from './legend.ts';
import { loopsPicture } from './picture.ts';

const OFFERED_LENGTHS = [1, 10, 30, 100, 300, 1000];

function lengthMenu({ shortest }: Settings): PaneMenu {
  const lengths = [...new Set([...OFFERED_LENGTHS, shortest])].sort((one, other) => one - other);
  return {
    setting: 'shortest',
    label: 'Shortest loop',
    options: lengths.map((length) => [String(length), length === 1 ? 'All loops' : `From ${withCommas(length)} tiles`]),
  };
}

/** The share of its colour that a tile keeps under the loops. */
const TILE_STRENGTH = 0.16;

function withPaleTiles(style: Style): Style {
  const pale = Object.entries(style.tiles).map(([name, colour]) => [
    name,
    colour[3] > 0 ? mix(style.paper, colour, TILE_STRENGTH) : colour,
  ]);
  return { ...style, tiles: Object.fromEntries(pale) as TileColours, shading: NO_SHADING };
}

const onFullTiles = latticeView(
  {
    name: 'loops',
    title: 'Loops',
    description: 'The loops that the sample makes with an independent second one, and the difference of their heights',
    key: 'o',
    needsProbabilities: false,
    needsSecondSample: true,
    hasVectorForm: true,
    menu: lengthMenu,
    legend: (_settings, style, scene) => loopsLegend(style, scene),
  },
  loopsPicture,
);

export const loopsView: View = {
  ...onFullTiles,
  prepare: (viewport, runState, style) => onFullTiles.prepare(viewport, runState, withPaleTiles(style)),
};
