/**
 * Which particle's clock rings next. No times are needed: a unit of time holds a Poisson number of rings, and each ring
 * picks a particle in proportion to its rate. A ring is a pure function of (seed, step, its number), and uses only +, *
 * and /. Saved samples depend on every operation here: none may change.
 */

import { memoizedByObject } from '../../../common/lazy.ts';
import { digitWord, meetingKey, type SeedKey } from '../../engine/coins.ts';
import { type Model, totalRate } from '../../engine/model.ts';
import { aliasTable, poissonQuantile } from './distributions.ts';

/** Levels are numbered from 1, so no meeting has this key. */
const NO_LEVEL = 0;
/** The rings are numbered from 0, and this number stands for their count. */
const COUNT_WORD = -1;

export const BATCH = 2048;
const places = new Float64Array(BATCH);
const cells = new Int32Array(BATCH);

/** Uniform on [0, 1), with 53 bits. */
const uniformAt = (low: number, high: number, word: number): number =>
  ((digitWord(low, high, word, 0) >>> 5) * 2 ** 26 + (digitWord(low, high, word, 1) >>> 6)) / 2 ** 53;

/** Particles are numbered as the cells of a `CubeStack` with this many levels. Its first row is a border. */
export const cellOf = (levels: number, level: number, line: number): number => (line + 1) * levels + level;

class Clocks {
  private readonly countAt: (uniform: number) => number;
  /** The chance that a column of the alias table keeps its own level. */
  private readonly thresholds: Float64Array;
  /** For the two halves of each column: their level, where they start, and the level's particles per unit of width. */
  private readonly levels: Int32Array;
  private readonly starts: Float64Array;
  private readonly densities: Float64Array;

  constructor(model: Model) {
    const { rates = [] } = model;
    const { thresholds, aliases } = aliasTable(rates.map((rate, index) => rate * (index + 1)));
    const halves = thresholds.flatMap((threshold, column) => [
      { level: column + 1, start: column, width: threshold },
      { level: aliases[column] + 1, start: column + threshold, width: 1 - threshold },
    ]);
    this.countAt = poissonQuantile(totalRate(model));
    this.thresholds = Float64Array.from(thresholds);
    this.levels = Int32Array.from(halves, ({ level }) => level);
    this.starts = Float64Array.from(halves, ({ start }) => start);
    this.densities = Float64Array.from(halves, ({ level, width }) => level / width);
  }

  /** The number of rings on the way to a step from the one before. */
  ringCount(key: SeedKey, step: number): number {
    return this.countAt(uniformAt(meetingKey(key, 0, NO_LEVEL, step), meetingKey(key, 1, NO_LEVEL, step), COUNT_WORD));
  }

  /**
   * The particles of that step's rings [first, end), but at most `BATCH` of them. The next call reuses the array. One
   * number gives a ring its column, then that column's half, and then its particle. Three short loops take half the
   * time of a long one, because the processor overlaps more rings.
   */
  pick(key: SeedKey, step: number, first: number, end: number): Int32Array {
    const { thresholds, levels, starts, densities } = this;
    const low = meetingKey(key, 0, NO_LEVEL, step);
    const high = meetingKey(key, 1, NO_LEVEL, step);
    const columns = thresholds.length;
    const count = Math.min(BATCH, end - first);
    for (let ring = 0; ring < count; ring++) places[ring] = uniformAt(low, high, first + ring) * columns;
    for (let ring = 0; ring < count; ring++) {
      const column = places[ring] | 0;
      // A comparison would be a branch that the processor cannot predict.
      cells[ring] = 2 * column + ((places[ring] - column - thresholds[column] + 1) | 0);
    }
    for (let ring = 0; ring < count; ring++) {
      const half = cells[ring];
      const level = levels[half];
      cells[ring] = cellOf(columns, level, Math.min(level - 1, ((places[ring] - starts[half]) * densities[half]) | 0));
    }
    return cells.subarray(0, count);
  }
}

export const clocksOf = memoizedByObject((model: Model) => new Clocks(model));
