/** What a sample holds, counted a column at a time. */

import { countBits } from '../engine/bits.ts';
import type { State } from '../engine/state.ts';
import type { Tally } from '../engine/theory.ts';
import { blackTileCount, colouredTileCount } from '../engine/tileCounts.ts';
import { colourOf } from '../engine/tiles.ts';
import { partitionSize } from '../engine/topRow.ts';

export function tally(state: State): Tally {
  const { layout } = state;
  const counts = { red: 0, blue: 0, yellow: 0, green: 0, black: 0 };
  const blueByLevel: number[] = [];
  const firstParticles = state.particles(layout.firstBoundary);
  let area = partitionSize(firstParticles) * (layout.columns - layout.firstBoundary);
  counts.black += blackTileCount(layout, layout.firstBoundary);
  for (let column = layout.firstBoundary; column < layout.columns; column++) {
    const isLevel = layout.isLevel(column);
    const drops = countBits(state.row(column, true));
    counts[colourOf(layout, column, true)] += drops;
    counts[colourOf(layout, column, false)] += colouredTileCount(layout, column) - drops;
    counts.black += blackTileCount(layout, column + 1);
    if (isLevel) blueByLevel.push(drops);
    area += (isLevel ? drops : -drops) * (layout.columns - 1 - column);
  }
  return {
    step: layout.step,
    counts,
    blueByLevel,
    area,
    firstParticles,
    lastParticles: () => state.particles(layout.columns),
    row: (column, drops) => state.row(column, drops),
  };
}
