/** What to say where the arctic curve is missing. */

import { type Model, tableOf } from '../../math/engine/model.ts';
import type { SolvedCurves } from '../../math/engine/theory.ts';
import { hasCurve, MAX_CURVE_PERIOD } from '../../math/theory/arcticCurve.ts';

/** Undefined if there is a curve, or if it is still being solved for. */
export function missingCurveText(model: Model, solvedCurves?: SolvedCurves): string | undefined {
  if (hasCurve(model) && solvedCurves?.frozen.length !== 0) return undefined;
  return `Interlace cannot draw the curve for ${model.embedding ? 'this region' : 'these weights'}`;
}

/** The same as a whole sentence, with the cause. */
export function whyNoCurve(model: Model, solvedCurves?: SolvedCurves): string | undefined {
  const text = missingCurveText(model, solvedCurves);
  if (!text || model.embedding) return text && `${text}.`;
  if (hasCurve(model)) return `${text}: the arithmetic runs out of digits.`;
  if (tableOf(model)?.hasZeros) return `${text}: the table has a zero.`;
  return `${text}: they do not repeat within ${MAX_CURVE_PERIOD} faces each way.`;
}
