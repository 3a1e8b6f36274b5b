/**
 * From a hole's edge to the arctic curve. Each edge point gives the line on which the terms, times h - uμ - vν, add up
 * to 0, and the curve is the envelope of these lines. Here u runs along the table's columns and v down its rows, both
 * from -1 to 1.
 */

import { type Hole, ROUNDING_ERROR } from './hole.ts';
import { between, directionTo, distance, type Pair } from './plane.ts';
import { PrecisionError } from './precisionError.ts';

/** Where tentacles of the amoeba nearly coincide, P has nearly a multiple zero, and rounding moves a point by more. */
const MAX_ROUNDING_SHIFT = 1e-4;
/** In u and v: how far the middle of an arc may lie from that of its chord. Both halves are then kept. */
const MAX_DEVIATION = 2e-4;
/** In the amoeba's plane. A longer arc could run into a fjord and back unseen. */
const MAX_ARC_LENGTH = 3;
/** Edges are halved at least this often, so that even a tiny gas has its four cusps. */
const MIN_HALVINGS = 2;
const MAX_HALVINGS = 50;
/** In the amoeba's plane: how closely the last point with enough digits is sought. */
const END_RESOLUTION = 0.2;

/** The two terms with the greatest moduli. */
function leadingTerms(terms: Float64Array): Pair {
  let [first, second] = Math.abs(terms[0]) >= Math.abs(terms[1]) ? [0, 1] : [1, 0];
  for (let term = 2; term < terms.length; term++) {
    if (Math.abs(terms[term]) > Math.abs(terms[first])) [first, second] = [term, first];
    else if (Math.abs(terms[term]) > Math.abs(terms[second])) second = term;
  }
  return [first, second];
}

/**
 * The curve's point for the edge point that was evaluated last, if it has enough digits. On a long straight edge the
 * point depends on terms far smaller than the leading ones. So powers are counted along the line through the leading
 * terms (s) and across it (r), which leaves those terms out of every sum with an r.
 */
function envelopePoint(hole: Hole, heights: Float64Array): Pair | undefined {
  const { terms, polynomial } = hole;
  const [ms, ns] = hole.offsets;
  const [first, second] = leadingTerms(terms);
  const [alongM, alongN] = [ms[second] - ms[first], ns[second] - ns[first]];
  const sums = { one: 0, s: 0, r: 0, h: 0, ss: 0, sr: 0, rr: 0, hs: 0, hr: 0 };
  for (let term = 0; term < terms.length; term++) {
    const m = ms[term] - ms[first];
    const n = ns[term] - ns[first];
    const s = m * alongM + n * alongN;
    const r = n * alongM - m * alongN;
    const h = heights[term] - heights[first];
    const value = terms[term];
    sums.one += value;
    sums.s += value * s;
    sums.r += value * r;
    sums.h += value * h;
    sums.ss += value * s * s;
    sums.sr += value * s * r;
    sums.rr += value * r * r;
    sums.hs += value * h * s;
    sums.hr += value * h * r;
  }
  const { one, s, r, h, ss, sr, rr, hs, hr } = sums;
  // The derivatives of s, r and h along the edge.
  const [ds, dr, dh] = [r * ss - s * sr, r * sr - s * rr, r * hs - s * hr];
  const determinant = s * dr - r * ds;
  const [along, across] = [(h * dr - r * dh) / determinant, (s * dh - h * ds) / determinant];
  const [levels, rows] = polynomial.degrees;
  const u = (levels / 2) * (along * alongM - across * alongN);
  const v = (rows / 2) * (along * alongN + across * alongM);
  // Round a tiny oval the zero is nearly double too, but all its points are then alike.
  const shift = hole.isInner ? 0 : ((ROUNDING_ERROR + Math.abs(one)) * (Math.abs(ss) + Math.abs(rr))) / (s * s + r * r);
  return shift < MAX_ROUNDING_SHIFT && Number.isFinite(u + v) ? [u, v] : undefined;
}

interface Knot {
  readonly onEdge: Pair;
  readonly onCurve: Pair | undefined;
}

function isCoarse(from: Knot, middle: Knot, to: Knot): boolean {
  const length = distance(from.onEdge, to.onEdge);
  if (length > MAX_ARC_LENGTH) return true;
  const [start, centre, end] = [from.onCurve, middle.onCurve, to.onCurve];
  if (!start || !centre || !end) return length > END_RESOLUTION && Boolean(start ?? centre ?? end);
  return distance(centre, between(start, end)) > MAX_DEVIATION;
}

/** An oval is seen from its centre. An edge that runs to infinity has none, and is seen from each chord. */
function edgeMidway(hole: Hole, from: Pair, to: Pair, centre?: Pair): Pair {
  if (centre) return hole.edgeBeyond(between(from, to), centre);
  const [alongX, alongY] = directionTo(from, to);
  return hole.edgeFrom(between(from, to), [alongY, -alongX]);
}

/**
 * Follows the edge anticlockwise through some of its points, by adaptive subdivision. A point without enough digits is
 * undefined.
 */
export function traceEnvelope(
  hole: Hole,
  heights: Float64Array,
  corners: readonly Pair[],
  centre?: Pair,
): (Pair | undefined)[] {
  const knots = corners.map((onEdge) => {
    hole.evaluate(onEdge);
    return { onEdge, onCurve: envelopePoint(hole, heights) };
  });
  const points = [knots[0].onCurve];
  function follow(from: Knot, to: Knot, depth: number): void {
    if (depth > MAX_HALVINGS) throw new PrecisionError();
    const middle = { onEdge: edgeMidway(hole, from.onEdge, to.onEdge, centre), onCurve: envelopePoint(hole, heights) };
    if (depth < MIN_HALVINGS || isCoarse(from, middle, to)) {
      follow(from, middle, depth + 1);
      follow(middle, to, depth + 1);
    } else points.push(middle.onCurve, to.onCurve);
  }
  for (const [index, to] of knots.slice(1).entries()) follow(knots[index], to, 0);
  return points;
}
