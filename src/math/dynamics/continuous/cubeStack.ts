/**
 * The particles as columns of cubes: each is as high as its particle has jumped. A row of cells holds one line, level
 * after level, so the particles that a jump pushes are neighbours in memory.
 */

import { formatCount } from '../../../common/formatCount.ts';
import type { Particle } from '../../engine/particles.ts';
import { layLevel } from '../../engine/patterns/layLevel.ts';
import type { State } from '../../engine/state.ts';
import { cellOf } from './clocks.ts';

/**
 * Below every column, and below the -1 that a blocked particle pushes. So the border blocks no jump and ends every
 * push.
 */
const BORDER = -2;

export class CubeStack {
  /** The model's limits keep every column below 2¹⁵, and half the memory is half the misses of the cache. */
  private readonly heights: Int16Array;

  /** The particles start packed. */
  constructor(private readonly levels: number) {
    this.heights = new Int16Array(cellOf(levels, levels + 2, levels)).fill(BORDER);
    this.read();
  }

  particleAt(cell: number): Particle {
    const line = Math.floor((cell - 1) / this.levels) - 1;
    return { boundary: cell - cellOf(this.levels, 0, line), line };
  }

  /** Rings each of the particles' clocks in turn. Returns how many jumps that makes. */
  ring(cells: Int32Array): number {
    const { heights } = this;
    // The particle that can block another is one level lower, on the line above.
    const toBlocker = cellOf(this.levels, 1, 1) - cellOf(this.levels, 0, 0);
    let jumps = 0;
    for (let index = 0; index < cells.length; index++) {
      const first = cells[index];
      const height = heights[first];
      // Whether a particle is blocked is as good as random, so bit tricks stand in for that branch.
      const room = heights[first - toBlocker] - height;
      const jump = (room | -room) >>> 31;
      const pushedHeight = height | (jump - 1);
      heights[first] = height + jump;
      let cell = first + 1;
      while (heights[cell] === pushedHeight) heights[cell++] = height + 1;
      jumps += jump + cell - first - 1;
    }
    return jumps;
  }

  /** Takes the particles of a state, or packed ones. */
  read(state?: State): void {
    for (let level = 1; level <= this.levels; level++) {
      const sites = state?.lineHeights(level, 0, level);
      for (let line = 0; line < level; line++)
        this.heights[cellOf(this.levels, level, line)] = sites ? sites[line] + 1 + line : 0;
    }
  }

  /** Replaces the state's tiles. */
  write(state: State): State {
    const { levels, heights } = this;
    const { time: end } = state.layout;
    if (heights[cellOf(levels, levels, 0)] > end)
      throw new Error(`a particle has passed site ${formatCount(end)}, against odds of 10²⁰ to 1. Take another seed`);
    state.words.fill(0);
    let below = new Int32Array(0);
    for (let level = 1; level <= levels; level++) {
      const positions = new Int32Array(level);
      for (let line = 0; line < level; line++)
        positions[level - 1 - line] = heights[cellOf(levels, level, line)] - 1 - line;
      layLevel(state.row(level - 1, false), state.row(level - 1, true), positions, below, end);
      below = positions;
    }
    return state;
  }
}
