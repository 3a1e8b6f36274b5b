import { WHITE } from '../../scene/colour.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';

/** Marks where the statistics view measures. */
export function drawSpot(pen: Pen, scene: Scene): void {
  const { survey, layout, projection, style, ratio, motion } = scene;
  const spot = survey?.chart.spot;
  if (spot?.step !== layout.step || motion) return;
  for (const cut of spot.cuts) {
    // Dashed, or it would pass for the line that is pointed at.
    pen.path(projection.points(cut), { colour: WHITE, width: 2.4 * ratio });
    pen.path(projection.points(cut), { colour: style.pointed, width: 1.6 * ratio, dash: 5 * ratio });
  }
  if (spot.height === undefined) return;
  const at = projection.point(spot.boundary, spot.height);
  pen.disc(...at, 7.5 * ratio, WHITE, { colour: style.outline, width: ratio });
  pen.disc(...at, 5 * ratio, style.pointed);
}
