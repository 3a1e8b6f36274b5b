/** Words that depend on the model. */

import { definitionOf } from '../../config/models/registry.ts';
import { modelOf, type Settings } from '../../config/settings/schema.ts';
import type { TileColour } from '../../math/engine/colours.ts';
import { wordsOf } from './shapes.ts';

export const tileLabel = (settings: Settings, colour: TileColour): string =>
  wordsOf(modelOf(settings)).kindLabel(colour);

/** What the frame at a step is an exact sample of. */
export const sampleText = (settings: Settings, step: number): string =>
  definitionOf(settings).sampleText(settings, step);
