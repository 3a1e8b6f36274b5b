/** The parts of a sample that a file can hold. */

import type { State } from '../../math/engine/state.ts';
import { heightsAlong, vertexRuns } from '../../math/theory/height.ts';

export const PARTS = ['levels', 'tiles', 'heights', 'counts'] as const;
export type Part = (typeof PARTS)[number];

export const DEFAULT_PARTS: readonly Part[] = ['levels', 'tiles'];

/** The two coordinates and the height of each vertex, a run at a time. */
export function* heightRows(state: State): Generator<[x: Int32Array, y: Int32Array, heights: Int32Array]> {
  const { layout } = state;
  for (const { boundary, low, count } of vertexRuns(layout)) {
    // Along a boundary both coordinates are linear.
    const [first, second] = [low, low + 1].map((site) =>
      layout.tileSet.coordinates.ofVertex(boundary, site, layout.step),
    );
    const along = (axis: 0 | 1): Int32Array =>
      new Int32Array(count).map((_, index) => first[axis] + index * (second[axis] - first[axis]));
    yield [along(0), along(1), heightsAlong(state, boundary, low, count)];
  }
}
