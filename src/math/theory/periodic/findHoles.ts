/** Finds a point in each hole of the amoeba, and from there a few points of the hole's edge. */

import { logOfTotal } from '../logs.ts';
import { type Hole, MIN_DEPTH } from './hole.ts';
import { moved, type Pair } from './plane.ts';
import { PrecisionError } from './precisionError.ts';
import { rootModuli } from './rootModuli.ts';

/** 0 for z, and 1 for w. */
type Axis = 0 | 1;

/** Round a flatter node, a hole of MIN_DEPTH could be wide enough to see. */
const MIN_NODE_CURVATURE = 1e-7;
/** The logarithm of a factor by which terms are too small to matter. */
const NEGLIGIBLE_LOG = 38;
/** Bisection comes this near a node, and Newton's method does the rest. */
const NEAR_NODE = 1e-5;
const NEWTON_STEPS = 4;
const CENTRING_STEPS = 3;

const pointOn = (axis: Axis, along: number, across: number): Pair => (axis === 0 ? [along, across] : [across, along]);

/** The moduli of P's roots in one variable, as multiples of that variable's modulus at a point. */
function rootsThrough(hole: Hole, point: Pair, axis: Axis): number[] {
  const { powers, degrees } = hole.polynomial;
  const coefficients = new Array<number>(degrees[axis] + 1).fill(0);
  hole.evaluate(point);
  for (const [term, own] of powers.entries()) coefficients[own[axis]] += hole.terms[term];
  return rootModuli(coefficients);
}

/** On a line along an axis, the point midway between the two roots that the hole would part. */
function betweenRoots(hole: Hole, axis: Axis, across: number): Pair {
  const { logs, offsets, order } = hole;
  const logOfPower = (offset: number): number =>
    logOfTotal(
      [...logs.keys()].flatMap((term) =>
        offsets[axis][term] === offset ? logs[term] + offsets[1 - axis][term] * across : [],
      ),
    );
  const balanced = (logOfPower(-1) - logOfPower(1)) / 2;
  const roots = rootsThrough(hole, pointOn(axis, balanced, across), axis);
  const shift = Math.log(roots[order[axis] - 1] * roots[order[axis]]) / 2;
  return pointOn(axis, Number.isFinite(shift) ? balanced + shift : balanced, across);
}

/** A coordinate beyond which only the terms with the lowest power matter, or with `side` 1 those with the highest. */
function farAlong({ polynomial: { powers, degrees, logCoefficients } }: Hole, axis: Axis, side: 1 | -1): number {
  const outerPower = side > 0 ? degrees[axis] : 0;
  const stride = axis === 0 ? degrees[1] + 1 : 1;
  const slopes = powers.flatMap((own, term) => {
    const inwards = Math.abs(own[axis] - outerPower);
    return inwards > 0 ? (logCoefficients[term] - logCoefficients[term + side * inwards * stride]) / inwards : [];
  });
  return side * (Math.max(...slopes) + NEGLIGIBLE_LOG);
}

/** The sum of the terms at a point, with its first and second partial derivatives. */
function expansionAt(hole: Hole, point: Pair): Record<'value' | 'x' | 'y' | 'xx' | 'xy' | 'yy', number> {
  const value = hole.evaluate(point);
  const [[x, xx], [y, yy]] = [hole.derivatives([1, 0]), hole.derivatives([0, 1])];
  return { value, x, y, xx, yy, xy: (hole.derivatives([1, 1])[1] - xx - yy) / 2 };
}

/** Newton's method for the top of a hole that is tiny or empty. Also returns the lesser curvature there. */
function summitNear(hole: Hole, start: Pair): { summit: Pair; curvature: number } {
  let summit = start;
  let curvature = 0;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const { x, y, xx, xy, yy } = expansionAt(hole, summit);
    const determinant = xx * yy - xy ** 2;
    summit = moved(summit, [xy * y - yy * x, xy * x - xx * y], 1 / determinant);
    curvature = -determinant / (xx + yy);
  }
  return { summit, curvature };
}

export type Oval =
  /** `corners` go round the edge anticlockwise, and end on the first. */
  | { readonly corners: readonly Pair[]; readonly centre: Pair; readonly depth: number }
  /** An oval that has shrunk to a point. */
  | { readonly node: Pair };

/** An oval can be a thin needle, so its corners are put on its principal axes. */
function ovalAround(hole: Hole, inside: Pair): Oval {
  let centre = inside;
  let corners: Pair[] = [];
  for (let step = 0; step < CENTRING_STEPS; step++) {
    const { value, x, y, xx, xy, yy } = expansionAt(hole, centre);
    // The Hessian of the sum's logarithm has these axes.
    const angle = Math.atan2(2 * (xy * value - x * y), (xx - yy) * value - x * x + y * y) / 2;
    const directions = [0, 1, 2, 3].map((turns) => angle + (turns * Math.PI) / 2);
    corners = directions.map((direction) => hole.edgeFrom(centre, [Math.cos(direction), Math.sin(direction)]));
    centre = corners.reduce((sum, corner) => moved(sum, corner, 1 / corners.length), [0, 0]);
  }
  return { corners: [...corners, corners[0]], centre, depth: hole.evaluate(centre) };
}

/**
 * The edge of an inner term's hole. The points between two roots w pass all holes with that power of w in turn, and the
 * number of smaller roots z tells which have been passed. So bisection cannot miss an oval, however small it is.
 */
export function ovalOf(hole: Hole): Oval {
  let [low, high] = [farAlong(hole, 0, -1), farAlong(hole, 0, 1)];
  for (;;) {
    const point = betweenRoots(hole, 1, (low + high) / 2);
    const passed = rootsThrough(hole, point, 0).filter((modulus) => modulus < 1).length;
    if (passed === hole.order[0] && hole.evaluate(point) > MIN_DEPTH) return ovalAround(hole, point);
    if (passed < hole.order[0]) low = point[0];
    else high = point[0];
    if (high - low > NEAR_NODE) continue;
    const { summit, curvature } = summitNear(hole, point);
    const depth = hole.evaluate(summit);
    if (depth > MIN_DEPTH) return ovalAround(hole, summit);
    if (depth > -MIN_DEPTH && curvature > MIN_NODE_CURVATURE) return { node: summit };
    throw new PrecisionError();
  }
}

/** The two ends of the edge of an outer term's hole, far out on the amoeba's tentacles. Undefined for an empty hole. */
export function arcEndsOf(hole: Hole): [from: Pair, to: Pair] | undefined {
  const { order, polynomial } = hole;
  const [sideX, sideY] = order.map((power, axis) => Number(power === polynomial.degrees[axis]) - Number(power === 0));
  const far = (axis: Axis, side: number): number => farAlong(hole, axis, side > 0 ? 1 : -1);
  if (sideX !== 0 && sideY !== 0) {
    const corner: Pair = [far(0, sideX), far(1, sideY)];
    const [alongX, alongY] = [hole.edgeFrom(corner, [-sideX, 0]), hole.edgeFrom(corner, [0, -sideY])];
    return sideX === sideY ? [alongX, alongY] : [alongY, alongX];
  }
  const inside = sideX === 0 ? betweenRoots(hole, 0, far(1, sideY)) : betweenRoots(hole, 1, far(0, sideX));
  if (hole.evaluate(inside) <= MIN_DEPTH) return undefined;
  return [hole.edgeFrom(inside, [-sideY, sideX]), hole.edgeFrom(inside, [sideY, -sideX])];
}
