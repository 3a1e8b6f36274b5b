/** The symbols of particles, and the sizes that all views share. */

import { clamp } from '../../common/scalars.ts';
import type { Layout } from '../../math/engine/layout.ts';
import { isFree } from '../../math/engine/moves.ts';
import type { Fate } from '../../math/engine/shuffle.ts';
import { type Colour, fade, WHITE } from './colour.ts';
import { blackMerge } from './fineTiles.ts';
import { textWidth } from './glyphs.ts';
import { boxCorners, type Pen, type Stroke } from './pen.ts';
import type { Scene } from './scene.ts';
import type { Style } from './style.ts';

export type Letter = 'x' | 'y' | 'z';
export type Mark = Letter | 'pushed' | 'blocked' | 'free';

/**
 * The paper's name for a boundary's particles: a letter and an upper index. The paper has one y to a block. Where a
 * block has more, the y of block 2 get the indices 2.1, 2.2 and so on.
 */
export function rowNameParts(layout: Layout, boundary: number): [Letter, string] {
  const { period, model } = layout;
  const block = layout.blockOf(boundary - 1);
  const offset = boundary % period;
  if (!model.shape.hasBetaColumns) return ['x', String(boundary)];
  if (offset === 0) return [period === 2 ? 'y' : 'z', String(block + 1)];
  if (offset === period - 1) return ['x', String(block)];
  return ['y', period === 3 ? String(block) : `${block}.${offset}`];
}

export const markOfFate = (fate: Fate): Mark => (isFree(fate) ? 'free' : fate);

export interface MarkPlacement {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly opacity: number;
  /** The pixels of the thinnest stroke; 1 if missing. A ring that is too small for that stroke is filled. */
  readonly hairline?: number;
  /** Whether particles jump up the page, and not to the right. */
  readonly upward?: boolean;
}

/** Shapes differ as well as colours: disc, ring and diamond; then triangle, square and a larger disc. */
export function drawMark(pen: Pen, style: Style, mark: Mark, placement: MarkPlacement): void {
  const { x, y, radius: r, opacity, upward, hairline = 1 } = placement;
  if (opacity <= 0) return;
  const colour = fade(style[mark], opacity);
  if (mark === 'x' || (mark === 'y' && r < 2 * hairline)) pen.disc(x, y, r, colour);
  else if (mark === 'y') pen.disc(x, y, 0.82 * r, fade(style.paper, opacity), { colour, width: 0.36 * r });
  else if (mark === 'z') pen.quad([x - 1.15 * r, y, x, y - 1.15 * r, x + 1.15 * r, y, x, y + 1.15 * r], colour);
  else if (mark === 'blocked') pen.quad(boxCorners(x - r, y - r, 2 * r, 2 * r), colour);
  else if (mark === 'pushed') {
    const back = 0.9 * r;
    const wide = 1.25 * r;
    const tip = 1.4 * r;
    const corners = upward
      ? [x - wide, y + back, x + wide, y + back, x, y - tip, x, y - tip]
      : [x - back, y - wide, x - back, y + wide, x + tip, y, x + tip, y];
    pen.quad(corners, colour);
  } else pen.disc(x, y, 1.15 * r, colour);
}

/** From 0 to 1 as sites grow from `from` CSS pixels apart to half as much again. */
export const zoomFade = ({ projection, pixelRatio }: Scene, from: number): number =>
  clamp((projection.unit / pixelRatio - from) / (from / 2));

/**
 * A stroke's width in pixels: a share of the distance between sites, but at least a hairline if there is room, and at
 * most `max` CSS pixels.
 */
export const strokeWidth = (
  { projection: { unit }, spacing, pixelRatio, hairline }: Scene,
  share: number,
  max: number,
): number => Math.min(Math.max(hairline, share * unit), 0.4 * spacing, max * pixelRatio);

/** With the setting `auto`, outlines fade in as the tiles become large enough to bear them. */
export function tileOutline(scene: Scene): Stroke | undefined {
  const { projection, pixelRatio, style } = scene;
  const room = projection.columnWidth / pixelRatio;
  const strength = { auto: clamp((room - 2) / 5) * (1 - blackMerge(scene)), on: 1, off: 0 }[style.outlines];
  const width = strokeWidth(scene, 0.035, 2);
  const thinned = style.outlines === 'on' ? Math.min(width, 0.14 * projection.columnWidth) : width;
  return strength > 0 ? { colour: fade(style.outline, strength), width: thinned } : undefined;
}

/** A stroke with a rim, to be seen on any colour. */
export function drawRimmed(pen: Pen, points: number[], stroke: Stroke, rim: Colour): void {
  pen.path(points, { colour: rim, width: 2 * stroke.width });
  pen.path(points, stroke);
}

/** A number on a white tag, to be read on any colour. */
export function drawTag(pen: Pen, style: Style, [x, y]: readonly number[], size: number, text: string): void {
  const half = Math.max(0, textWidth(text, size) / 2 - 0.35 * size);
  pen.path([x - half, y, x + half, y], { colour: fade(WHITE, 0.88), width: 1.3 * size });
  pen.text(x, y, size, text, style.outline);
}

/** An arrow from (x, y) to (x + u, y + v), whose head is `head` pixels long. */
export function drawArrow(pen: Pen, [x, y, u, v]: readonly number[], head: number, stroke: Stroke): void {
  const scale = head / Math.hypot(u, v);
  const backX = u * scale;
  const backY = v * scale;
  const tipX = x + u;
  const tipY = y + v;
  pen.path([x, y, tipX, tipY], stroke);
  pen.path(
    [
      tipX - backX - 0.85 * backY,
      tipY - backY + 0.85 * backX,
      tipX,
      tipY,
      tipX - backX + 0.85 * backY,
      tipY - backY - 0.85 * backX,
    ],
    stroke,
  );
}

export function drawCross(pen: Pen, [x, y]: readonly number[], arm: number, stroke: Stroke): void {
  pen.path([x - arm, y - arm, x + arm, y + arm], stroke);
  pen.path([x - arm, y + arm, x + arm, y - arm], stroke);
}
