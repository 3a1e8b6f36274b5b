import { countBits, hasBit, lowBits, lowestBit, popcount, raisedWord } from './bits.ts';
import { particleMask } from './inside.ts';
import type { Layout } from './layout.ts';

export const stateWords = (layout: Layout): number => 2 * layout.storedColumns * layout.rowWords;

/** Anything that gives a value, from 0 to 1, to each place for a tile: a sample, or the exact probabilities. */
export interface TileField {
  readonly layout: Layout;
  valueAt(column: number, drops: boolean, height: number): number;
}

/** A field that also counts the lines above a site: exactly for a sample, and on average for the probabilities. */
export interface LineField<Counts extends Int32Array | Float64Array = Int32Array | Float64Array> extends TileField {
  linesAbove(boundary: number, first: number, count?: number, stride?: number): Counts;
}

/**
 * A sample at one step. Each column has two rows of `layout.rowWords` words: the tiles that stay at their height
 * (red, yellow), then those that drop (blue, green). On each boundary the lines are numbered from the top one, which is
 * line 0. A line keeps its number all along, unless lines start and end on an outline.
 *
 * A polygon that is still being filled also holds the column on the left of its first boundary. That column's tiles
 * give the boundary's particles, and are not shown yet.
 */
export class State implements LineField<Int32Array> {
  constructor(
    readonly layout: Layout,
    readonly words: Uint32Array,
  ) {}

  rowStart(column: number, drops: boolean): number {
    return (2 * column + (drops ? 1 : 0)) * this.layout.rowWords;
  }

  row(column: number, drops: boolean): Uint32Array {
    const start = this.rowStart(column, drops);
    return this.words.subarray(start, start + this.layout.rowWords);
  }

  valueAt(column: number, drops: boolean, height: number): number {
    const { columns, rowWords } = this.layout;
    const bit = this.layout.bitOf(column, drops, height);
    if (column < 0 || column >= columns || bit < 0 || bit >= 32 * rowWords) return 0;
    return (this.words[this.rowStart(column, drops) + (bit >> 5)] >>> (bit & 31)) & 1;
  }

  /** The particles of a boundary as bits. Bit 0 is its lowest site. */
  particleRow(boundary: number): Uint32Array {
    const { layout } = this;
    const sites = layout.levelsLeft(boundary) + layout.betasRight(boundary);
    const row = new Uint32Array(Math.ceil(sites / 32));
    if (boundary === 0 || boundary < layout.firstBoundary) return row;
    if (boundary > layout.storedColumns) return row.map((_, word) => lowBits(layout.levelsLeft(boundary) - 32 * word));
    // No beta column has passed a waiting level, so the level's copy is the level itself.
    if (boundary > layout.columns && !layout.isLevel(boundary - 1)) return this.particleRow(boundary - 1);
    const stays = this.row(boundary - 1, false);
    const drops = this.row(boundary - 1, true);
    const afterLevel = layout.isLevel(boundary - 1);
    const mask = particleMask(layout, boundary);
    for (let word = 0; word < row.length; word++) {
      row[word] = afterLevel
        ? ~(raisedWord(stays, word) | drops[word]) & (mask ? mask[word] : lowBits(sites - 32 * word))
        : stays[word] | drops[word];
    }
    return row;
  }

  particleCount(boundary: number): number {
    return this.layout.isEmptyOutside ? countBits(this.particleRow(boundary)) : this.layout.levelsLeft(boundary);
  }

  hasParticle(boundary: number, height: number): boolean {
    return hasBit(this.particleRow(boundary), height + this.layout.levelsLeft(boundary));
  }

  /** The heights of a boundary's particles, sorted ascending. */
  particles(boundary: number): number[] {
    return Array.from(this.lineHeights(boundary, 0, this.particleCount(boundary))).reverse();
  }

  /** The particles of each level in turn, lowest level first. A level that is not drawn yet has none. */
  *eachLevel(): Generator<Int32Array> {
    for (let level = 1; level <= this.layout.levels; level++) {
      const boundary = this.layout.columnOfLevel(level) + 1;
      yield this.lineHeights(
        boundary,
        0,
        boundary < this.layout.firstBoundary ? 0 : this.particleCount(boundary),
      ).reverse();
    }
  }

  levels(): number[][] {
    return Array.from(this.eachLevel(), (heights) => Array.from(heights));
  }

  /** The heights at which `count` lines cross a boundary: line `first`, and every `stride`-th one below it. */
  lineHeights(boundary: number, first: number, count: number, stride = 1): Int32Array {
    const row = this.particleRow(boundary);
    const lowest = -this.layout.levelsLeft(boundary);
    const heights = new Int32Array(count);
    let found = 0;
    let line = 0;
    for (let word = row.length - 1; word >= 0 && found < count; word--) {
      let bits = row[word] | 0;
      const here = popcount(bits);
      if (line + here <= first + found * stride) {
        line += here;
        continue;
      }
      for (; bits !== 0 && found < count; line++) {
        const bit = 31 - Math.clz32(bits);
        if (line === first + found * stride) heights[found++] = lowest + 32 * word + bit;
        bits ^= 1 << bit;
      }
    }
    for (; found < count; found++) heights[found] = -1 - first - found * stride;
    return heights;
  }

  /** How many lines cross a boundary at or above each of `count` heights, from `first` upwards in steps of `stride`. */
  linesAbove(boundary: number, first: number, count = 1, stride = 1): Int32Array {
    const row = this.particleRow(boundary);
    const { isEmptyOutside } = this.layout;
    const bitOfZero = this.layout.levelsLeft(boundary);
    const particles = isEmptyOutside ? countBits(row) : bitOfZero;
    const counts = new Int32Array(count);
    let word = 0;
    let below = 0;
    for (let index = 0; index < count; index++) {
      const bit = first + index * stride + bitOfZero;
      while (word < row.length && 32 * (word + 1) <= bit) below += popcount(row[word++]);
      const partial = word < row.length ? popcount(row[word] & lowBits(bit - 32 * word)) : 0;
      counts[index] = particles - below - partial - (isEmptyOutside ? 0 : Math.min(0, bit));
    }
    return counts;
  }

  /** The height of a level's leftmost particle: a particle of TASEP. */
  leftmost(level: number): number {
    const column = this.layout.columnOfLevel(level);
    if (column >= this.layout.storedColumns) return -level;
    // Below its leftmost particle, a level has only blue tiles.
    const blue = this.row(column, true);
    let word = 0;
    while (blue[word] === 0xffffffff) word++;
    return 32 * word + lowestBit(~blue[word]) - level;
  }
}
