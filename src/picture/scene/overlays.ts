/** Overlays common to several views: the arctic curve, and the edge that the leftmost particles trace. */

import { clamp, lerp } from '../../common/scalars.ts';
import { phaseArcs, waitingArcs } from '../../math/theory/arcticCurve.ts';
import { apply } from './affine.ts';
import { WHITE } from './colour.ts';
import { boundaryStride, heightsOf, visibleBoundaries } from './lines.ts';
import type { Pen } from './pen.ts';
import { simplified } from './polyline.ts';
import type { Scene } from './scene.ts';
import { drawRimmed } from './strokes.ts';

/** On a few large tiles the curve says little, so it starts as a hairline and gains its weight with the steps. */
const [LAST_HAIRLINE_STEP, FULL_WEIGHT_STEP] = [3, 10];

/** The widths of the arctic curve and of the rim around it, in CSS pixels. */
export function curveWidths(step: number): { width: number; rimWidth: number } {
  const weight = clamp((step - LAST_HAIRLINE_STEP) / (FULL_WEIGHT_STEP - LAST_HAIRLINE_STEP));
  const width = lerp(0.7, 1.9, weight);
  // Among the Tower's dark tiles a thin curve is lost without its rim, so the rim has its full width one step later.
  return { width, rimWidth: 2 * width * clamp(step - LAST_HAIRLINE_STEP) };
}

/** In CSS pixels. A smaller pane gets a thinner curve, or the curve would cover the cusps and the frozen corners. */
const FULL_WEIGHT_SIDE = 300;
const MIN_WIDTH_FRACTION = 0.55;

/** The simplification tolerance, in device pixels. The antialiased edges of many short segments would look beaded. */
const CURVE_TOLERANCE = 0.1;

export function drawCurve(pen: Pen, scene: Scene, onTiles: boolean): void {
  const { style, projection, pixelRatio, pane, motion, state } = scene;
  // Step 0 has no tiles yet, even while the next step is shown phase by phase.
  if (!style.overlays.curve || state.layout.time === 0) return;
  // In slow motion the curve grows with the slide, as the region does.
  const layout = scene.layout;
  const stepReached = state.layout.time + (motion?.growth ?? 0);
  const keepsItsShape = !layout.model.topRow && layout.columns > state.layout.columns;
  const grows = motion && keepsItsShape ? stepReached / layout.step : 1;
  // Among particles and lines, a curve in their colour would be mistaken for one of the lines.
  const offTiles = style.overlays.decorated ? style.ink : style.tiles.red;
  const { width, rimWidth } = curveWidths(stepReached);
  const side = Math.sqrt(pane.width * pane.height) / pixelRatio;
  const scale = pixelRatio * clamp(side / FULL_WEIGHT_SIDE, MIN_WIDTH_FRACTION, 1);
  for (const curve of [...phaseArcs(layout, scene.solvedCurves), ...(onTiles ? [] : waitingArcs(layout))]) {
    const pixels = curve.map(([boundary, height]) => apply(projection.matrix, boundary * grows, height * grows - 0.5));
    const points = simplified(pixels, CURVE_TOLERANCE).flat();
    if (rimWidth > width) pen.path(points, { colour: onTiles ? WHITE : style.paper, width: rimWidth * scale });
    pen.path(points, { colour: onTiles ? style.outline : offTiles, width: width * scale });
  }
}

/** Where the leftmost particle of a level is now. */
export const leftmostOf = (scene: Scene, level: number): number =>
  scene.motion ? heightsOf(scene, scene.layout.columnOfLevel(level) + 1, level - 1, 1)[0] : scene.state.leftmost(level);

export function drawTasepEdge(pen: Pen, scene: Scene, lastBoundary: number, rim = WHITE): void {
  const { layout, style, projection, pixelRatio } = scene;
  if (!style.overlays.tasep) return;
  const stride = boundaryStride(scene, 1);
  const levels = new Set(visibleBoundaries(scene, lastBoundary, stride).map((boundary) => layout.levelsLeft(boundary)));
  levels.delete(0);
  const points = projection.points(
    [...levels].flatMap((level) => [layout.columnOfLevel(level) + 1, leftmostOf(scene, level)]),
  );
  drawRimmed(pen, points, { colour: style.tasep, width: 2 * pixelRatio }, rim);
  for (let index = 0; index < points.length && projection.unit > 12 * pixelRatio; index += 2) {
    pen.disc(points[index], points[index + 1], Math.min(0.12 * projection.unit, 6 * pixelRatio), style.tasep, {
      colour: rim,
      width: pixelRatio,
    });
  }
}
