import { memoizedByObject } from '../../common/lazy.ts';
import { lerp } from '../../common/scalars.ts';
import type { Layout } from '../engine/layout.ts';
import type { Model } from '../engine/model.ts';
import type { CurvePoint, CurveProblem, SolvedCurves } from '../engine/theory.ts';
import type { TopRow } from '../engine/topRow.ts';
import { patternCurve } from './patterns/curve.ts';

/** In faces. The work for a table's curves grows sixfold with each one more. */
export const MAX_CURVE_PERIOD = 10;

/** The parts of a curve that lie on a boundary, or to one side of it: -1 is the left. */
function arcsBeside(curve: readonly CurvePoint[], cut: number, side: 1 | -1): CurvePoint[][] {
  const isInside = ([boundary]: CurvePoint): boolean => side * (boundary - cut) >= -1e-6 * cut;
  const arcs: CurvePoint[][] = [[]];
  for (const [index, point] of curve.entries()) {
    const before = curve[Math.max(0, index - 1)];
    if (isInside(point) !== isInside(before)) {
      if (isInside(point)) arcs.push([]);
      arcs[arcs.length - 1].push([cut, lerp(before[1], point[1], (cut - before[0]) / (point[0] - before[0]))]);
    }
    if (isInside(point)) arcs[arcs.length - 1].push(point);
  }
  return arcs.filter(({ length }) => length > 1);
}

export const hasCurve = ({ theory }: Model): boolean => Boolean(theory.arcticCurve ?? theory.curveProblem);

/** What has to be solved for the curves of a step, if anything. Step 0 has no curve, and takes that of step 1. */
export const curveProblemOf = ({ theory }: Model, step: number): CurveProblem | undefined =>
  theory.curveProblem?.(Math.max(1, step));

/**
 * The boundaries of the rough part of a large sample: first with the frozen parts, and then with each gas. A curve that
 * is not built in, or not solved for yet, is empty.
 */
export function phaseCurves({ step, time, columns, model }: Layout, solvedCurves?: SolvedCurves): CurvePoint[][] {
  if (time === 0 || columns === 0) return [[]];
  if (!solvedCurves) return [model.theory.arcticCurve?.(step) ?? []];
  return [solvedCurves.frozen, ...solvedCurves.gases].map((curve) =>
    curve.map(([boundary, height]) => [boundary * step, height * step]),
  );
}

const arcsOf = (layout: Layout, solvedCurves?: SolvedCurves): CurvePoint[][] =>
  phaseCurves(layout, solvedCurves).flatMap((curve) => arcsBeside(curve, layout.columns, -1));

const arcsCache = memoizedByObject((layout: Layout) =>
  memoizedByObject((source: SolvedCurves | Layout) => arcsOf(layout, 'gases' in source ? source : undefined)),
);

/** The parts of the `phaseCurves` that lie in the region. */
export const phaseArcs = (layout: Layout, solvedCurves?: SolvedCurves): CurvePoint[][] =>
  arcsCache(layout)(solvedCurves ?? layout);

/** By the even-odd rule, along a ray up the point's boundary. */
function isEnclosed([boundary, height]: CurvePoint, curves: readonly (readonly CurvePoint[])[]): boolean {
  const crossesAbove = (from: CurvePoint, to: CurvePoint): boolean =>
    from[0] < boundary !== to[0] < boundary && lerp(from[1], to[1], (boundary - from[0]) / (to[0] - from[0])) > height;
  const crossings = curves.flatMap((curve) =>
    curve.slice(1).filter((point, index) => crossesAbove(curve[index], point)),
  );
  return crossings.length % 2 === 1;
}

/** The phase of a large sample at a point. Undefined without a curve. */
export function phaseAt(
  layout: Layout,
  point: CurvePoint,
  solvedCurves?: SolvedCurves,
): 'frozen' | 'rough' | 'gas' | undefined {
  const arcs = phaseArcs(layout, solvedCurves);
  if (arcs.length === 0) return undefined;
  if (isEnclosed(point, arcs)) return 'rough';
  const atStepOne: CurvePoint = [point[0] / layout.step, point[1] / layout.step];
  return isEnclosed(atStepOne, solvedCurves?.gases ?? []) ? 'gas' : 'frozen';
}

/** A waiting level and its copy take two boundaries. */
const waitingCurveOf = memoizedByObject((topRow: TopRow): CurvePoint[] =>
  patternCurve(topRow).map(([level, height]) => [2 * level, height]),
);

/** The arcs of the starting pattern's curve on the levels that still wait for their turn. */
export const waitingArcs = ({ model: { topRow }, columns, storedColumns }: Layout): CurvePoint[][] =>
  topRow && storedColumns > columns ? arcsBeside(waitingCurveOf(topRow), columns, 1) : [];
