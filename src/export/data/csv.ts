/** Tiles, particles and exact chances as CSV, a line at a time. */
import type { Model } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import { tilePlaces, tileRecord, tilesOf, tileValue } from '../../model/tiles.ts';
import type { Probabilities } from '../../theory/probabilities.ts';

/** A spreadsheet would run a seed such as =1+1, so that gets an apostrophe; so does one that has one, to be reversible. */
const textCell = (text: string): string =>
  `"${(/^\s*[=+\-@']|^[\t\r]/.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;

const coordinates = (model: Model): string => model.shape.coordinates.headings.join();

export const tilesHeader = (model: Model): string => `${coordinates(model)},seed\n`;

export function* tileLines(seed: string, state: State): Generator<string> {
  const cell = textCell(seed);
  for (const tile of tilesOf(state)) yield `${tileRecord(state.layout, tile)},${cell}\n`;
}

export const PARTICLES_HEADER = 'level,index,position,seed\n';

export function* particleLines(seed: string, state: State): Generator<string> {
  const cell = textCell(seed);
  for (const heights of state.eachLevel()) {
    // Level i has i particles.
    for (const [index, height] of heights.entries()) yield `${heights.length},${index + 1},${height},${cell}\n`;
  }
}

export function* probabilitiesCsv(probabilities: Probabilities): Generator<string> {
  const { layout } = probabilities;
  yield `${coordinates(layout.model)},probability\n`;
  // Digits beyond these are rounding noise.
  for (const tile of tilePlaces(layout))
    yield `${tileRecord(layout, tile)},${Number(tileValue(probabilities, tile).toFixed(15))}\n`;
}
