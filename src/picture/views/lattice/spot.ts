import type { Spot } from '../../scene/chart.ts';
import { WHITE } from '../../scene/colour.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';

function spotOf({ survey, layout, motion }: Scene): Spot | undefined {
  const spot = survey?.chart.spot;
  return spot?.step === layout.step && !motion ? spot : undefined;
}

/** Marks the place that the statistics view measures. */
export function drawSpotAt(
  pen: Pen,
  scene: Scene,
  pixelAt: (boundary: number, height: number) => [number, number],
): void {
  const { style, ratio } = scene;
  const spot = spotOf(scene);
  if (spot?.height === undefined) return;
  const at = pixelAt(spot.boundary, spot.height);
  pen.disc(...at, 7.5 * ratio, WHITE, { colour: style.outline, width: ratio });
  pen.disc(...at, 5 * ratio, style.pointed);
}

/** The same in a flat picture, with the cuts through it. */
export function drawSpot(pen: Pen, scene: Scene): void {
  const { projection, style, ratio } = scene;
  for (const cut of spotOf(scene)?.cuts ?? []) {
    // Dashed, or it would pass for the line that is pointed at.
    pen.path(projection.points(cut), { colour: WHITE, width: 2.4 * ratio });
    pen.path(projection.points(cut), { colour: style.pointed, width: 1.6 * ratio, dash: 5 * ratio });
  }
  drawSpotAt(pen, scene, (boundary, height) => projection.point(boundary, height));
}
