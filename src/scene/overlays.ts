/** What is laid over several views: the arctic curve, and the edge that the leftmost particles trace. */
import { phaseCurves } from '../theory/arcticCurve.ts';
import { apply } from './affine.ts';
import { WHITE } from './colour.ts';
import { boundariesInSight, boundaryStride, heightsOf } from './lines.ts';
import { drawRimmed } from './marks.ts';
import type { Pen } from './pen.ts';
import type { Scene } from './scene.ts';

export function drawCurve(pen: Pen, scene: Scene, onTiles: boolean): void {
  const { style, projection, ratio, motion, state } = scene;
  if (!style.overlays.curve) return;
  // In slow motion the curve grows with the slide, as the region does.
  const layout = scene.layout;
  const stepReached = state.layout.step + (motion?.done('slide') ?? 0);
  const grows = motion && layout.columns > state.layout.columns ? stepReached / layout.step : 1;
  // Among particles and lines, ink would pass for one of them.
  const offTiles = style.overlays.decorated ? style.ink : style.tiles.red;
  const stroke = { colour: onTiles ? style.outline : offTiles, width: 1.6 * ratio };
  for (const curve of phaseCurves(layout).filter(({ length }) => length > 0)) {
    const points: number[] = [];
    for (const [index, [boundary, height]] of curve.entries()) {
      const [x, y] = apply(projection.matrix, boundary * grows, height * grows - 0.5);
      const far = !(Math.hypot(x - points[points.length - 2], y - points[points.length - 1]) < 1.5 * ratio);
      if (far || index === curve.length - 1) points.push(x, y);
    }
    drawRimmed(pen, points, stroke, onTiles ? WHITE : style.paper);
  }
}

/** Where the leftmost particle of a level is now. */
export const leftmostOf = (scene: Scene, level: number): number =>
  scene.motion ? heightsOf(scene, scene.layout.columnOfLevel(level) + 1, level - 1, 1)[0] : scene.state.leftmost(level);

export function drawTasepEdge(pen: Pen, scene: Scene, lastBoundary: number, rim = WHITE): void {
  const { layout, style, projection, ratio } = scene;
  if (!style.overlays.tasep) return;
  const stride = boundaryStride(scene, 1);
  const levels = new Set(boundariesInSight(scene, lastBoundary, stride).map((boundary) => layout.levelsLeft(boundary)));
  levels.delete(0);
  const points = projection.points(
    [...levels].flatMap((level) => [layout.columnOfLevel(level) + 1, leftmostOf(scene, level)]),
  );
  drawRimmed(pen, points, { colour: style.tasep, width: 2 * ratio }, rim);
  for (let index = 0; index < points.length && projection.unit > 12 * ratio; index += 2) {
    pen.disc(points[index], points[index + 1], Math.min(0.12 * projection.unit, 6 * ratio), style.tasep, {
      colour: rim,
      width: ratio,
    });
  }
}
