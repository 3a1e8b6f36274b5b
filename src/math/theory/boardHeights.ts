/**
 * The height function of a region that has nothing outside its outline. On each stretch of a boundary inside the region,
 * the height is the number of particles above plus a constant. A breadth-first search from stretch to stretch finds the
 * constants. Around a hole with more light cells than dark ones, or fewer, the search meets itself at another height:
 * the height is then many-valued, and is cut along one column.
 */

import { memoizedByObject } from '../../common/lazy.ts';
import { clamp, lerp } from '../../common/scalars.ts';
import { verticesInside } from '../engine/inside.ts';
import type { Outline } from '../engine/outline.ts';
import type { LineField } from '../engine/state.ts';
import { vertexBoundaries } from '../engine/vertices.ts';

/** The vertices `low` to `high` of one boundary. */
interface Stretch {
  readonly boundary: number;
  readonly low: number;
  readonly high: number;
  /** The stretches that a flat edge leads to, each with how much greater its constant is. */
  readonly neighbours: { readonly other: Stretch; readonly rise: number }[];
  constant?: number;
}

/** Every step is linear, so the exact probabilities give the mean height. */
export class BoardHeights<Counts extends Int32Array | Float64Array = Int32Array> {
  isManyValued = false;
  /** The first vertex of the outline, at which no line is counted. */
  readonly origin: readonly [boundary: number, height: number];
  private readonly stretches = new Map<number, Stretch[]>();

  constructor(private readonly state: LineField<Counts>) {
    const outline = state.layout.outline as Outline;
    const [first, last] = vertexBoundaries(state.layout);
    for (let boundary = first; boundary <= last; boundary++) {
      this.stretches.set(
        boundary,
        verticesInside(outline, boundary).map(([low, high]) => ({ boundary, low, high, neighbours: [] })),
      );
      for (const { left, right } of outline.trapezoidsIn(boundary - 1))
        this.connect(boundary - 1, Math.max(left[0], right[0]) + 0.5);
    }
    const all = [...this.stretches.values()].flat();
    for (const stretch of all) if (stretch.constant === undefined) this.searchFrom(stretch);
    this.origin = [all[0].boundary, all[0].high];
  }

  /** Like `State.linesAbove`, but continuous inside the region. Outside, it interpolates between the nearest vertices. */
  linesAbove(wanted: number, first: number, count = 1, stride = 1): Counts {
    const boundary = clamp(wanted, this.origin[0], vertexBoundaries(this.state.layout)[1]);
    const stretches = this.stretches.get(boundary) ?? [];
    if (stretches.length === 0)
      return boundary > this.origin[0]
        ? this.linesAbove(boundary - 1, first, count, stride)
        : (this.particlesAbove(0, first, count).fill(0) as Counts);
    let next = 0;
    return this.particlesAbove(boundary, first, count, stride).map((particles, index) => {
      const vertex = first + index * stride;
      while (next < stretches.length - 1 && stretches[next].high < vertex) next++;
      const [below, above] = [stretches[next - 1], stretches[next]];
      const constant = above.constant ?? 0;
      if (!below || vertex >= above.low) return particles + constant;
      return (
        particles + Math.round(lerp(below.constant ?? 0, constant, (vertex - below.high) / (above.low - below.high)))
      );
    }) as Counts;
  }

  private particlesAbove(boundary: number, first: number, count = 1, stride = 1): Counts {
    return this.state.linesAbove(clamp(boundary, 0, this.state.layout.columns), first, count, stride);
  }

  /** Only a dropping tile takes a line across the flat edge of a column: upwards on a level, and otherwise down. */
  private connect(column: number, vertex: number): void {
    const { state } = this;
    const [left, right] = [column, column + 1].map(
      (boundary) => this.stretches.get(boundary)?.find(({ high }) => high >= vertex) as Stretch,
    );
    const crossing = state.valueAt(column, true, vertex) * (state.layout.isLevel(column) ? 1 : -1);
    const rise = this.particlesAbove(column, vertex)[0] + crossing - this.particlesAbove(column + 1, vertex)[0];
    left.neighbours.push({ other: right, rise });
    right.neighbours.push({ other: left, rise: -rise });
  }

  private searchFrom(start: Stretch): void {
    start.constant = -this.particlesAbove(start.boundary, start.high)[0];
    const reached = [start];
    for (const { neighbours, constant = 0 } of reached) {
      for (const { other, rise } of neighbours) {
        if (other.constant === undefined) {
          other.constant = constant + rise;
          reached.push(other);
        } else if (other.constant !== constant + rise) this.isManyValued = true;
      }
    }
  }
}

export const boardHeightsOf = memoizedByObject((field: LineField) => new BoardHeights(field)) as <
  Counts extends Int32Array | Float64Array,
>(
  field: LineField<Counts>,
) => BoardHeights<Counts>;
