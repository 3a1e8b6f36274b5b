/**
 * The share of the area that each kind of tile covers, on a grid of texels: what a zoomed-out picture shows.
 * A texel at `scale` covers 2^scale sites of each boundary in a run of whole blocks, so no stripes can alias.
 */
import { wordAt } from '../model/bits.ts';
import type { Layout } from '../model/layout.ts';
import { State } from '../model/state.ts';
import type { Chances } from '../theory/chances.ts';

export type Field = State | Chances;

/** A window of texels: x counts along a boundary from its lowest site, y across boundaries. */
export interface Window {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** RGBA bytes: red, blue, yellow, green; and where there are black tiles: pale red, pale blue, black, unused. */
export type Planes = Uint8Array[];

export const planeCount = (layout: Layout): number => (layout.model.levelsPerBlock > 1 ? 2 : 1);

/** The number of boundaries after which the pattern of columns repeats. */
export const cycleOf = (layout: Layout): number => (layout.model.shape === 'lozenges' ? 1 : layout.period);

/** Wide blocks are merged later than sites are, which keeps texels roughly square. */
export function boundariesPerTexel(layout: Layout, scale: number): number {
  const cycle = cycleOf(layout);
  return cycle * 2 ** Math.max(0, scale - (cycle > 6 ? 2 : cycle > 3 ? 1 : 0));
}

export const wholeWindow = (layout: Layout, scale: number): Window => ({
  x: 0,
  y: 0,
  width: Math.ceil(layout.sites / 2 ** scale),
  height: Math.ceil((layout.columns + 1) / boundariesPerTexel(layout, scale)),
});

/** From 0 on a block's first level to 1 on its last. */
export const paleness = (layout: Layout, column: number): number =>
  cycleOf(layout) > 2 ? (column % layout.period) / (layout.period - 2) : 0;

/** The four tiles that can cover a site of a boundary. Bit `site + shift` of such a row is the one that does. */
export function rowsAround(layout: Layout, boundary: number): { column: number; drops: boolean; shift: number }[] {
  const lowest = -layout.levelsLeft(boundary);
  return [boundary - 1, boundary].flatMap((column) =>
    [false, true].map((drops) => {
      const start = lowest + (drops && column < boundary ? 1 : 0);
      return { column, drops, shift: layout.bitOf(column, drops, start) };
    }),
  );
}

/** Adds up, for one kind of tile, the triangles that it covers in each texel of a row. */
interface Counter {
  add(row: ArrayLike<number>, shift: number, triangles: number): void;
  /** Returns the sums and starts again. */
  take(): ArrayLike<number>;
}

/** Counts the bits of four texels at once, in the bytes of a word. That leaves room for scales up to 2. */
function bitCounter(scale: number, { x, width }: Window): Counter {
  const bits = 1 << scale;
  const lanes = 8 >> scale;
  const mask = 0x01010101 * ((1 << bits) - 1);
  const firstWord = (x << scale) >> 5;
  const words = (((x + width) << scale) >> 5) - firstWord + 1;
  const sums = new Int32Array(words * lanes);
  const texels = new Uint8Array(4 * sums.length);
  return {
    add(source, shift, triangles) {
      const row = source as Uint32Array;
      const end = Math.min(words, row.length + 1 - firstWord);
      let carry = wordAt(row, firstWord - 1) >>> 31;
      for (let word = 0; word < end; word++) {
        const stored = wordAt(row, firstWord + word) | 0;
        let counts = shift < 0 ? (stored << 1) | carry : stored;
        carry = stored >>> 31;
        if (counts === 0) continue;
        if (scale > 0) counts = (counts - ((counts >>> 1) & 0x55555555)) | 0;
        if (scale > 1) counts = (counts & 0x33333333) + ((counts >>> 2) & 0x33333333);
        for (let lane = 0; lane < lanes; lane++) {
          sums[word * lanes + lane] += Math.imul((counts >>> (lane * bits)) & mask, triangles);
        }
      }
    },
    take() {
      for (let word = 0; word < words; word++) {
        for (let lane = 0; lane < lanes; lane++) {
          const sum = sums[word * lanes + lane];
          for (let byte = 0; byte < 4; byte++) texels[(4 * word + byte) * lanes + lane] = sum >>> (8 * byte);
        }
      }
      sums.fill(0);
      return texels.subarray(x - 4 * lanes * firstWord);
    },
  };
}

function chanceCounter(scale: number, { x, width }: Window): Counter {
  let sums = new Float32Array(width);
  return {
    add(row, shift, triangles) {
      const end = Math.min((x + width) << scale, row.length - shift);
      for (let site = Math.max(x << scale, -shift); site < end; site++) {
        sums[(site >> scale) - x] += triangles * row[site + shift];
      }
    },
    take() {
      const taken = sums;
      sums = new Float32Array(width);
      return taken;
    },
  };
}

function blackRow(field: Field, boundary: number): ArrayLike<number> {
  if (field instanceof State) return field.particleRow(boundary);
  const [red, blue] = [field.row(boundary - 1, false), field.row(boundary - 1, true)];
  const sites = field.layout.levelsLeft(boundary) + field.layout.betasRight(boundary);
  return new Float32Array(sites).map((_, site) => 1 - (site > 0 ? red[site - 1] : 0) - blue[site]);
}

export const FINEST_STORED_SCALE = 2;

/** Fills `planes` with the shares in a window, at a scale of at most FINEST_STORED_SCALE. */
export function countShares(field: Field, scale: number, window: Window, planes: Planes): void {
  const { layout } = field;
  const cycle = cycleOf(layout);
  const counter = (): Counter => (field instanceof State ? bitCounter : chanceCounter)(scale, window);
  const counters = Array.from({ length: 2 * cycle }, counter);
  const black = counter();
  const span = boundariesPerTexel(layout, scale);
  const unit = 255 / (2 * span * 2 ** scale);
  const outputs = planes.map((plane) => new Uint8ClampedArray(plane.buffer, plane.byteOffset, plane.length).fill(0));

  for (let y = 0; y < window.height; y++) {
    const first = (window.y + y) * span;
    for (let boundary = first; boundary < Math.min(first + span, layout.columns + 1); boundary++) {
      for (const { column, drops, shift } of rowsAround(layout, boundary)) {
        if (column < 0 || column >= layout.columns) continue;
        const triangles = layout.isSplit(boundary) ? 1 : 2;
        counters[2 * (column % cycle) + (drops ? 1 : 0)].add(field.row(column, drops), shift, triangles);
      }
      if (layout.hasBlackTiles(boundary)) black.add(blackRow(field, boundary), 0, 2);
    }
    const spread = (sums: ArrayLike<number>, plane: number, channel: number, weight: number): void => {
      if (weight === 0) return;
      const output = outputs[plane];
      for (let x = 0, at = 4 * y * window.width + channel; x < window.width; x++, at += 4) {
        if (sums[x] !== 0) output[at] += sums[x] * weight * unit;
      }
    };
    for (const [index, source] of counters.entries()) {
      const column = index >> 1;
      const pale = layout.isLevel(column) ? paleness(layout, column) : 0;
      const sums = source.take();
      spread(sums, 0, (layout.isLevel(column) ? 0 : 2) + (index & 1), 1 - pale);
      spread(sums, 1, index & 1, pale);
    }
    if (outputs.length > 1) spread(black.take(), 1, 2, 1);
  }
}
