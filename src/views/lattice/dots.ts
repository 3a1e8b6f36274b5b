/** Particles as symbols, for the particle view and the line view. */

import type { Colour } from '../../scene/colour.ts';
import { CLEAR } from '../../scene/colour.ts';
import { boundariesInSight, heightsOf, linesInSight } from '../../scene/lines.ts';
import type { Mark } from '../../scene/marks.ts';
import { drawMark, markOfFate, nameOf } from '../../scene/marks.ts';
import type { Motion } from '../../scene/motion.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Backdrop, Scene } from '../../scene/scene.ts';

/** Zoomed out, the density of particles: that is the area of the tiles that are not red or blue. */
export function densityBackdrop({ detailed, sample }: Scene, colour: Colour): Backdrop | undefined {
  const gaps = { red: CLEAR, blue: CLEAR, paleRed: CLEAR, paleBlue: CLEAR };
  const colours = { ...gaps, yellow: colour, green: colour, black: colour };
  return detailed ? undefined : { type: 'shares', source: sample, colours };
}

/** How far a boundary has come into being: a new block appears with the slide. */
export const presence = ({ motion, state }: Scene, boundary: number): number =>
  motion && boundary > state.layout.lastBoundary ? motion.done('slide') : 1;

export interface DotSymbols {
  readonly radius: number;
  /** The radius of the symbols for pushed, blocked and free. */
  readonly fateRadius: number;
  readonly upward: boolean;
}

function drawMovingRow(
  pen: Pen,
  scene: Scene,
  motion: Motion,
  boundary: number,
  lines: [number, number],
  symbols: DotSymbols,
): void {
  const { layout, style, projection, state } = scene;
  const [letter] = nameOf(layout, boundary);
  const first = lines[0];
  const count = lines[1] - lines[0];
  const level = layout.levelsLeft(boundary);
  const old = state.lineHeights(boundary, first, count);
  const now = heightsOf(scene, boundary, first, count);
  const slid = motion.done('slide');
  const put = (mark: Mark, [x, y]: number[], radius: number, opacity: number): void =>
    drawMark(pen, style, mark, { x, y, radius, opacity, upward: symbols.upward });

  if (layout.isLevel(boundary - 1)) {
    const marked = motion.marked(level);
    for (let line = 0; line < count; line++) {
      const point = projection.point(boundary, now[line]);
      put(letter, point, symbols.radius, presence(scene, boundary) * (1 - marked));
      put(markOfFate(motion.shuffle.fate(level, old[line])), point, symbols.fateRadius, marked);
    }
    return;
  }
  // These particles are forgotten, and the level before them is copied in their place.
  const forgotten = boundary > state.layout.lastBoundary ? 1 : 0.6 * motion.done('mark') + 0.4 * motion.done('clear');
  const copied = state.lineHeights(boundary - 1, first, count);
  for (let line = 0; line < count; line++) {
    put(letter, projection.point(boundary, old[line]), symbols.radius, 1 - forgotten);
    const from = projection.point(boundary - 1, copied[line]);
    const to = projection.point(boundary, copied[line]);
    put(
      letter,
      [from[0] + (to[0] - from[0]) * slid, from[1] + (to[1] - from[1]) * slid],
      symbols.radius,
      Math.min(1, 4 * slid),
    );
  }
}

export function drawDots(pen: Pen, scene: Scene, symbols: DotSymbols): void {
  const { layout, style, motion, projection, state } = scene;
  const patch = projection.patch();
  for (const boundary of boundariesInSight(scene, layout.lastBoundary)) {
    const [first, end] = linesInSight(scene, boundary, patch.heightsAt(boundary));
    if (end <= first) continue;
    if (motion && boundary <= layout.columns) {
      drawMovingRow(pen, scene, motion, boundary, [first, end], symbols);
      continue;
    }
    const [letter] = nameOf(layout, boundary);
    for (const height of state.lineHeights(boundary, first, end - first)) {
      const [x, y] = projection.point(boundary, height);
      drawMark(pen, style, letter, { x, y, radius: symbols.radius, opacity: 1 });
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
