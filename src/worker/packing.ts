/** A snapshot in one transferable buffer: its rows, then its pyramid. */
import type { Layout } from '../model/layout.ts';
import { State, stateWords } from '../model/state.ts';
import { Pyramid, pyramidBytes } from '../summary/pyramid.ts';
import { Chances } from '../theory/chances.ts';

export interface Snapshot<Rows extends State | Chances> {
  readonly field: Rows;
  readonly pyramid: Pyramid;
}

const chanceCount = (layout: Layout): number => 2 * layout.columns * layout.sites;

export const sampleBytes = (layout: Layout): number => 4 * stateWords(layout) + pyramidBytes(layout);
export const chanceBytes = (layout: Layout): number => 4 * chanceCount(layout) + pyramidBytes(layout);

export function sampleIn(buffer: ArrayBuffer, layout: Layout): Snapshot<State> {
  const field = new State(layout, new Uint32Array(buffer, 0, stateWords(layout)));
  return { field, pyramid: new Pyramid(field, new Uint8Array(buffer, field.words.byteLength)) };
}

export function chancesIn(buffer: ArrayBuffer, layout: Layout): Snapshot<Chances> {
  const field = new Chances(layout, new Float32Array(buffer, 0, chanceCount(layout)));
  return { field, pyramid: new Pyramid(field, new Uint8Array(buffer, field.values.byteLength)) };
}
