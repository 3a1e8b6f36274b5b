import { WHITE } from '../../scene/colour.ts';
import { drawRimmed } from '../../scene/marks.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import { drawRing } from './region.ts';

/** Marks where the statistics view measures. */
export function drawSpot(pen: Pen, scene: Scene): void {
  const { survey, layout, projection, style, ratio, motion } = scene;
  const spot = survey?.chart.spot;
  if (spot?.step !== layout.step || motion) return;
  for (const cut of spot.cuts)
    drawRimmed(pen, projection.points(cut), { colour: style.pointed, width: 1.3 * ratio }, WHITE);
  if (spot.height !== undefined) drawRing(pen, scene, projection.point(spot.boundary, spot.height), 10 * ratio);
}
