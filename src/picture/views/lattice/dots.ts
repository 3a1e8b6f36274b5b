/** Particles as symbols, for the particle view and the line view. */

import { lerp } from '../../../common/scalars.ts';
import { CLEAR, type Colour } from '../../scene/colour.ts';
import { visibleBoundaries, visibleLines } from '../../scene/lines.ts';
import { drawMark, rowNameParts } from '../../scene/marks.ts';
import type { Motion } from '../../scene/motion.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Backdrop, Scene } from '../../scene/scene.ts';

/**
 * Zoomed out, the density of particles, which is the area of the tiles that are neither red nor blue. With the type
 * `tiles`, each particle shows for as long as it has a pixel.
 */
export function densityBackdrop(
  { detailed, sample }: Scene,
  colour: Colour,
  type: 'tiles' | 'shares',
): Backdrop | undefined {
  const gaps = { red: CLEAR, blue: CLEAR, paleRed: CLEAR, paleBlue: CLEAR };
  const colours = { ...gaps, yellow: colour, green: colour, black: colour };
  return detailed ? undefined : { type, source: sample, colours };
}

/** How far a boundary has come into being: a new block appears with the slide. */
export const rowOpacity = ({ motion, state }: Scene, boundary: number): number =>
  motion && boundary > state.layout.lastBoundary ? motion.done('slide') : 1;

/** How far the old copies on a boundary have faded: they are forgotten before the slide brings new ones. */
export function copiesFaded({ motion, state }: Scene, boundary: number): number {
  const { layout } = motion?.shuffle.after ?? state;
  if (!motion || boundary < 1 || boundary > layout.columns || layout.isLevel(boundary - 1)) return 0;
  return boundary > state.layout.lastBoundary ? 1 : 0.6 * motion.done('mark') + 0.4 * motion.done('clear');
}

function drawMovingRow(
  pen: Pen,
  scene: Scene,
  motion: Motion,
  boundary: number,
  [first, end]: [number, number],
  radius: number,
): void {
  const { layout, style, projection, state, hairline } = scene;
  const [letter] = rowNameParts(layout, boundary);
  const count = end - first;
  const put = ([x, y]: number[], opacity: number): void =>
    drawMark(pen, style, letter, { x, y, radius, opacity, hairline });

  if (layout.isLevel(boundary - 1)) {
    const opacity = rowOpacity(scene, boundary) * (1 - motion.marked(layout.levelsLeft(boundary)));
    for (const height of motion.lineHeights(boundary, first, count)) put(projection.point(boundary, height), opacity);
    return;
  }
  for (const height of state.lineHeights(boundary, first, count))
    put(projection.point(boundary, height), 1 - copiesFaded(scene, boundary));
  const slid = motion.done('slide');
  for (const height of state.lineHeights(boundary - 1, first, count)) {
    const from = projection.point(boundary - 1, height);
    const to = projection.point(boundary, height);
    put([lerp(from[0], to[0], slid), lerp(from[1], to[1], slid)], Math.min(1, 4 * slid));
  }
}

/** The row that is marked as moving is left to moveMarks.ts. */
export function drawDots(pen: Pen, scene: Scene, radius: number): void {
  const { layout, style, motion, projection, state, hairline } = scene;
  const patch = projection.patch();
  for (const boundary of visibleBoundaries(scene, layout.lastBoundary)) {
    const [first, end] = visibleLines(scene, boundary, patch.heightsAt(boundary));
    if (end <= first) continue;
    if (motion && boundary <= motion.shuffle.after.layout.columns) {
      drawMovingRow(pen, scene, motion, boundary, [first, end], radius);
      continue;
    }
    const [letter] = rowNameParts(layout, boundary);
    for (const height of state.lineHeights(boundary, first, end - first)) {
      const [x, y] = projection.point(boundary, height);
      drawMark(pen, style, letter, { x, y, radius, opacity: 1, hairline });
    }
  }
}

/** The parallel chain's upper levels are packed until their turn comes. Zoomed out they are one triangle. */
export function drawWaitingLevels(pen: Pen, { layout, projection, detailed }: Scene, colour: Colour): void {
  const { columns, lastBoundary } = layout;
  if (detailed || lastBoundary === columns) return;
  const corners = [
    columns,
    -0.5,
    columns,
    -0.5 - columns / 2,
    lastBoundary,
    -0.5 - lastBoundary / 2,
    lastBoundary,
    -0.5,
  ];
  pen.quad(projection.points(corners), colour);
}
