import { lerp } from '../../common/scalars.ts';
import type { Layout } from '../engine/layout.ts';
import type { CurvePoint } from '../engine/theory.ts';

/** The parts of a curve that lie on or before a boundary. */
function arcsUpTo(curve: readonly CurvePoint[], last: number): CurvePoint[][] {
  const isInside = ([boundary]: CurvePoint): boolean => boundary <= last + 1e-6 * last;
  const arcs: CurvePoint[][] = [[]];
  for (const [index, point] of curve.entries()) {
    const before = curve[Math.max(0, index - 1)];
    if (isInside(point) !== isInside(before)) {
      if (isInside(point)) arcs.push([]);
      arcs[arcs.length - 1].push([last, lerp(before[1], point[1], (last - before[0]) / (point[0] - before[0]))]);
    }
    if (isInside(point)) arcs[arcs.length - 1].push(point);
  }
  return arcs.filter(({ length }) => length > 1);
}

/**
 * The boundaries of the rough part of a large sample: with the frozen parts, and with a gas. A curve that is not known
 * is empty.
 */
export function phaseCurves({ step, time, columns, model }: Layout): [arctic: CurvePoint[], gas: CurvePoint[]] {
  if (time === 0 || columns === 0) return [[], []];
  return [model.theory.arcticCurve?.(step) ?? [], model.theory.gasCurve?.(step) ?? []];
}

const knownArcs = new WeakMap<Layout, CurvePoint[][]>();

/** The parts of those curves that lie in the region. */
export function phaseArcs(layout: Layout): CurvePoint[][] {
  const arcs = knownArcs.get(layout) ?? phaseCurves(layout).flatMap((curve) => arcsUpTo(curve, layout.columns));
  knownArcs.set(layout, arcs);
  return arcs;
}
