/**
 * Gives each term of P a height h. The diamond's sides fix h = μν on the outer terms, where μ and ν are the term's
 * powers, scaled to run from -1 to 1. Each inner term's oval gives a linear equation for the others: the sum of all
 * terms times their heights, over the modulus of P's gradient, has the integral 0 round the oval.
 */

import { LuDecomposition, Matrix } from 'ml-matrix';
import { gaussLegendreNodes } from '../limits/numerics.ts';
import { type CharacteristicPolynomial, isInner } from './characteristicPolynomial.ts';
import type { Oval } from './findHoles.ts';
import { type Hole, ROUNDING_ERROR } from './hole.ts';
import { between, directionTo, distance, type Pair } from './plane.ts';
import { PrecisionError } from './precisionError.ts';

const NODES = gaussLegendreNodes(5, 0, 1);
/** The relative difference between a rule on an arc and on its halves. The halves are a thousand times better still. */
const TOLERANCE = 1e-5;
const MAX_HALVINGS = 40;

const plus = (one: Float64Array, other: Float64Array): Float64Array => one.map((value, term) => value + other[term]);

const norm = (values: Float64Array): number => values.reduce((sum, value) => sum + Math.abs(value), 0);

/** Each term's integral over an arc, in polar coordinates, by Gauss-Legendre quadrature along the arc's chord. */
function integralsOver(hole: Hole, centre: Pair, from: Pair, to: Pair): Float64Array {
  const integrals = new Float64Array(hole.terms.length);
  const twiceArea = (from[0] - centre[0]) * (to[1] - from[1]) - (from[1] - centre[1]) * (to[0] - from[0]);
  for (const { at, weight } of NODES) {
    const onChord = between(from, to, at);
    const angle = (weight * twiceArea) / distance(centre, onChord) ** 2;
    const radius = distance(centre, hole.edgeBeyond(onChord, centre));
    const factor = (angle * radius) / Math.abs(hole.derivatives(directionTo(centre, onChord))[0]);
    for (let term = 0; term < integrals.length; term++) integrals[term] += factor * hole.terms[term];
  }
  return integrals;
}

/** The coefficients of an oval's equation, with moduli that add up to 1. */
export function equationOf(hole: Hole, oval: Oval): Float64Array {
  if ('node' in oval) {
    hole.evaluate(oval.node);
    return hole.terms.slice();
  }
  const { corners, centre } = oval;
  const tolerance = TOLERANCE + ROUNDING_ERROR / oval.depth;
  function refined(from: Pair, to: Pair, whole: Float64Array, depth: number): Float64Array {
    if (depth > MAX_HALVINGS) throw new PrecisionError();
    const middle = hole.edgeBeyond(between(from, to), centre);
    const [first, second] = [integralsOver(hole, centre, from, middle), integralsOver(hole, centre, middle, to)];
    const halves = plus(first, second);
    if (norm(halves.map((value, term) => value - whole[term])) <= tolerance * norm(halves)) return halves;
    return plus(refined(from, middle, first, depth + 1), refined(middle, to, second, depth + 1));
  }
  const arcs = corners
    .slice(1)
    .map((to, index) => refined(corners[index], to, integralsOver(hole, centre, corners[index], to), 0));
  const total = arcs.reduce(plus);
  const scale = norm(total);
  return total.map((value) => value / scale);
}

export function termHeights(polynomial: CharacteristicPolynomial, equations: readonly Float64Array[]): Float64Array {
  const { powers, degrees } = polynomial;
  const heights = Float64Array.from(powers, ([m, n]) => ((2 * m) / degrees[0] - 1) * ((2 * n) / degrees[1] - 1));
  if (equations.length === 0) return heights;
  const inner = [...powers.keys()].filter((term) => isInner(powers[term], polynomial));
  const system = new LuDecomposition(equations.map((equation) => inner.map((term) => equation[term])));
  if (system.isSingular()) throw new PrecisionError();
  const residuals = equations.map((equation) => equation.reduce((sum, value, term) => sum + value * heights[term], 0));
  const corrections = system.solve(Matrix.columnVector(residuals));
  for (const [index, term] of inner.entries()) heights[term] -= corrections.get(index, 0);
  return heights;
}
