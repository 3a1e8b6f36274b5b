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
/** Picking many particles before moving any lets the processor overlap the work. */
export const BATCH = 2048;

/** Uniform on [0, 1), with 53 bits. */
const uniformAt = (low: number, high: number, word: number): number =>
  ((digitWord(low, high, word, 0) >>> 5) * 2 ** 26 + (digitWord(low, high, word, 1) >>> 6)) / 2 ** 53;

/** Particles are numbered as the cells of a `CubeStack` with this many levels. Its first row is a border. */
export const cellOf = (levels: number, level: number, line: number): number => (line + 1) * levels + level;

/** Fills `cells` with the particles of the rings from number `first` on. `low` and `high` are the step's key. */
type Picker = (low: number, high: number, first: number, cells: Int32Array) => void;

/**
 * For equal rates, in integers alone. Two triangles of particles make a rectangle of N by N + 1, and each half of a
 * word gives one coordinate, by Lemire's multiplication with rejection (2019).
 */
function uniformPicker(levels: number): Picker {
  const [minRowRest, minColumnRest] = [2 ** 16 % levels, 2 ** 16 % (levels + 1)];
  return (low, high, first, cells) => {
    for (let ring = 0; ring < cells.length; ring++) {
      for (let attempt = 0; ; attempt++) {
        // Marking the arguments as integers keeps the engine from adding them as doubles.
        const word = digitWord(low | 0, high | 0, (first + ring) | 0, attempt);
        const scaledRow = (word >>> 16) * levels;
        const scaledColumn = (word & 0xffff) * (levels + 1);
        if ((scaledRow & 0xffff) < minRowRest || (scaledColumn & 0xffff) < minColumnRest) continue;
        const row = scaledRow >> 16;
        const column = scaledColumn >> 16;
        // All ones in the second triangle. A comparison would be a branch that the processor cannot predict.
        const turned = (row - column) >> 31;
        cells[ring] = cellOf(levels, (row ^ turned) + 1 + (turned & levels), column - (turned & (row + 1)));
        break;
      }
    }
  };
}

/**
 * For any rates. One number gives a ring its column of an alias table, then that column's half, and then its particle.
 */
function weightedPicker(rates: readonly number[]): Picker {
  const { thresholds, aliases } = aliasTable(rates.map((rate, index) => rate * (index + 1)));
  const halves = thresholds.flatMap((threshold, column) => [
    { level: column + 1, start: 0, width: threshold },
    { level: aliases[column] + 1, start: threshold, width: 1 - threshold },
  ]);
  return (low, high, first, cells) => {
    for (let ring = 0; ring < cells.length; ring++) {
      const place = uniformAt(low, high, first + ring) * rates.length;
      const column = place | 0;
      const within = place - column;
      const { level, start, width } = halves[2 * column + ((within - thresholds[column] + 1) | 0)];
      cells[ring] = cellOf(rates.length, level, Math.min(level - 1, (((within - start) / width) * level) | 0));
    }
  };
}

class Clocks {
  private readonly cells = new Int32Array(BATCH);
  private readonly countAt: (uniform: number) => number;
  private readonly picker: Picker;

  constructor(model: Model) {
    const { rates = [] } = model;
    this.countAt = poissonQuantile(totalRate(model));
    this.picker = rates.every((rate) => rate === rates[0]) ? uniformPicker(rates.length) : weightedPicker(rates);
  }

  /** The number of rings on the way to a step from the one before. */
  ringCount(key: SeedKey, step: number): number {
    return this.countAt(uniformAt(meetingKey(key, 0, NO_LEVEL, step), meetingKey(key, 1, NO_LEVEL, step), COUNT_WORD));
  }

  /** The particles of that step's rings [first, end), but at most `BATCH` of them. The next call reuses the array. */
  pick(key: SeedKey, step: number, first: number, end: number): Int32Array {
    const cells = this.cells.subarray(0, end - first);
    this.picker(meetingKey(key, 0, NO_LEVEL, step), meetingKey(key, 1, NO_LEVEL, step), first, cells);
    return cells;
  }
}

export const clocksOf = memoizedByObject((model: Model) => new Clocks(model));
