import { hasBit } from '../engine/bits.ts';
import { particleMask } from '../engine/inside.ts';
import type { Layout } from '../engine/layout.ts';
import type { LineField } from '../engine/state.ts';

/** The exact chance of every tile at one step: laid out like a State, with a number in place of each bit. */
export class Probabilities implements LineField<Float64Array> {
  constructor(
    readonly layout: Layout,
    readonly values: Float32Array | Float64Array,
  ) {}

  row(column: number, drops: boolean): Float32Array | Float64Array {
    const start = (2 * column + (drops ? 1 : 0)) * this.layout.sites;
    return this.values.subarray(start, start + this.layout.sites);
  }

  valueAt(column: number, drops: boolean, height: number): number {
    const { columns, sites } = this.layout;
    const index = this.layout.bitOf(column, drops, height);
    if (column < 0 || column >= columns || index < 0 || index >= sites) return 0;
    return Math.min(1, Math.max(0, this.values[(2 * column + (drops ? 1 : 0)) * sites + index]));
  }

  /** The mean of `State.linesAbove`. */
  linesAbove(boundary: number, first: number, count = 1, stride = 1): Float64Array {
    const { layout } = this;
    const means = new Float64Array(count);
    const lowest = -layout.levelsLeft(boundary);
    let height = layout.betasRight(boundary);
    let above = 0;
    const mask = particleMask(layout, boundary);
    for (let index = count - 1; index >= 0; index--) {
      const wanted = first + index * stride;
      for (; height > Math.max(wanted, lowest); height--) {
        if (boundary === 0 || (mask && !hasBit(mask, height - 1 - lowest))) continue;
        const ending = this.valueAt(boundary - 1, false, height - 1) + this.valueAt(boundary - 1, true, height);
        // Past the last column the parallel chain's levels wait, packed: every site holds a particle.
        above += layout.isLevel(boundary - 1) || boundary > layout.columns ? 1 - ending : ending;
      }
      means[index] = above + (mask ? 0 : Math.max(0, lowest - wanted));
    }
    return means;
  }
}
