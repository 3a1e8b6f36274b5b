import { lerp } from '../../common/scalars.ts';
import type { Layout } from '../engine/layout.ts';
import type { Model } from '../engine/model.ts';
import type { CurvePoint } from '../engine/theory.ts';
import { patternCurve } from './patterns/curve.ts';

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
  const arcs = knownArcs.get(layout) ?? phaseCurves(layout).flatMap((curve) => arcsBeside(curve, layout.columns, -1));
  knownArcs.set(layout, arcs);
  return arcs;
}

const startingCurves = new WeakMap<Model, CurvePoint[]>();

/** The arcs of the starting pattern's curve on the levels that still wait for their turn. */
export function waitingArcs({ model, columns, storedColumns }: Layout): CurvePoint[][] {
  if (!model.topRow || storedColumns === columns) return [];
  const curve =
    startingCurves.get(model) ?? patternCurve(model.topRow).map(([level, height]): CurvePoint => [2 * level, height]);
  startingCurves.set(model, curve);
  return arcsBeside(curve, columns, 1);
}
