import { Layout } from '../../../../../src/math/engine/layout.ts';
import type { Model } from '../../../../../src/math/engine/model.ts';
import type { CurvePoint } from '../../../../../src/math/engine/theory.ts';
import { phaseCurves } from '../../../../../src/math/theory/arcticCurve.ts';
import { solvedCurvesOf } from '../../../../../src/package/library/curves.ts';

export const curvesOf = (model: Model, step = model.steps): CurvePoint[][] =>
  phaseCurves(new Layout(model, step), solvedCurvesOf(model, step));

export const curveOf = (model: Model, step = model.steps): CurvePoint[] => curvesOf(model, step)[0];

/** The heights at which a curve crosses a boundary, sorted ascending. */
export function crossingsAt(curve: readonly CurvePoint[], boundary: number): number[] {
  const heights: number[] = [];
  for (let index = 1; index < curve.length; index++) {
    const [[x0, y0], [x1, y1]] = [curve[index - 1], curve[index]];
    if (x0 < boundary !== x1 < boundary) heights.push(y0 + ((y1 - y0) * (boundary - x0)) / (x1 - x0));
  }
  return heights.sort((one, other) => one - other);
}
