/** Which part of a view's plane a pane shows. A camera does not depend on the pane's pixels. */

import { clamp } from '../../common/scalars.ts';
import { type Affine, apply, invert, type Rect } from './affine.ts';

export type Camera = {
  readonly x: number;
  readonly y: number;
  /** The pane's shorter side, in units of the plane. */
  readonly span: number;
};

export const MIN_SPAN = 4;

/** From the plane (y up) to pixels. */
export function cameraTransform({ x, y, span }: Camera, pane: Rect): Affine {
  const scale = Math.min(pane.width, pane.height) / span;
  return [scale, 0, 0, -scale, pane.x + pane.width / 2 - scale * x, pane.y + pane.height / 2 + scale * y];
}

/** Room beside a picture, for its axes, colour bar or track. */
export interface Insets {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
}

export const NO_INSETS: Insets = { top: 0, left: 0, bottom: 0 };

/** Shows all of `bounds`, at least `margin` pixels from the edges and from the insets. */
export function cameraFitting(bounds: Rect, pane: Rect, margin: number, { top, left, bottom }: Insets): Camera {
  const side = Math.min(pane.width, pane.height);
  const margins = Math.max(2 * margin, 0.05 * side);
  const width = Math.max(1, pane.width - left - margins);
  const height = Math.max(1, pane.height - top - bottom - margins);
  const scale = Math.min(width / bounds.width, height / bounds.height);
  return {
    x: bounds.x + bounds.width / 2 - left / 2 / scale,
    y: bounds.y + bounds.height / 2 + (top - bottom) / 2 / scale,
    span: side / scale,
  };
}

/** A pinch, drag or turn of the wheel: the point under `from` ends under `to`, `zoom` times as large. */
export interface Gesture {
  readonly from: readonly [number, number];
  readonly to: readonly [number, number];
  readonly zoom: number;
  /** Whether the gesture turns a view that can be turned, in place of panning it. */
  readonly isTurn?: boolean;
}

/** Clamps the camera to the picture's bounds. Zooming out past the fit returns undefined, which means fitted. */
export function movedCamera(
  camera: Camera,
  fit: Camera,
  bounds: Rect,
  pane: Rect,
  { from, to, zoom }: Gesture,
): Camera | undefined {
  const span = Math.max(Math.min(MIN_SPAN, fit.span), camera.span / zoom);
  // Cameras are rounded for links, so zooming in and out again may stop just short.
  if (zoom < 1 && span >= 0.999 * fit.span) return undefined;
  const held = apply(invert(cameraTransform(camera, pane)), ...from);
  const reached = apply(invert(cameraTransform({ x: 0, y: 0, span }, pane)), ...to);
  return {
    x: clamp(held[0] - reached[0], bounds.x, bounds.x + bounds.width),
    y: clamp(held[1] - reached[1], bounds.y, bounds.y + bounds.height),
    span,
  };
}
