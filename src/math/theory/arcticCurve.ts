import type { Layout } from '../engine/layout.ts';
import type { CurvePoint } from '../engine/theory.ts';

const curves = new WeakMap<Layout, [arctic: CurvePoint[], gas: CurvePoint[]]>();

/**
 * The boundaries of the rough part of a large sample: with the frozen parts, and with a gas. A curve that is not known
 * is empty.
 */
export function phaseCurves(layout: Layout): [arctic: CurvePoint[], gas: CurvePoint[]] {
  const { step, model } = layout;
  if (step === 0) return [[], []];
  const both = curves.get(layout) ?? [model.theory.arcticCurve?.(step) ?? [], model.theory.gasCurve?.(step) ?? []];
  curves.set(layout, both);
  return both;
}

export const arcticCurve = (layout: Layout): CurvePoint[] => phaseCurves(layout)[0];
