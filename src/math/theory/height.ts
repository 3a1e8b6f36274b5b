import { memoizedByObject } from '../../common/lazy.ts';
import type { Interval } from '../../common/scalars.ts';
import { verticesInside } from '../engine/inside.ts';
import type { Layout } from '../engine/layout.ts';
import type { LineField, State } from '../engine/state.ts';
import { vertexBoundaries, vertexRange } from '../engine/vertices.ts';
import { boardHeightsOf } from './boardHeights.ts';

/** The height at the vertex just below site (boundary, height), given how many lines cross above that vertex. */
export function heightAt({ model }: Layout, boundary: number, height: number, linesAbove: number): number {
  const { perLine, base } = model.region.tileSet.heights;
  return perLine * linesAbove + base(boundary, height);
}

/** The heights on the edge of the region run from 0 to this. */
export const maxHeight = (layout: Layout): number =>
  Math.max(1, layout.tileSet.heights.max(layout.step, layout.levelsLeft(layout.columns)));

/** No line passes between the last boundaries and the tips beyond them. */
export const withinColumns = ({ columns, firstBoundary }: Layout, boundary: number): number =>
  Math.min(columns, Math.max(firstBoundary, boundary));

/** The heights at `count` vertices of a boundary, from `first` upwards in steps of `stride`. */
export function heightsAlong<Heights extends Int32Array | Float64Array>(
  field: LineField<Heights>,
  boundary: number,
  first: number,
  count: number,
  stride = 1,
): Heights {
  const { layout } = field;
  const board = layout.isEmptyOutside ? boardHeightsOf(field) : undefined;
  const lines = board
    ? board.linesAbove(boundary, first, count, stride)
    : field.linesAbove(withinColumns(layout, boundary), first, count, stride);
  const { perLine, base } = layout.tileSet.heights;
  const start = heightAt(layout, boundary, first, 0) - (board ? heightAt(layout, ...board.origin, 0) : 0);
  const slope = base(boundary, first + stride) - base(boundary, first);
  for (let index = 0; index < count; index++) lines[index] = perLine * lines[index] + start + slope * index;
  return lines;
}

/** A run of vertices on one boundary. */
export interface VertexRun {
  readonly boundary: number;
  readonly low: number;
  readonly count: number;
}

/** The vertices that have a height. */
export function* vertexRuns(layout: Layout): Generator<VertexRun> {
  const { outline, isEmptyOutside } = layout;
  const [first, last] = vertexBoundaries(layout);
  for (let boundary = first; boundary <= last; boundary++) {
    const runs = outline && isEmptyOutside ? verticesInside(outline, boundary) : [vertexRange(layout, boundary)];
    for (const [low, high] of runs) if (low <= high) yield { boundary, low, count: high - low + 1 };
  }
}

/** An interval that holds every height of a sample. */
export const heightRange = memoizedByObject((state: State): Interval => {
  const { layout } = state;
  const { overshoot } = layout.tileSet.heights;
  if (!layout.isEmptyOutside) return [0 - overshoot, maxHeight(layout) + overshoot];
  let [min, max] = [0, 1];
  for (const { boundary, low, count } of vertexRuns(layout)) {
    for (const height of heightsAlong(state, boundary, low, count)) {
      min = Math.min(min, height);
      max = Math.max(max, height);
    }
  }
  return [min, max];
});

export const isHeightManyValued = (state: State): boolean =>
  state.layout.isEmptyOutside && boardHeightsOf(state).isManyValued;
