/**
 * The amoeba of P is the set of points (log |z|, log |w|) at which P can vanish. Each term of P has a convex hole in
 * it, where that term outweighs the others. The hole of an inner term is a gas, and those of the outer terms are the
 * frozen regions. A hole may be empty.
 *
 * P = 0 is a Harnack curve (Kenyon, Okounkov and Sheffield, 2006), so a hole's edge consists of real zeros. With the
 * right signs of z and w, the terms whose powers have the same parities as the hole's own are positive and all others
 * negative. Their sum is positive in the hole.
 */

import { type CharacteristicPolynomial, isInner } from './characteristicPolynomial.ts';
import { directionTo, moved, type Pair } from './plane.ts';
import { PrecisionError } from './precisionError.ts';

/** The rounding error of a sum of terms whose moduli add up to 1. */
export const ROUNDING_ERROR = 4e-15;
/** Where the sum stays below this, a hole cannot be told from an empty one. */
export const MIN_DEPTH = 1e-12;
const MAX_STEPS_TO_EDGE = 400;
/** For a point so deep in a hole that all other terms underflow. */
const MAX_STEP = 50;
/** The walk to the edge converges cubically, so a step this small leaves only rounding errors. */
const LAST_STEP = 1e-5;
/** Ten times what any good curve took. Rounding errors can keep a subdivision going for ever. */
const MAX_EVALUATIONS = 400_000;

export class Hole {
  /** Each term's powers of z and of w, less the hole's own. */
  readonly offsets: readonly [Float64Array, Float64Array];
  readonly signs: Float64Array;
  /** The signed terms at the point that was evaluated last. Their moduli add up to 1. */
  readonly terms: Float64Array;
  /** The logarithm of each coefficient, less that of the hole's own. */
  readonly logs: Float64Array;
  private evaluations = 0;

  constructor(
    readonly polynomial: CharacteristicPolynomial,
    readonly order: Pair,
  ) {
    const { powers, logCoefficients, degrees } = polynomial;
    const [m, n] = order;
    this.offsets = [Float64Array.from(powers, (own) => own[0] - m), Float64Array.from(powers, (own) => own[1] - n)];
    this.signs = Float64Array.from(powers, (own) => ((own[0] - m) % 2 === 0 && (own[1] - n) % 2 === 0 ? 1 : -1));
    this.logs = logCoefficients.map((log) => log - logCoefficients[m * (degrees[1] + 1) + n]);
    this.terms = new Float64Array(powers.length);
  }

  get isInner(): boolean {
    return isInner(this.order, this.polynomial);
  }

  /** Sets `terms`, and returns their sum. */
  evaluate(point: Pair): number {
    if (++this.evaluations > MAX_EVALUATIONS) throw new PrecisionError();
    const { terms, logs, signs, offsets } = this;
    let largest = 0;
    for (let term = 0; term < terms.length; term++) {
      terms[term] = logs[term] + offsets[0][term] * point[0] + offsets[1][term] * point[1];
      if (terms[term] > largest) largest = terms[term];
    }
    let total = 0;
    for (let term = 0; term < terms.length; term++) {
      terms[term] = Math.exp(terms[term] - largest);
      total += terms[term];
    }
    let sum = 0;
    for (let term = 0; term < terms.length; term++) {
      terms[term] *= signs[term] / total;
      sum += terms[term];
    }
    return sum;
  }

  /** The first and second derivatives of the sum along a direction, at the point that was evaluated last. */
  derivatives(direction: Pair): Pair {
    const { terms, offsets } = this;
    let first = 0;
    let second = 0;
    for (let term = 0; term < terms.length; term++) {
      const rate = offsets[0][term] * direction[0] + offsets[1][term] * direction[1];
      first += terms[term] * rate;
      second += terms[term] * rate * rate;
    }
    return [first, second];
  }

  /**
   * Walks from a point in the hole to its edge, by Ostrowski's square-root iteration. That never steps past a zero, and
   * so cannot cross a thin strip of the amoeba into the next hole. The edge point is evaluated last.
   */
  edgeFrom(start: Pair, direction: Pair): Pair {
    const [levels, rows] = this.polynomial.degrees;
    const maxRate = levels * Math.abs(direction[0]) + rows * Math.abs(direction[1]);
    let point = start;
    let isLast = false;
    for (let count = 0; count < MAX_STEPS_TO_EDGE; count++) {
      const value = this.evaluate(point);
      if (isLast) return point;
      const [slope, bend] = this.derivatives(direction);
      const curving = Math.abs(value * bend) / slope ** 2;
      // So near a multiple zero, rounding errors could lead past it.
      if (Math.abs(value) < MIN_DEPTH / 10 && bend > 0 && curving > 0.1) return point;
      // Far from the edge the terms are exponentials, and the iteration's own step would be too long.
      const step = (2 / maxRate) * Math.asinh(((maxRate / 2) * value) / Math.sqrt(slope ** 2 - value * bend));
      if (Number.isNaN(step)) break;
      point = moved(point, direction, Math.min(step, MAX_STEP));
      const hasConverged = slope < 0 && Math.abs(step) < LAST_STEP && curving < LAST_STEP;
      isLast = hasConverged || Math.abs(value) < ROUNDING_ERROR;
    }
    throw new PrecisionError();
  }

  /** The edge point on the ray from a point in the hole through a point of a chord. */
  edgeBeyond(onChord: Pair, centre: Pair): Pair {
    return this.edgeFrom(onChord, directionTo(centre, onChord));
  }
}
