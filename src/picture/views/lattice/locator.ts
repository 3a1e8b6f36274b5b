/** A minimap in the corner of a zoomed pane: the region, its arctic curve, and the visible part. */

import { clamp } from '../../../common/scalars.ts';
import { latticeCorners } from '../../../math/engine/cells.ts';
import { phaseArcs } from '../../../math/theory/arcticCurve.ts';
import { apply, compose, cornersOf, inflate, intersection, mapRect, type Rect } from '../../scene/affine.ts';
import { cameraFitting, cameraTransform, NO_INSETS } from '../../scene/camera.ts';
import { fade } from '../../scene/colour.ts';
import { framedRange } from '../../scene/longRuns.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import { tint } from '../../scene/style.ts';
import type { LatticePicture } from './picture.ts';
import { insetsOf, regionBounds } from './scene.ts';

/** In CSS pixels. */
const SIDES = { min: 40, max: 88 };
const MARGIN = 6;
const MIN_FRAME_SIDE = 5;

function boxOf(picture: LatticePicture, { pane, pixelRatio, state, style }: Scene, region: Rect): Rect {
  const side = clamp(0.2 * Math.min(pane.width, pane.height), SIDES.min * pixelRatio, SIDES.max * pixelRatio);
  const longer = Math.max(region.width, region.height);
  const [width, height] = [region.width, region.height].map((length) => side * Math.max(0.5, length / longer));
  // A ruler along the top takes twice its inset.
  const below = 2 * insetsOf(picture, state.layout, style, pixelRatio).top;
  return {
    x: pane.x + pane.width - width - MARGIN * pixelRatio,
    y: pane.y + Math.max(below, MARGIN * pixelRatio),
    width,
    height,
  };
}

export function drawLocator(pen: Pen, picture: LatticePicture, scene: Scene): void {
  const { state, style, pane, pixelRatio, projection } = scene;
  const { layout } = state;
  const region = regionBounds(picture, scene, style);
  const box = boxOf(picture, scene, region);
  const toBox = compose(
    cameraTransform(cameraFitting(region, box, 4 * pixelRatio, NO_INSETS), box),
    picture.plane(layout, layout.step, style),
  );
  const heights = framedRange(layout.model, layout.step, state);
  const toPixels = ([boundary, height]: readonly number[]): number[] =>
    apply(toBox, boundary, clamp(height, ...heights));

  pen.quad(cornersOf(box).flat(), style.paper, { colour: tint(style, 0.4), width: pixelRatio });
  const [firstLow, firstHigh, lastLow, lastHigh] = latticeCorners(layout, layout.lastBoundary, 0);
  for (const corners of scene.outline?.loops ?? [])
    pen.path([...corners, corners[0]].flatMap(toPixels), { colour: tint(style, 0.45), width: pixelRatio });
  if (!scene.outline) pen.quad([firstLow, firstHigh, lastHigh, lastLow].flatMap(toPixels), tint(style, 0.16));
  // Solved curves may have been fetched just for the pointer, which must not change the picture.
  for (const arc of phaseArcs(layout, style.overlays.curve ? scene.solvedCurves : undefined))
    pen.path(arc.flatMap(toPixels), { colour: tint(style, 0.45), width: 0.8 * pixelRatio });

  const visible = mapRect(compose(toBox, projection.inverse), pane);
  const lacking = Math.max(0, MIN_FRAME_SIDE * pixelRatio - Math.min(visible.width, visible.height));
  const frame = intersection(inflate(visible, lacking / 2), box);
  pen.quad(cornersOf(frame).flat(), fade(style.paper, 0.35), { colour: style.ink, width: 1.3 * pixelRatio });
}
