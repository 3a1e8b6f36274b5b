/** Traces lines across the visible part of a scene. The top line is line 0. */

import { clamp, niceStride } from '../../common/scalars.ts';
import { isOutside } from '../../math/engine/inside.ts';
import type { Particle } from '../../math/engine/particles.ts';
import { boundariesIn } from '../../math/engine/tiles.ts';
import { boundaryPeriod } from '../../math/engine/vertices.ts';
import { boardLineAt, boardLinesOf } from '../../math/theory/boardLines.ts';
import { mapRect } from './affine.ts';
import { isTooFineToPrint } from './quality.ts';
import type { Scene } from './scene.ts';

/** The half-open range of lines that are visible at a boundary, excluding the frozen ones. */
export function visibleLines(
  { state, layout }: Scene,
  boundary: number,
  [low, high]: readonly [number, number],
): [number, number] {
  const lines = layout.isEmptyOutside ? state.particleCount(boundary) : layout.levelsLeft(boundary);
  if (high < low) return [lines, 0];
  const [atBottom, atTop] = state.linesAbove(boundary, low, 2, high - low + 1);
  // One more on each side: in slow motion a line may come into sight.
  return [Math.max(0, atTop - 1), Math.min(lines, atBottom + 1)];
}

export const heightsOf = (scene: Scene, boundary: number, first: number, count: number): ArrayLike<number> =>
  scene.motion?.lineHeights(boundary, first, count) ?? scene.state.lineHeights(boundary, first, count);

const MAX_LINE_STRIDE = 2000;
const SPARSE_LINE_GAP = 7;
/** Zoomed out, a line is made of straight pieces about this many CSS pixels wide. */
const LINE_PIECE = 3;
const DRAFT_PIECE = 8;

/** Zoomed out, only one line in this many is drawn. */
export function lineStride(scene: Scene): number {
  const { detailed, spacing, pixelRatio, style } = scene;
  // Coloured edges blend into the tiling's colours, which prints well at any size.
  const showsAll = detailed && (style.overlays.decorated || !isTooFineToPrint(scene, spacing));
  return showsAll ? 1 : clamp(niceStride((SPARSE_LINE_GAP * pixelRatio) / spacing), 2, MAX_LINE_STRIDE);
}

/** Zoomed out, lines are read only at boundaries this far apart: whole blocks, a few pixels wide. */
export function boundaryStride({ detailed, layout, projection }: Scene, pixels: number): number {
  if (detailed) return 1;
  const cycle = boundaryPeriod(layout);
  return cycle * Math.ceil(pixels / (cycle * projection.columnWidth));
}

/** The visible boundaries, `stride` apart, from `first` to `last`. */
export function visibleBoundaries(
  { projection, layout }: Scene,
  last: number,
  stride = 1,
  first = boundariesIn(layout)[0],
): number[] {
  const patch = projection.patch();
  const start = Math.max(first, patch.firstColumn - (patch.firstColumn % stride));
  const end = Math.min(last, patch.lastColumn + stride);
  const boundaries = [];
  for (let boundary = start; boundary < end + stride; boundary += stride) boundaries.push(Math.min(boundary, last));
  return patch.firstColumn > last ? [] : boundaries;
}

export interface Tracing {
  /** Where in a level's column a line climbs: 1 at its end, 1/2 in its middle. */
  readonly climbAt: number;
  readonly lastBoundary: number;
  /** Traces only the line through this particle, instead of all visible lines. */
  readonly through?: Particle;
}

/** Appends a point to a path. If the last three points are collinear, the middle one is dropped. */
function extend(path: number[], boundary: number, height: number): void {
  const end = path.length;
  const isCollinear =
    end >= 4 &&
    (path[end - 2] - path[end - 4]) * (height - path[end - 1]) ===
      (path[end - 1] - path[end - 3]) * (boundary - path[end - 2]);
  if (isCollinear) path.length -= 2;
  path.push(boundary, height);
}

/** A single line is traced as finely as the pixels allow. */
function tracingStride(scene: Scene, { through }: Tracing): number {
  return boundaryStride(scene, through ? 1 : (scene.isDraft ? DRAFT_PIECE : LINE_PIECE) * scene.pixelRatio);
}

/** Lines that start and end on the outline are followed one by one. */
function traceBoardLines(scene: Scene, tracing: Tracing): number[][] {
  const { state, layout, projection, detailed } = scene;
  const { climbAt, through } = tracing;
  const [stride, boundariesApart] = [lineStride(scene), tracingStride(scene, tracing)];
  const lines = through
    ? [boardLineAt(state, through.boundary, state.lineHeights(through.boundary, through.line, 1)[0]) ?? []].flat()
    : boardLinesOf(state).filter(({ number }) => number % stride === 0);
  const visible = mapRect(projection.inverse, projection.visibleRect);
  const margin = 2 + boundariesApart;
  return lines.flatMap(({ column, heights: heightsOfLine }) => {
    const heights = heightsOfLine();
    const first = Math.max(column + 1, Math.floor(visible.x) - margin);
    const last = Math.min(column + heights.length - 1, Math.ceil(visible.x + visible.width) + margin);
    const path: number[] = [];
    let [lowest, highest] = [Infinity, -Infinity];
    for (let boundary = first; boundary <= last; boundary++) {
      const isEnd = boundary === first || boundary === last;
      if (!isEnd && boundary % boundariesApart !== 0) continue;
      const [before, height] = [heights[boundary - column - 1], heights[boundary - column]];
      const isLevel = layout.isLevel(boundary - 1);
      const at = isLevel ? boundary - 1 + climbAt : boundary + 1 - climbAt;
      if (isLevel && (detailed || isEnd)) extend(path, at, before);
      extend(path, at, height);
      lowest = Math.min(lowest, before, height);
      highest = Math.max(highest, before, height);
    }
    return highest > visible.y - margin && lowest < visible.y + visible.height + margin ? [path] : [];
  });
}

/** Each line's path, from the level where it stops being frozen. Boundaries and heights alternate. */
export function traceLines(scene: Scene, tracing: Tracing): number[][] {
  const { layout, state, projection, detailed } = scene;
  if (layout.isEmptyOutside) return traceBoardLines(scene, tracing);
  const { climbAt, lastBoundary } = tracing;
  const only = tracing.through?.line;
  const boundaries = visibleBoundaries(scene, lastBoundary, tracingStride(scene, tracing));
  const stride = only === undefined ? lineStride(scene) : 1;
  let [first, end] = only === undefined ? [Infinity, 0] : [only, only + 1];
  const patch = projection.patch(2 + stride);
  for (const boundary of only === undefined ? boundaries : []) {
    const [from, to] = visibleLines(scene, boundary, patch.heightsAt(boundary));
    first = Math.min(first, from - (from % stride));
    end = Math.max(end, to);
  }
  const count = Math.max(0, Math.ceil((end - first) / stride));
  const paths = Array.from({ length: count }, (): number[] => []);
  let previous: ArrayLike<number> | undefined;
  const endedLines = new Set<number>();
  for (const boundary of count > 0 ? boundaries : []) {
    const heights =
      stride === 1 ? heightsOf(scene, boundary, first, count) : state.lineHeights(boundary, first, count, stride);
    const climbs = detailed && layout.isLevel(boundary - 1);
    const at = climbs ? boundary - 1 + climbAt : boundary + (detailed ? 1 - climbAt : 0);
    for (let index = 0; index < count; index++) {
      const line = first + index * stride;
      if (line >= layout.levelsLeft(boundary)) break;
      const path = paths[index];
      // A line ends at its first site outside the outline, and is assumed not to come back.
      if (scene.outline && isOutside(layout, boundary, heights[index])) {
        const climbsIn = previous !== undefined && previous[index] !== heights[index];
        const startsOutside = path.length === 0 && !climbsIn;
        const hasEnded = endedLines.has(line) || startsOutside;
        endedLines.add(line);
        if (hasEnded) continue;
      }
      if (!detailed && previous && path.length === 0) path.push(layout.columnOfLevel(line + 1) + climbAt, -1 - line);
      if (climbs && previous) extend(path, at, previous[index]);
      extend(path, at, heights[index]);
    }
    previous = heights;
  }
  // A line that starts in the last column and does not climb there crosses no tile.
  const isOnTiles = climbAt < 1;
  const isPoint = (path: number[]): boolean => path.every((value, at) => value === path[at % 2]);
  return paths.map((path) => (isOnTiles && isPoint(path) ? [] : path));
}
