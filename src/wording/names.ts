/** Words for the views and for the frame on the screen. */
import type { TileColour } from '../model/colours.ts';
import { definitionOf } from '../models/registry.ts';
import type { Settings, ViewName } from '../settings/schema.ts';
import { modelOf } from '../settings/schema.ts';
import { wordsOf } from './shapes.ts';

export const VIEW_TITLES: Record<ViewName, string> = {
  tiling: 'Tiling',
  particles: 'Particles',
  lines: 'Lines',
  probabilities: 'Probabilities',
  height: 'Height',
  fluctuation: 'Fluctuation',
};

export const VIEW_DESCRIPTIONS: Record<ViewName, string> = {
  tiling: 'The random tiling, each tile coloured by its kind',
  particles: 'The interlacing particles, one row for each level, lowest at the bottom',
  lines: 'The non-intersecting lines, running from left to right',
  probabilities: 'The exact chance of each kind of tile at each place',
  height: 'The height function of the tiling, as colours and level lines',
  fluctuation: 'The height function less its exact mean',
};

export const tileLabel = (settings: Settings, colour: TileColour): string =>
  wordsOf(modelOf(settings)).kindLabel(colour);

/** What the frame at a step is an exact sample of. */
export const sampleText = (settings: Settings, step: number): string =>
  definitionOf(settings).sampleText(settings, step);
