/** How many tiles a region has, and how many places for tiles. These numbers are the same in every sample. */

import { isDropping } from './colours.ts';
import type { Layout } from './layout.ts';
import { notchesOn } from './polygon.ts';
import { coloursInColumn, heightRange, showsBlackTiles } from './tiles.ts';

/** How many sites of a boundary from `low` to `high` lie in a polygon's notches. */
const notchedSites = (layout: Layout, boundary: number, low = -Infinity, high = Infinity): number =>
  notchesOn(layout, boundary).reduce(
    (sum, [start, end]) => sum + Math.max(0, Math.min(end, high + 1) - Math.max(start, low)),
    0,
  );

export function placeCount(layout: Layout): number {
  let count = 0;
  for (let column = 0; column < layout.columns; column++) {
    for (const colour of coloursInColumn(layout, column)) {
      const [low, high] = heightRange(layout, column, colour);
      const drop = Number(isDropping(colour));
      count += Math.max(0, high - low + 1) - notchedSites(layout, column + 1, low - drop, high - drop);
    }
  }
  return count;
}

/** The number of a column's tiles that are not black. */
export function colouredTileCount(layout: Layout, column: number): number {
  if (column < layout.firstBoundary) return 0;
  return layout.isLevel(column) ? layout.betasRight(column) : layout.levelsLeft(column);
}

export function blackTileCount(layout: Layout, boundary: number): number {
  return showsBlackTiles(layout, boundary) ? layout.levelsLeft(boundary) - notchedSites(layout, boundary) : 0;
}

export function tileCount(layout: Layout): number {
  let count = 0;
  for (let column = 0; column < layout.columns; column++)
    count += colouredTileCount(layout, column) + blackTileCount(layout, column + 1);
  return count;
}
