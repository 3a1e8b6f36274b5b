import { roundedTo } from '../../common/scalars.ts';
import type { Layout } from '../../math/engine/layout.ts';
import type { SolvedCurves } from '../../math/engine/theory.ts';
import { phaseArcs, waitingArcs } from '../../math/theory/arcticCurve.ts';
import { missingCurveText } from '../../picture/captions/curves.ts';

/** Engines may differ in the digits beyond these. */
const DECIMALS = 6;

/**
 * The arctic curve and the edge of any gas, as polylines in the coordinates of the heights. Null if Interlace cannot
 * draw it.
 */
export function curvesOf(layout: Layout, solvedCurves?: SolvedCurves): [x: number, y: number][][] | null {
  if (missingCurveText(layout.model, solvedCurves)) return null;
  return [...phaseArcs(layout, solvedCurves), ...waitingArcs(layout)].map((arc) =>
    arc.map(([boundary, height]) => {
      const [x, y] = layout.tileSet.coordinates.ofVertex(boundary, height, layout.step);
      return [roundedTo(x, DECIMALS), roundedTo(y, DECIMALS)];
    }),
  );
}
