import type { Layout } from '../model/layout.ts';
import type { CurvePoint } from '../model/theory.ts';

const curves = new WeakMap<Layout, CurvePoint[]>();

/** The boundary between the frozen and the mixed parts of a large sample. It is empty where the model knows none. */
export function arcticCurve(layout: Layout): CurvePoint[] {
  if (layout.step === 0) return [];
  const curve = curves.get(layout) ?? layout.model.theory.arcticCurve?.(layout.step) ?? [];
  curves.set(layout, curve);
  return curve;
}
