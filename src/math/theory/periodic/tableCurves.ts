/**
 * The arctic curve of a periodic table without zeros, with the edge of every gas (Berggren and Borodin,
 * arXiv:2306.07482). The steps are characteristicPolynomial.ts, findHoles.ts, termHeights.ts and envelope.ts.
 * Shuffling keeps the polynomial, so the curves of all steps have one shape.
 */

import type { CurvePoint, PeriodicTable, SolvedCurves } from '../../engine/theory.ts';
import { type CharacteristicPolynomial, characteristicPolynomial, isInner } from './characteristicPolynomial.ts';
import { traceEnvelope } from './envelope.ts';
import { arcEndsOf, type Oval, ovalOf } from './findHoles.ts';
import { Hole } from './hole.ts';
import { distance, type Pair } from './plane.ts';
import { PrecisionError } from './precisionError.ts';
import { equationOf, termHeights } from './termHeights.ts';

/** In u and v: how far from a side of the diamond an arc may end. At size 1,000 a domino is 1.4e-3 wide. */
const MAX_MISS = 1e-3;

const beyondSide = ([u, v]: Pair): number => Math.max(Math.abs(u), Math.abs(v)) - 1;

/** From u and v to the diamond of step 1. */
function onDiamond(points: readonly (Pair | undefined)[]): CurvePoint[] {
  return points.map((point) => {
    if (!point || beyondSide(point) > MAX_MISS) throw new PrecisionError();
    const [u, v] = point;
    return [1 + u, -(u + v) / 2];
  });
}

/** The outer terms' powers, in the order in which the curve passes their frozen regions. */
function outerPowers({ degrees: [levels, rows] }: CharacteristicPolynomial): Pair[] {
  const side = (length: number, at: (index: number) => Pair): Pair[] => Array.from({ length }, (_, index) => at(index));
  return [
    ...side(rows, (index) => [0, index]),
    ...side(levels, (index) => [index, rows]),
    ...side(rows, (index) => [levels, rows - index]),
    ...side(levels, (index) => [levels - index, 0]),
  ];
}

/** A chord bridges the points that lack digits. That is close enough if it is short, or lies along a side. */
function areGapsHarmless(arc: readonly (Pair | undefined)[]): boolean {
  const kept = [...arc.entries()].filter((entry): entry is [number, Pair] => entry[1] !== undefined);
  return kept.every(([index, point], at) => {
    const isBridged = (side: 1 | -1): boolean => {
      const neighbour = kept[at + side];
      return neighbour !== undefined && (neighbour[0] === index + side || distance(neighbour[1], point) < 2 * MAX_MISS);
    };
    return beyondSide(point) > -MAX_MISS || (isBridged(1) && isBridged(-1));
  });
}

/** The edge of a frozen corner or of a fjord. It runs from a side of the diamond to a side. */
function frozenArc(hole: Hole, heights: Float64Array): CurvePoint[] {
  const ends = arcEndsOf(hole);
  if (!ends) return [];
  const arc = traceEnvelope(hole, heights, ends);
  if (!areGapsHarmless(arc)) throw new PrecisionError();
  const points = arc.filter((point) => point !== undefined);
  const isFjord = hole.order.some((power, axis) => power > 0 && power < hole.polynomial.degrees[axis]);
  if (points.length === 0 && !isFjord) throw new PrecisionError();
  return onDiamond(points);
}

function* solve(table: PeriodicTable): Generator<number | undefined, SolvedCurves> {
  const polynomial = yield* characteristicPolynomial(table);
  const innerPowers = polynomial.powers.filter((own) => isInner(own, polynomial));
  let visits = 0;
  const progress = (): number => ++visits / (polynomial.powers.length + innerPowers.length);

  const ovals: { hole: Hole; oval: Oval; equation: Float64Array }[] = [];
  for (const order of innerPowers) {
    const hole = new Hole(polynomial, order);
    const oval = ovalOf(hole);
    ovals.push({ hole, oval, equation: equationOf(hole, oval) });
    yield progress();
  }
  const heights = termHeights(
    polynomial,
    ovals.map(({ equation }) => equation),
  );
  const gases: CurvePoint[][] = [];
  for (const { hole, oval } of ovals) {
    if ('corners' in oval) gases.push(onDiamond(traceEnvelope(hole, heights, oval.corners, oval.centre)));
    yield progress();
  }
  const frozen: CurvePoint[] = [];
  for (const order of outerPowers(polynomial)) {
    frozen.push(...frozenArc(new Hole(polynomial, order), heights));
    yield progress();
  }
  return { frozen: [...frozen, frozen[0]], gases };
}

/** Yields often, so that the work can be paused, and mostly with its progress. */
export function* solveTableCurves(table: PeriodicTable): Generator<number | undefined, SolvedCurves> {
  try {
    return yield* solve(table);
  } catch (error) {
    if (error instanceof PrecisionError) return { frozen: [], gases: [] };
    throw error;
  }
}
