/** The mean number of tiles of each colour, without a sample. */

import { TILE_COLOURS, type TileColour } from '../engine/colours.ts';
import type { Layout } from '../engine/layout.ts';
import type { ColourTotals } from '../engine/theory.ts';
import { tileCountsByColumn } from '../engine/tileCounts.ts';
import { colourOf, tilePlaces, valueInRegion } from '../engine/tiles.ts';
import type { Probabilities } from './probabilities.ts';

type Counts = Record<TileColour, number>;

const noCounts = (): Counts => Object.fromEntries(TILE_COLOURS.map((colour) => [colour, 0])) as Counts;

/** The totals if no tile dropped. */
function totalsOf(layout: Layout): ColourTotals {
  const counts = noCounts();
  const blueByLevel: number[] = [];
  for (const [column, { coloured, black }] of [...tileCountsByColumn(layout)].entries()) {
    counts.black += black;
    counts[colourOf(layout, column, false)] += coloured;
    if (layout.showsColumn(column) && layout.isLevel(column)) blueByLevel.push(0);
  }
  return { step: layout.step, counts, blueByLevel };
}

/** Undefined where the model has no formula. */
export const countsByFormula = (layout: Layout): Counts | undefined =>
  layout.model.theory.expectedCounts?.(totalsOf(layout));

export function countsByProbabilities(probabilities: Probabilities): Counts {
  const counts = noCounts();
  for (const tile of tilePlaces(probabilities.layout)) counts[tile.colour] += valueInRegion(probabilities, tile);
  return counts;
}
