import { lowestBit } from '../model/bits.ts';
import { State } from '../model/state.ts';
import { type Field, rowsAround, type Window } from './shares.ts';

/**
 * One RGBA texel for each site of a window: how much of it is covered by the tile that stays or drops on its left,
 * and by the one that stays or drops on its right. Sites outside the region are all 255.
 */
export function writeSites(field: Field, window: Window, bytes: Uint8Array): void {
  const { layout } = field;
  bytes.fill(255, 0, 4 * window.width * window.height);
  for (let y = 0; y < window.height; y++) {
    const boundary = window.y + y;
    if (boundary < 0 || boundary > layout.columns) continue;
    const first = Math.max(0, window.x);
    const end = Math.min(layout.levelsLeft(boundary) + layout.betasRight(boundary), window.x + window.width);
    if (end <= first) continue;
    const origin = 4 * (y * window.width - window.x);
    bytes.fill(0, origin + 4 * first, origin + 4 * end);
    for (const [channel, { column, drops, shift }] of rowsAround(layout, boundary).entries()) {
      if (column < 0 || column >= layout.columns) continue;
      const row = field.row(column, drops);
      const low = Math.max(0, first + shift);
      const start = origin + channel - 4 * shift;
      if (!(field instanceof State)) {
        for (let at = low; at < end + shift; at++) bytes[start + 4 * at] = Math.max(0, 255 * row[at] + 0.5);
        continue;
      }
      for (let word = low >> 5; 32 * word < end + shift; word++) {
        for (let bits = row[word] | 0; bits !== 0; bits &= bits - 1) {
          const at = 32 * word + lowestBit(bits);
          if (at >= low && at < end + shift) bytes[start + 4 * at] = 255;
        }
      }
    }
  }
}
