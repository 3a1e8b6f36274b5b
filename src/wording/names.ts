/** Words that depend on the model. */
import type { TileColour } from '../model/colours.ts';
import { definitionOf } from '../models/registry.ts';
import type { Settings } from '../settings/schema.ts';
import { modelOf } from '../settings/schema.ts';
import { wordsOf } from './shapes.ts';

export const tileLabel = (settings: Settings, colour: TileColour): string =>
  wordsOf(modelOf(settings)).kindLabel(colour);

/** What the frame at a step is an exact sample of. */
export const sampleText = (settings: Settings, step: number): string =>
  definitionOf(settings).sampleText(settings, step);
