/** Shares of the whole region at every coarse scale. The workers build it, so zooming out costs the page nothing. */
import type { Layout } from '../model/layout.ts';
import {
  countShares,
  FINEST_STORED_SCALE,
  type Field,
  type Planes,
  planeCount,
  type Window,
  wholeWindow,
} from './shares.ts';

export const COARSEST_SCALE = 8;
const BAND_ROWS = 32;

/** Where a scale's first plane starts; past the coarsest scale, the length of the whole. */
function offsetOf(layout: Layout, scale: number): number {
  let offset = 0;
  for (let finer = FINEST_STORED_SCALE; finer < scale; finer++) {
    const { width, height } = wholeWindow(layout, finer);
    offset += 4 * width * height * planeCount(layout);
  }
  return offset;
}

export const pyramidBytes = (layout: Layout): number => offsetOf(layout, COARSEST_SCALE + 1);

function halve(source: Uint8Array, from: Window, target: Uint8Array, to: Window): void {
  const wordsOf = (bytes: Uint8Array): Int32Array => new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const [fine, coarse] = [wordsOf(source), wordsOf(target)];
  const texel = (x: number, y: number): number => (x < from.width && y < from.height ? fine[y * from.width + x] : 0);
  for (let y = 0; y < to.height; y++) {
    for (let x = 0; x < to.width; x++) {
      // Two channels at a time. Rounding ties up and down in turn keeps the mean true.
      let even = 0x00010001 << ((x + y) & 1);
      let odd = even;
      for (let corner = 0; corner < 4; corner++) {
        const channels = texel(2 * x + (corner & 1), 2 * y + (corner >> 1));
        even += channels & 0x00ff00ff;
        odd += (channels >>> 8) & 0x00ff00ff;
      }
      coarse[y * to.width + x] = ((even >>> 2) & 0x00ff00ff) | (((odd >>> 2) & 0x00ff00ff) << 8);
    }
  }
}

export class Pyramid {
  /** Fine scales that were counted whole. */
  private readonly counted: Planes[] = [];

  constructor(
    readonly field: Field,
    private readonly bytes: Uint8Array,
  ) {}

  /** Fills the bytes, pausing often. */
  *build(): Generator<void> {
    const { layout } = this.field;
    const whole = wholeWindow(layout, FINEST_STORED_SCALE);
    for (let y = 0; y < whole.height; y += BAND_ROWS) {
      const band = { ...whole, y, height: Math.min(BAND_ROWS, whole.height - y) };
      const rows = (plane: Uint8Array): Uint8Array =>
        plane.subarray(4 * y * band.width, 4 * (y + band.height) * band.width);
      countShares(this.field, FINEST_STORED_SCALE, band, this.stored(FINEST_STORED_SCALE).map(rows));
      yield;
    }
    for (let scale = FINEST_STORED_SCALE; scale < COARSEST_SCALE; scale++) {
      const targets = this.stored(scale + 1);
      for (const [index, plane] of this.stored(scale).entries()) {
        halve(plane, wholeWindow(layout, scale), targets[index], wholeWindow(layout, scale + 1));
      }
      yield;
    }
  }

  /** Writes the shares of a window, which must lie inside the whole, into `planes`. */
  read(scale: number, window: Window, planes: Planes): void {
    const whole = wholeWindow(this.field.layout, scale);
    const { width } = whole;
    if (scale < FINEST_STORED_SCALE && !this.counted[scale]) {
      if (window.width < width || window.height < whole.height) {
        countShares(this.field, scale, window, planes);
        return;
      }
      // The other fitted panes will want the same.
      this.counted[scale] = planes.map((plane) => new Uint8Array(plane.length));
      countShares(this.field, scale, whole, this.counted[scale]);
    }
    for (const [index, plane] of (this.counted[scale] ?? this.stored(scale)).entries()) {
      for (let y = 0; y < window.height; y++) {
        const start = 4 * ((window.y + y) * width + window.x);
        planes[index].set(plane.subarray(start, start + 4 * window.width), 4 * y * window.width);
      }
    }
  }

  private stored(scale: number): Planes {
    const { layout } = this.field;
    const { width, height } = wholeWindow(layout, scale);
    return Array.from({ length: planeCount(layout) }, (_, index) => {
      const start = offsetOf(layout, scale) + 4 * width * height * index;
      return this.bytes.subarray(start, start + 4 * width * height);
    });
  }
}
