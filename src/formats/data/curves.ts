import { roundedTo } from '../../common/scalars.ts';
import type { Layout } from '../../math/engine/layout.ts';
import { phaseArcs, waitingArcs } from '../../math/theory/arcticCurve.ts';

/** Engines may differ in the digits beyond these. */
const DECIMALS = 6;

/** The arctic curve and the edge of any gas, as polylines in the coordinates of the heights. Null if none is built in. */
export function curvesOf(layout: Layout): [x: number, y: number][][] | null {
  if (!layout.model.theory.arcticCurve) return null;
  return [...phaseArcs(layout), ...waitingArcs(layout)].map((arc) =>
    arc.map(([boundary, height]) => {
      const [x, y] = layout.tileSet.coordinates.ofVertex(boundary, height, layout.step);
      return [roundedTo(x, DECIMALS), roundedTo(y, DECIMALS)];
    }),
  );
}
