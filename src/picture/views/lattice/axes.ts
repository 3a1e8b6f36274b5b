/**
 * Ticks and labels, for the axes of the particles and the lines. Zoomed out, labels keep their size and become fewer.
 */

import { clamp } from '../../../common/scalars.ts';
import { inflate, type Rect } from '../../scene/affine.ts';
import { type Colour, fade } from '../../scene/colour.ts';
import { textWidth } from '../../scene/glyphs.ts';
import { boxCorners, type Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import { tint } from '../../scene/style.ts';

/** The multiples of a stride from `low` to `high`. */
export function ticks(low: number, high: number, stride: number): number[] {
  const first = Math.ceil(low / stride);
  return Array.from(
    { length: Math.max(0, Math.floor(high / stride) - first + 1) },
    (_, at) => (first + at) * stride + 0,
  );
}

/** In pixels. Labels grow with the sites, up to a size that is legible from the back of a room. */
export const labelSize = ({ projection, pixelRatio }: Scene, fraction = 0.4, max = 18): number =>
  clamp(fraction * projection.unit, 11 * pixelRatio, max * pixelRatio);

export const titleSize = (scene: Scene): number => labelSize(scene, 0.34, 14);

export const axisColour = ({ style }: Scene): Colour => tint(style, 0.72);

/** The background of an axis in a zoomed pane. It extends past the pane's edge, where viewers would show a seam. */
export function drawGutter(pen: Pen, { style, pixelRatio }: Scene, strip: Rect): void {
  const { x, y, width, height } = inflate(strip, pixelRatio);
  pen.quad(boxCorners(x, y, width, height), style.paper);
}

export function drawBacking(
  pen: Pen,
  { style }: Scene,
  [x, y]: readonly number[],
  size: number,
  width: number,
  opacity: number,
): void {
  const half = Math.max(0, width / 2 - 0.3 * size);
  pen.path([x - half, y, x + half, y], { colour: fade(style.paper, 0.85 * opacity), width: 1.1 * size });
}

/** Draws a label on a patch of paper, because a zoomed picture runs under its axes. */
export function drawLabel(
  pen: Pen,
  scene: Scene,
  at: readonly number[],
  size: number,
  text: string,
  colour = axisColour(scene),
): void {
  drawBacking(pen, scene, at, size, textWidth(text, size), colour[3]);
  pen.text(at[0], at[1], size, text, colour);
}
