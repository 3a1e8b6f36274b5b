/** Heights, tiles and their exact means as rectangular grids, laid out as an image is: row by row, from the top. */

import { isDropping, type TileColour } from '../engine/colours.ts';
import type { Layout } from '../engine/layout.ts';
import type { State } from '../engine/state.ts';
import { readHeights } from '../engine/tileRows.ts';
import { coloursInColumn, coloursOf, placeRuns, valueInRegion } from '../engine/tiles.ts';
import { heightsAlong, type VertexRun, vertexRuns, withinColumns } from './height.ts';
import type { Probabilities } from './probabilities.ts';

/** The smallest grid around some runs of vertices, in the coordinates of saved data. A site goes by its lower vertex. */
export class GridFrame {
  readonly columns: number;
  readonly rows: number;
  /** What the next vertex up a boundary adds to an index. */
  readonly stride: number;
  private readonly left: number;
  private readonly top: number;

  constructor(
    private readonly layout: Layout,
    readonly runs: readonly VertexRun[],
  ) {
    const ends = runs.flatMap(({ boundary, low, count }) =>
      [low, low + count - 1].map((end) => this.pointOf(boundary, end)),
    );
    const extremes = (axis: 0 | 1): number[] =>
      ends.reduce(([min, max], end) => [Math.min(min, end[axis]), Math.max(max, end[axis])], [Infinity, -Infinity]);
    const [[left, right], [bottom, top]] =
      ends.length > 0
        ? [extremes(0), extremes(1)]
        : [
            [0, -1],
            [1, 0],
          ];
    this.left = left;
    this.top = top;
    this.columns = right - left + 1;
    this.rows = top - bottom + 1;
    this.stride = this.indexOf(0, 1) - this.indexOf(0, 0);
  }

  /** The coordinate of each column, ascending. */
  get x(): Int32Array {
    return Int32Array.from({ length: this.columns }, (_, column) => this.left + column);
  }

  /** The coordinate of each row, descending. */
  get y(): Int32Array {
    return Int32Array.from({ length: this.rows }, (_, row) => this.top - row);
  }

  get size(): number {
    return this.rows * this.columns;
  }

  indexOf(boundary: number, height: number): number {
    const [x, y] = this.pointOf(boundary, height);
    return (this.top - y) * this.columns + x - this.left;
  }

  private pointOf(boundary: number, height: number): [number, number] {
    return this.layout.tileSet.coordinates.ofVertex(boundary, height, this.layout.step);
  }
}

export const heightFrame = (layout: Layout): GridFrame => new GridFrame(layout, [...vertexRuns(layout)]);

/**
 * Leaves the entries outside the region as they are, so that one grid can serve a whole batch. From the top of a run
 * downwards, each particle adds a line: that is several times as fast as `heightsAlong`.
 */
export function fillHeights(grid: Float32Array, frame: GridFrame, state: State): void {
  const { layout } = state;
  const { perLine, base } = layout.tileSet.heights;
  const slope = (base(0, 1) - base(0, 0)) | 0;
  const stride = frame.stride | 0;
  for (const { boundary, low, count } of frame.runs) {
    const inner = withinColumns(layout, boundary);
    const row = state.particleRow(inner);
    const lowestBit = (low + layout.levelsLeft(inner)) | 0;
    let height = heightsAlong(state, boundary, low + count - 1, 1)[0] | 0;
    let at = frame.indexOf(boundary, low + count - 1) | 0;
    grid[at] = height;
    const end = Math.max(0, lowestBit);
    for (let bit = lowestBit + count - 2; bit >= end; ) {
      const word = bit >> 5 < row.length ? row[bit >> 5] | 0 : 0;
      for (const wordEnd = Math.max(end, bit & ~31); bit >= wordEnd; bit--) {
        height = (height + (perLine & -((word >> bit) & 1)) - slope) | 0;
        at = (at - stride) | 0;
        grid[at] = height;
      }
    }
    // Only the tip of a cell lies below the lowest site.
    if (lowestBit < 0) grid[frame.indexOf(boundary, low)] = heightsAlong(state, boundary, low, 1)[0];
  }
}

/** NaN outside the region. */
export function meanHeights(frame: GridFrame, probabilities: Probabilities): Float64Array {
  const grid = new Float64Array(frame.size).fill(Number.NaN);
  for (const { boundary, low, count } of frame.runs) {
    const start = frame.indexOf(boundary, low);
    for (const [index, mean] of heightsAlong(probabilities, boundary, low, count).entries())
      grid[start + frame.stride * index] = mean;
  }
  return grid;
}

/** The sites that a tile at height 0 covers. Of a site that is two triangles, only the right one counts. */
function sitesUnder(layout: Layout, column: number, colour: TileColour): [boundary: number, height: number][] {
  if (colour === 'black') return [[column + 1, 0]];
  const end: [number, number] = [column + 1, isDropping(colour) ? -1 : 0];
  return layout.cellsPerSite(column + 1) === 1 ? [[column, 0], end] : [[column, 0]];
}

function* coloursByColumn(layout: Layout): Generator<[column: number, colour: TileColour]> {
  for (let column = 0; column < layout.columns; column++)
    for (const colour of coloursInColumn(layout, column)) yield [column, colour];
}

export function tileFrame(layout: Layout): GridFrame {
  const runs = [...coloursByColumn(layout)].flatMap(([column, colour]) =>
    placeRuns(layout, column, colour).flatMap(([low, high]) =>
      sitesUnder(layout, column, colour).map(([boundary, shift]) => ({
        boundary,
        low: low + shift,
        count: high - low + 1,
      })),
    ),
  );
  return new GridFrame(layout, runs);
}

export const NO_TILE = -1;

/** For each site, the index among `coloursOf` of the tile that covers it. */
export function fillTiles(grid: Int8Array, frame: GridFrame, state: State): void {
  const { layout } = state;
  const { stride } = frame;
  const colours = coloursOf(layout);
  const heights = new Int32Array(layout.sites);
  grid.fill(NO_TILE);
  for (const [column, colour] of coloursByColumn(layout)) {
    const count = readHeights(state, column, colour, heights);
    const kind = colours.indexOf(colour);
    for (const site of sitesUnder(layout, column, colour)) {
      const start = frame.indexOf(...site);
      for (let index = 0; index < count; index++) grid[start + stride * heights[index]] = kind;
    }
  }
}

/** One grid after another, for each of `coloursOf`: the chance that such a tile covers a site. NaN where none can. */
export function coverProbabilities(frame: GridFrame, probabilities: Probabilities): Float64Array {
  const { layout } = probabilities;
  const { size, stride } = frame;
  const colours = coloursOf(layout);
  const grids = new Float64Array(colours.length * size).fill(Number.NaN);
  for (const { boundary, low, count } of frame.runs)
    for (let index = 0, at = frame.indexOf(boundary, low); index < count; index++, at += stride) grids[at] = 0;
  for (let kind = 1; kind < colours.length; kind++) grids.copyWithin(kind * size, 0, size);
  for (const [column, colour] of coloursByColumn(layout)) {
    const starts = sitesUnder(layout, column, colour).map(
      (site) => colours.indexOf(colour) * size + frame.indexOf(...site),
    );
    for (const [low, high] of placeRuns(layout, column, colour)) {
      for (let height = low; height <= high; height++) {
        const chance = valueInRegion(probabilities, { colour, column, height });
        for (const start of starts) grids[start + stride * height] += chance;
      }
    }
  }
  return grids;
}

/** The most particles that a level can have. */
export const levelWidth = (layout: Layout): number => (layout.isEmptyOutside ? layout.sites : layout.levels);

/** A row for each level, with its particles in ascending order and then NaN. */
export function fillLevels(grid: Float32Array, state: State): void {
  const width = levelWidth(state.layout);
  grid.fill(Number.NaN);
  let start = 0;
  for (const heights of state.eachLevel()) {
    grid.set(heights, start);
    start += width;
  }
}
