/** Single tiles: their colours, their public coordinates, and iteration over a sample's tiles. */

import type { Interval } from '../../common/scalars.ts';
import { setBits } from './bits.ts';
import { isDropping, type TileColour } from './colours.ts';
import { heightsInside, runsInclude, runsWithin } from './inside.ts';
import type { Layout } from './layout.ts';
import { tableOf } from './model.ts';
import type { State, TileField } from './state.ts';
import { rowOf } from './weights/table.ts';

/** A tile starts at `height` on the left of `column`. A black tile is the site at that height on the column's right. */
export interface Tile {
  readonly colour: TileColour;
  readonly column: number;
  readonly height: number;
}

/** A range of columns and heights, ends included. */
export interface Patch {
  readonly firstColumn: number;
  readonly lastColumn: number;
  /** The lowest and highest height wanted on a boundary. */
  heightsAt(boundary: number): readonly [number, number];
}

const EVERYWHERE: Patch = { firstColumn: 0, lastColumn: Infinity, heightsAt: () => [-Infinity, Infinity] };

export const colourOf = (layout: Layout, column: number, drops: boolean): TileColour =>
  layout.isLevel(column) ? (drops ? 'blue' : 'red') : drops ? 'green' : 'yellow';

/** The colours that a model's tiles come in. */
export const coloursOf = ({ tileSet, model }: Layout): TileColour[] => tileSet.colours(model.levelsPerBlock);

/** An unfinished region has no black tiles yet on the left of its first boundary. */
export const showsBlackTiles = (layout: Layout, boundary: number): boolean =>
  layout.hasBlackTiles(boundary) && boundary >= layout.firstBoundary;

export function coloursInColumn(layout: Layout, column: number): TileColour[] {
  const colours = layout.showsColumn(column) ? [colourOf(layout, column, false), colourOf(layout, column, true)] : [];
  return showsBlackTiles(layout, column + 1) ? [...colours, 'black'] : colours;
}

/** The lowest and highest height at which a column has room for a tile of a colour. */
function heightRange(layout: Layout, column: number, colour: TileColour): [number, number] {
  const boundary = colour === 'black' ? column + 1 : column;
  return [
    (colour === 'green' ? 1 : 0) - layout.levelsLeft(boundary),
    layout.betasRight(boundary) - (colour === 'yellow' ? 2 : 1),
  ];
}

/** The runs of heights, ends included, at which the region has room for a tile of a colour in a column. */
export const placeRuns = (layout: Layout, column: number, colour: TileColour): readonly Interval[] =>
  runsWithin(heightsInside(layout, column, colour), heightRange(layout, column, colour));

/** The first and last boundary of the tiling, or of its part in a patch. */
export const boundariesIn = (layout: Layout, patch = EVERYWHERE): [first: number, last: number] => [
  Math.max(layout.firstBoundary, patch.firstColumn),
  Math.min(layout.columns, patch.lastColumn),
];

/** The lowest and highest site of a boundary that lie in a patch. */
export function sitesIn(layout: Layout, patch: Patch, boundary: number): [low: number, high: number] {
  const [low, high] = patch.heightsAt(boundary);
  return [Math.max(low, -layout.levelsLeft(boundary)), Math.min(high, layout.betasRight(boundary) - 1)];
}

/** Whether a tile's column is still to be filled, or the tile reaches outside the outline. */
function isLeftOut(layout: Layout, { colour, column, height }: Tile): boolean {
  const firstColumn = layout.firstBoundary - (colour === 'black' ? 1 : 0);
  if (column < firstColumn && !layout.isComplete) return true;
  return layout.outline !== undefined && !runsInclude(heightsInside(layout, column, colour), height);
}

/** Quicker than `tileValue`, for a tile that is known to lie in the region. */
export function valueInRegion(field: TileField, { colour, column, height }: Tile): number {
  if (colour !== 'black') return field.valueAt(column, isDropping(colour), height);
  return Math.max(0, 1 - field.valueAt(column, false, height) - field.valueAt(column, true, height + 1));
}

/** 1 or 0 for a sample; otherwise the tile's exact probability. */
export const tileValue = (field: TileField, tile: Tile): number =>
  isLeftOut(field.layout, tile) ? 0 : valueInRegion(field, tile);

/** Every place that a tile could take, column by column. */
export function* tilePlaces(layout: Layout, patch: Patch = EVERYWHERE): Generator<Tile> {
  const lastColumn = Math.min(layout.columns - 1, patch.lastColumn);
  for (let column = Math.max(0, patch.firstColumn); column <= lastColumn; column++) {
    const wanted = patch.heightsAt(column);
    for (const colour of coloursInColumn(layout, column)) {
      for (const [low, high] of runsWithin(placeRuns(layout, column, colour), wanted))
        for (let height = low; height <= high; height++) yield { colour, column, height };
    }
  }
}

export function* tilesOf(sample: TileField, patch?: Patch): Generator<Tile> {
  for (const tile of tilePlaces(sample.layout, patch)) if (valueInRegion(sample, tile) === 1) yield tile;
}

/** The tiles of the waiting level that joins the region in the next step. Only a level under a top row has any. */
export function joiningTiles(state: State): Tile[] {
  const { columns: column, storedColumns } = state.layout;
  if (column === storedColumns) return [];
  return (['red', 'blue'] as const).flatMap((colour) =>
    Array.from(setBits(state.row(column, isDropping(colour))), (bit) => ({
      colour,
      column,
      height: bit - state.layout.levelsLeft(column),
    })),
  );
}

/** The name of a kind of tile in saved data: a compass point on the diamond, else its colour. */
export const kindName = ({ tileSet }: Layout, colour: TileColour): string => tileSet.coordinates.kindName(colour);

export const kindNames = (layout: Layout): string[] => coloursOf(layout).map((colour) => kindName(layout, colour));

export type TileRecord = [kind: string, first: number, second: number];

/** [kind, x, y] of the lower left cell on the diamond; else [colour, level or block, height]. */
export function tileRecord(layout: Layout, { colour, column, height }: Tile): TileRecord {
  const index = layout.isLevel(column) ? layout.levelsLeft(column + 1) : layout.blockOf(column);
  const { coordinates } = layout.tileSet;
  return [coordinates.kindName(colour), ...coordinates.ofTile(colour, index, height, layout.step)];
}

/** A tile's weight, for a model with a table. The table gives the weights of the last step only. */
export function weightOfTile(layout: Layout, { colour, column, height }: Tile): number | undefined {
  const table = tableOf(layout.model);
  if (!table || layout.step < layout.model.steps) return undefined;
  const isVertical = isDropping(colour);
  const entry = table.entryAt(rowOf(layout.step, column, isVertical, layout.bitOf(column, isVertical, height)), column);
  // A product that underflows must not be mistaken for a zero weight.
  return isVertical && entry > 0 ? Math.max(Number.MIN_VALUE, entry * table.verticalFactor) : entry;
}
