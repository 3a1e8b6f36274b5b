/**
 * Gamma numbers that are the same in every engine: `Math.sqrt` is rounded exactly, and the rest is portable. Links
 * depend on the order in which uniform numbers are taken.
 */

import { digitWord, meetingKey, type SeedKey } from '../coins.ts';
import { portableExp } from '../portableExp.ts';
import { portableLog } from '../portableLog.ts';

/** A uniform number is at least 2⁻⁴⁹. Its power 1 / shape stays in the range of doubles down to this shape. */
export const MIN_SHAPE = 0.05;
/** Beyond this, rounding would show in the test that accepts a number. */
export const MAX_SHAPE = 1e6;

/** Gives each place of a table an independent number of the law Gamma(shape), with unit scale. */
export function gammaNumbers(key: SeedKey, shape: number): (row: number, column: number) => number {
  // A number of a shape below 1 is one of that shape plus 1, times a uniform number to the power 1 / shape.
  const isRaised = shape < 1;
  const centre = (isRaised ? shape + 1 : shape) - 1 / 3;
  const spread = 1 / Math.sqrt(9 * centre);
  let [low, high, taken] = [0, 0, 0];

  /** The place's next number between 0 and 1, with 48 random binary digits. */
  function uniform(): number {
    const upper = digitWord(low, high, taken, 0) >>> 8;
    const lower = digitWord(low, high, taken++, 1) >>> 8;
    return (upper * 2 ** 24 + lower + 0.5) / 2 ** 48;
  }

  /** Marsaglia's polar method. */
  function normal(): number {
    for (;;) {
      const x = 2 * uniform() - 1;
      const y = 2 * uniform() - 1;
      const square = x * x + y * y;
      if (square < 1) return x * Math.sqrt((-2 * portableLog(square)) / square);
    }
  }

  /** Marsaglia and Tsang, "A simple method for generating gamma variables" (2000), for a shape from 1 up. */
  function fromCubedNormal(): number {
    for (;;) {
      const x = normal();
      const root = 1 + spread * x;
      if (root <= 0) continue;
      const cube = root * root * root;
      const trial = uniform();
      const square = x * x;
      const isSurelyAccepted = trial < 1 - 0.0331 * square * square;
      if (isSurelyAccepted || portableLog(trial) < square / 2 + centre * (1 - cube + portableLog(cube)))
        return centre * cube;
    }
  }

  return (row, column) => {
    low = meetingKey(key, 0, row, column);
    high = meetingKey(key, 1, row, column);
    taken = 0;
    const drawn = fromCubedNormal();
    return isRaised ? drawn * portableExp(portableLog(uniform()) / shape) : drawn;
  };
}
