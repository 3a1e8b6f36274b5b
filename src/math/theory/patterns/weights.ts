/** The number and the total weight of the Gelfand-Tsetlin patterns under a row, by Weyl's dimension formula. */

import { productOfPowers } from '../products.ts';

/** All that the product formula needs of a row. A cube is one unit in the sum of a pattern's positions. */
export class PatternsUnder {
  /** For each distance, how many more pairs of particles are that far apart than in a packed row. */
  private readonly extraPairs: Int32Array;

  /** `positions` are sorted ascending. The work grows as the square of their number. */
  constructor(private readonly positions: ArrayLike<number>) {
    const { length } = positions;
    this.extraPairs = new Int32Array(length > 0 ? positions[length - 1] - positions[0] + 1 : 0);
    for (let upper = 1; upper < length; upper++) {
      for (let lower = 0; lower < upper; lower++) this.extraPairs[positions[upper] - positions[lower]]++;
      this.extraPairs[upper] -= length - upper;
    }
  }

  /** How many more cubes the highest pattern has than the lowest. */
  get maxCubes(): number {
    return this.extraPairs.reduce((sum, pairs, distance) => sum + pairs * (distance - 1), 0);
  }

  /** The sum of the lowest pattern's positions under the row, less that of a packed pattern. */
  get lowestArea(): number {
    const { length } = this.positions;
    return Array.from(this.positions).reduce(
      (sum, site, index) => sum + (site + length - index) * (length - 1 - index),
      0,
    );
  }

  get count(): bigint {
    return productOfPowers(this.extraPairs);
  }

  /** The log of the total weight, where the heaviest pattern weighs 1. At q = 1 that is the number of patterns. */
  logWeight(q: number): number {
    return this.sumOverPairs(q, (total) => Math.log(total));
  }

  /** The mean number of cubes above the lowest pattern. */
  meanCubes(q: number): number {
    const fromHeaviest = this.sumOverPairs(q, (total, moment) => moment / total);
    return q > 1 ? this.maxCubes - fromHeaviest : fromHeaviest;
  }

  /** Two particles d apart give the factor 1 + s + … + s^(d-1), where s is q or 1/q, whichever is at most 1. */
  private sumOverPairs(q: number, term: (total: number, moment: number) => number): number {
    const ratio = Math.min(q, 1 / q);
    let [sum, total, moment] = [0, 0, 0];
    for (let distance = 1; distance < this.extraPairs.length; distance++) {
      const power = ratio ** (distance - 1);
      total += power;
      moment += (distance - 1) * power;
      sum += this.extraPairs[distance] * term(total, moment);
    }
    return sum;
  }
}

/** The cubes of the lowest pattern that has a given row on a lower level. `area` is as in a `Tally`. */
export const cubesSoFar = (top: PatternsUnder, lower: PatternsUnder, area: number): number =>
  area + lower.lowestArea - top.lowestArea;

/** The log of the chance that steps of Λ lead from one row to a lower row, through given levels of this `area`. */
export function logChanceOfLevels(top: PatternsUnder, lower: PatternsUnder, area: number, q: number): number {
  const cubes = cubesSoFar(top, lower, area);
  // Counted from the heaviest pattern, so that huge terms cancel exactly, as integers.
  const cubesOff = q > 1 ? top.maxCubes - lower.maxCubes - cubes : cubes;
  return lower.logWeight(q) - top.logWeight(q) - cubesOff * Math.abs(Math.log(q));
}
