/** Counts a sample's tiles and area, a column at a time. */

import { countBits, countRange } from '../engine/bits.ts';
import type { State } from '../engine/state.ts';
import type { Tally } from '../engine/theory.ts';
import { tileCountsByColumn } from '../engine/tileCounts.ts';
import { colourOf, coloursOf, kindName, placeRuns } from '../engine/tiles.ts';
import { partitionSize } from '../engine/topRow.ts';

function countDropsInside(state: State, column: number): number {
  const { layout } = state;
  const bitOfZero = layout.bitOf(column, true, 0);
  return placeRuns(layout, column, colourOf(layout, column, true)).reduce(
    (sum, [low, high]) => sum + countRange(state.row(column, true), bitOfZero + low, bitOfZero + high + 1),
    0,
  );
}

export function tally(state: State): Tally {
  const { layout } = state;
  const counts = { red: 0, blue: 0, yellow: 0, green: 0, black: 0 };
  const blueByLevel: number[] = [];
  const firstParticles = state.particles(layout.firstBoundary);
  let area = partitionSize(firstParticles) * (layout.columns - layout.firstBoundary);
  for (const [column, { coloured, black }] of [...tileCountsByColumn(layout)].entries()) {
    counts.black += black;
    if (!layout.showsColumn(column)) continue;
    const isLevel = layout.isLevel(column);
    const drops = countBits(state.row(column, true));
    const dropsInside = layout.outline ? countDropsInside(state, column) : drops;
    counts[colourOf(layout, column, true)] += dropsInside;
    counts[colourOf(layout, column, false)] += coloured - dropsInside;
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

/** By the kinds' names in saved data. */
export function countsByKind(state: State): Record<string, number> {
  const { layout } = state;
  const { counts } = tally(state);
  return Object.fromEntries(coloursOf(layout).map((colour) => [kindName(layout, colour), counts[colour]]));
}
