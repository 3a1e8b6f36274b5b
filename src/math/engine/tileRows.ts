/** A sample's tiles in bulk: the same as `tilesOf` with `tileRecord`, in the same order, without an object for each. */

import { lowestBit } from './bits.ts';
import { isDropping, type TileColour } from './colours.ts';
import type { State } from './state.ts';
import { coloursInColumn, placeRuns, tileRecord } from './tiles.ts';

/** The tiles of one colour in one column, by their two coordinates. The arrays are reused for the next row. */
export interface TileRow {
  readonly colour: TileColour;
  readonly first: Int32Array;
  readonly second: Int32Array;
}

/** Writes the heights of a column's tiles of one colour, sorted ascending, and returns how many there are. */
export function readHeights(state: State, column: number, colour: TileColour, heights: Int32Array): number {
  const { layout } = state;
  const isBlack = colour === 'black';
  const row = isBlack ? state.particleRow(column + 1) : state.row(column, isDropping(colour));
  const bitOfZero = isBlack ? layout.levelsLeft(column + 1) : layout.bitOf(column, isDropping(colour), 0);
  let count = 0;
  for (const [low, high] of placeRuns(layout, column, colour)) {
    const endWord = Math.min(row.length, ((high + bitOfZero) >> 5) + 1);
    for (let word = Math.max(0, (low + bitOfZero) >> 5); word < endWord; word++) {
      for (let bits = row[word] | 0; bits !== 0; bits &= bits - 1) {
        const height = 32 * word + lowestBit(bits) - bitOfZero;
        if (height >= low && height <= high) heights[count++] = height;
      }
    }
  }
  return count;
}

export function* tileRows(state: State): Generator<TileRow> {
  const { layout } = state;
  const first = new Int32Array(layout.sites);
  const second = new Int32Array(layout.sites);
  for (let column = 0; column < layout.columns; column++) {
    for (const colour of coloursInColumn(layout, column)) {
      const count = readHeights(state, column, colour, second);
      // Along a column both coordinates are linear in the height.
      const [, firstAtZero, secondAtZero] = tileRecord(layout, { colour, column, height: 0 });
      const [, firstAtOne, secondAtOne] = tileRecord(layout, { colour, column, height: 1 });
      for (let index = 0; index < count; index++) {
        const height = second[index];
        first[index] = firstAtZero + (firstAtOne - firstAtZero) * height;
        second[index] = secondAtZero + (secondAtOne - secondAtZero) * height;
      }
      if (count > 0) yield { colour, first: first.subarray(0, count), second: second.subarray(0, count) };
    }
  }
}
