/**
 * The characteristic polynomial P(z, w) of a periodic table: the determinant of its Kasteleyn matrix on a torus
 * (Kenyon, Okounkov and Sheffield, 2006). Up to a sign, the coefficient of z^m w^n is the weight of the torus's tilings
 * with that slope. A transfer matrix sums these weights without subtracting, so even the smallest keeps its digits.
 */

import type { PeriodicTable } from '../../engine/theory.ts';
import { periodOf } from '../../engine/weights/table.ts';
import type { Pair } from './plane.ts';
import { PrecisionError } from './precisionError.ts';

export interface CharacteristicPolynomial {
  /** In z and in w: the period's faces along a row of the table, and down a column. */
  readonly degrees: Pair;
  /** The powers of each term. Those of w change fastest. */
  readonly powers: readonly Pair[];
  /** The logarithm of each term's coefficient, without its sign. */
  readonly logCoefficients: Float64Array;
}

/** Whether a term lies inside the rectangle of all terms' powers, and not on its border. */
export const isInner = ([m, n]: Pair, { degrees }: CharacteristicPolynomial): boolean =>
  m > 0 && m < degrees[0] && n > 0 && n < degrees[1];

/** Smaller sums may have lost terms to underflow. */
const MIN_COEFFICIENT = 1e-290;

/** One way to lay a column of dominoes. The sets of rows are bit masks. */
interface Transition {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  /** The power of z: 1 if a domino crosses from the period's last row to its first. */
  readonly wraps: number;
}

const rowsIn = (set: number, rows: number): number[] =>
  Array.from({ length: rows }, (_, row) => row).filter((row) => (set >> row) & 1);

/** Each way to split a set of rows into those that stay and those that move down by one, without a collision. */
function movesOf(rows: number): { from: number; to: number; staying: number[]; moving: number[] }[] {
  const all = 2 ** rows - 1;
  const moves = [];
  for (let from = 0; from <= all; from++) {
    for (let moving = from; moving >= 0; moving = moving === 0 ? -1 : (moving - 1) & from) {
      const staying = from ^ moving;
      const moved = ((moving << 1) | (moving >> (rows - 1))) & all;
      if ((staying & moved) === 0)
        moves.push({ from, to: staying | moved, staying: rowsIn(staying, rows), moving: rowsIn(moving, rows) });
    }
  }
  return moves;
}

/**
 * For each power of w, the transitions of every column of the period. A state is the set of rows in which a domino
 * starts. The columns with East and South dominoes are those of North and West ones, mirrored and complemented.
 */
function transitionsOf({ entries, verticalFactor }: PeriodicTable, [levels, rows]: Pair): Transition[][][] {
  const all = 2 ** rows - 1;
  const entryAt = (row: number, column: number): number => entries[row % entries.length][column % entries[0].length];
  const columns = Array.from({ length: 2 * levels }, (_, column) =>
    Array.from(
      { length: 2 * rows },
      (_, row) => entryAt(row, column) * ((row + column) % 2 === 1 ? verticalFactor : 1),
    ),
  );
  // Every tiling has as many dominoes, so a common factor does not matter. The geometric mean keeps products in range.
  const scale = Math.exp(columns.flat().reduce((sum, weight) => sum + Math.log(weight), 0) / (4 * levels * rows));
  const byPower = Array.from({ length: rows + 1 }, () => columns.map((): Transition[] => []));
  for (const { from, to, staying, moving } of movesOf(rows)) {
    const count = staying.length + moving.length;
    const wraps = Number(moving.includes(rows - 1));
    for (const [column, weights] of columns.entries()) {
      let weight = 1;
      for (const row of staying) weight *= weights[2 * row] / scale;
      for (const row of moving) weight *= weights[2 * row + 1] / scale;
      if (column % 2 === 0) byPower[rows - count][column].push({ from, to, weight, wraps });
      else byPower[count][column].push({ from: all ^ to, to: all ^ from, weight, wraps });
    }
  }
  return byPower;
}

/** The weight of all ways from a state round the torus and back, for each power of z. */
function roundTrips(start: number, columns: readonly Transition[][], [levels, rows]: Pair): Float64Array {
  const stride = levels + 1;
  let [before, after] = [new Float64Array(stride << rows), new Float64Array(stride << rows)];
  before[start * stride] = 1;
  for (const [column, transitions] of columns.entries()) {
    const maxPower = Math.min(levels, (column >> 1) + 1);
    for (const { from, to, weight, wraps } of transitions)
      for (let power = 0; power + wraps <= maxPower; power++)
        after[to * stride + power + wraps] += weight * before[from * stride + power];
    [before, after] = [after, before.fill(0)];
  }
  return before.subarray(start * stride, (start + 1) * stride);
}

/** The work grows sixfold with each face down a column, so this yields often. */
export function* characteristicPolynomial(table: PeriodicTable): Generator<undefined, CharacteristicPolynomial> {
  const degrees: Pair = [periodOf(table.entries[0].length), periodOf(table.entries.length)];
  const [levels, rows] = degrees;
  const coefficients = new Float64Array((levels + 1) * (rows + 1));
  for (const [n, columns] of transitionsOf(table, degrees).entries()) {
    for (const start of new Set(columns[0].map(({ from }) => from))) {
      for (const [m, weight] of roundTrips(start, columns, degrees).entries())
        coefficients[m * (rows + 1) + n] += weight;
      yield;
    }
  }
  if (!coefficients.every((value) => value > MIN_COEFFICIENT && value < 1 / MIN_COEFFICIENT))
    throw new PrecisionError();
  return {
    degrees,
    powers: Array.from(coefficients, (_, index) => [Math.floor(index / (rows + 1)), index % (rows + 1)]),
    logCoefficients: coefficients.map(Math.log),
  };
}
