/** A snapshot in one transferable buffer: its rows, then its pyramid. */
import type { Layout } from '../../math/engine/layout.ts';
import { State, stateWords } from '../../math/engine/state.ts';
import { Probabilities } from '../../math/theory/probabilities.ts';
import { Pyramid, pyramidBytes } from '../../picture/texels/pyramid.ts';

export interface Snapshot<Rows extends State | Probabilities> {
  readonly field: Rows;
  readonly pyramid: Pyramid;
}

const probabilityCount = (layout: Layout): number => 2 * layout.columns * layout.sites;

export const sampleBytes = (layout: Layout): number => 4 * stateWords(layout) + pyramidBytes(layout);
export const probabilityBytes = (layout: Layout): number => 4 * probabilityCount(layout) + pyramidBytes(layout);

export function sampleIn(buffer: ArrayBuffer, layout: Layout): Snapshot<State> {
  const field = new State(layout, new Uint32Array(buffer, 0, stateWords(layout)));
  return { field, pyramid: new Pyramid(field, new Uint8Array(buffer, field.words.byteLength)) };
}

export function probabilitiesIn(buffer: ArrayBuffer, layout: Layout): Snapshot<Probabilities> {
  const field = new Probabilities(layout, new Float32Array(buffer, 0, probabilityCount(layout)));
  return { field, pyramid: new Pyramid(field, new Uint8Array(buffer, field.values.byteLength)) };
}
