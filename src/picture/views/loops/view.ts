/** Double dimers: the sample superimposed on an independent sample with the same weights. */

import { formatCount } from '../../../common/formatCount.ts';
import type { Settings } from '../../../config/settings/schema.ts';
import { shortestLoop } from '../../../config/views/loops.ts';
import { mix } from '../../scene/colour.ts';
import { NO_SHADING, type Style, type TileColours } from '../../scene/style.ts';
import { latticeView } from '../lattice/latticeView.ts';
import type { PaneMenu } from '../pane.ts';
import type { View } from '../view.ts';
import { loopsLegend } from './legend.ts';
import { loopsPicture } from './picture.ts';

const OFFERED_LENGTHS = [1, 10, 30, 100, 300, 1000];

function loopsMenu(settings: Settings): PaneMenu {
  const lengths = [...new Set([...OFFERED_LENGTHS, shortestLoop(settings)])].sort((one, other) => one - other);
  const lengthText = (length: number): string => (length === 1 ? 'All loops' : `From ${formatCount(length)} tiles`);
  return {
    setting: 'loops',
    label: 'Loops to draw',
    options: [
      ['auto', 'By zoom'],
      ['hide', 'Difference only'],
      ...lengths.map((length) => [String(length), lengthText(length)] as const),
    ],
  };
}

/** The fraction of its colour that a tile keeps under the loops. */
const TILE_STRENGTH = 0.16;

function withPaleTiles(style: Style): Style {
  const pale = Object.entries(style.tiles).map(([name, colour]) => [
    name,
    colour[3] > 0 ? mix(style.paper, colour, TILE_STRENGTH) : colour,
  ]);
  return { ...style, tiles: Object.fromEntries(pale) as TileColours, shading: NO_SHADING };
}

const loopsOverTiles = latticeView(
  {
    name: 'loops',
    title: 'Loops',
    purpose: 'See the height',
    description: 'The loops that the sample makes with an independent second one, and the difference of their heights',
    key: 'o',
    needs: ['secondSample'],
    hasVectorForm: true,
    styleOptions: () => ['hasLocator', 'outlines'],
    menu: loopsMenu,
    legend: (_settings, style, scene) => loopsLegend(style, scene),
  },
  loopsPicture,
);

export const loopsView: View = {
  ...loopsOverTiles,
  prepare: (viewport, runState, style) => loopsOverTiles.prepare(viewport, runState, withPaleTiles(style)),
};
