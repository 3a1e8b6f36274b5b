/** The difference of two samples' heights, in lines. */

import type { State } from '../../../math/engine/state.ts';
import { sitesIn } from '../../../math/engine/tiles.ts';
import { withinColumns } from '../../../math/theory/height.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Backdrop, Scene, VertexField } from '../../scene/scene.ts';
import type { TileColours } from '../../scene/style.ts';
import { differenceColour, LINES_EACH_WAY } from './detail.ts';

export const differenceField = (first: State, second: State): VertexField => ({
  identity: [first, second],
  range: [-LINES_EACH_WAY, LINES_EACH_WAY],
  valuesAt(boundary, ...heights) {
    const [own, other] = [first, second].map((state) =>
      state.linesAbove(withinColumns(first.layout, boundary), ...heights),
    );
    for (let index = 0; index < own.length; index++) own[index] -= other[index];
    return own;
  },
});

/** A vector file has no shader. With all detail, the backdrop is only the ground on which `drawDifference` paints. */
export function differenceBackdrop({ state, sample, style, allDetail }: Scene, second: State): Backdrop {
  if (!allDetail) return { type: 'vertexField', vertexField: differenceField(state, second), ramp: style.signedRamp };
  const level = Object.keys(style.tiles).map((name) => [name, differenceColour(style, 0)]);
  return { type: 'tiles', source: sample, colours: Object.fromEntries(level) as TileColours };
}

/** A strip one column wide, round the vertices of a boundary from below the site `low` to below the site `high`. */
const stripCorners = (boundary: number, low: number, high: number): number[] =>
  [
    [boundary - 0.5, low - 0.75],
    [boundary + 0.5, low - 1.25],
    [boundary + 0.5, high - 0.25],
    [boundary - 0.5, high + 0.25],
  ].flat();

export function drawDifference(pen: Pen, { state, projection, layout, style }: Scene, second: State): void {
  const field = differenceField(state, second);
  const patch = projection.patch();
  const strips: { lines: number; corners: number[] }[] = [];
  const lastBoundary = Math.min(layout.columns, patch.lastColumn);
  for (let boundary = Math.max(layout.firstBoundary, patch.firstColumn); boundary <= lastBoundary; boundary++) {
    const [low, high] = sitesIn(layout, patch, boundary);
    const values = field.valuesAt(boundary, low, Math.max(0, high - low + 1), 1);
    for (let start = 0, end = 0; end < values.length; end++) {
      const lines = values[start];
      if (values[end + 1] === lines) continue;
      if (lines !== 0) strips.push({ lines, corners: stripCorners(boundary, low + start, low + end) });
      start = end + 1;
    }
  }
  // Strips of one colour become one path, and so have no seams.
  for (const { lines, corners } of strips.sort((one, other) => one.lines - other.lines))
    pen.quad(projection.points(corners), differenceColour(style, lines));
}
