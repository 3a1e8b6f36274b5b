/** Particles as symbols, for the particle view and the line view. */

import { lerp } from '../../../common/scalars.ts';
import { sitesIn } from '../../../math/engine/tiles.ts';
import type { Backdrop } from '../../scene/backdrop.ts';
import { CLEAR, type Colour, fade } from '../../scene/colour.ts';
import { visibleBoundaries, visibleLines } from '../../scene/lines.ts';
import { drawMark } from '../../scene/marks.ts';
import type { Motion } from '../../scene/motion.ts';
import { fadedPen, type Pen } from '../../scene/pen.ts';
import { rowNameParts } from '../../scene/rowNames.ts';
import type { Scene } from '../../scene/scene.ts';

/**
 * Zoomed out, the density of particles, which is the area of the tiles that are neither red nor blue. With the type
 * `tiles`, each particle shows for as long as it has a pixel.
 */
export function densityBackdrop(
  { detailed, sample }: Scene,
  colour: Colour,
  type: 'tiles' | 'coverage',
): Backdrop | undefined {
  const gaps = { red: CLEAR, blue: CLEAR, paleRed: CLEAR, paleBlue: CLEAR };
  const colours = { ...gaps, yellow: colour, green: colour, black: colour };
  return detailed ? undefined : { type, source: sample, colours };
}

/** A boundary's opacity: a new block fades in with the slide. */
export const rowOpacity = ({ motion, state }: Scene, boundary: number): number =>
  motion && boundary > state.layout.lastBoundary ? motion.growth : 1;

/** How far the old copies on a boundary have faded: they are erased before the slide brings new ones. */
export function copiesFaded({ motion, state }: Scene, boundary: number): number {
  const { layout } = motion?.after ?? state;
  if (!motion || boundary < 1 || boundary > layout.columns || layout.isLevel(boundary - 1)) return 0;
  return boundary > state.layout.lastBoundary ? 1 : motion.erasure(0.6);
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
    const strength = motion.markStrength(layout.levelsLeft(boundary));
    for (const [index, height] of motion.lineHeights(boundary, first, count).entries()) {
      const isMarked = strength > 0 && motion.fateOf({ boundary, line: first + index });
      put(projection.point(boundary, height), rowOpacity(scene, boundary) * (isMarked ? 1 - strength : 1));
    }
    return;
  }
  for (const height of state.lineHeights(boundary, first, count))
    put(projection.point(boundary, height), 1 - copiesFaded(scene, boundary));
  const slid = motion.growth;
  for (const height of state.lineHeights(boundary - 1, first, count)) {
    const from = projection.point(boundary - 1, height);
    const to = projection.point(boundary, height);
    put([lerp(from[0], to[0], slid), lerp(from[1], to[1], slid)], Math.min(1, 4 * slid));
  }
}

/** A particle that is marked with its fate is left to the motion's own layers. */
export function drawDots(pen: Pen, scene: Scene, radius: number): void {
  const { layout, style, motion, projection, state, hairline } = scene;
  const patch = projection.patch();
  for (const boundary of visibleBoundaries(scene, layout.lastBoundary)) {
    const [first, end] = visibleLines(scene, boundary, patch.heightsAt(boundary));
    if (end <= first) continue;
    if (motion && boundary <= motion.after.layout.columns) {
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

/** In CSS pixels: about the side of a cell in which the waiting particles are averaged. */
const WAITING_CELL = { draft: 5, normal: 1.5 };
/** A longer run of full cells counts as frozen. */
const FROZEN_CELLS = 4;

/** Under a top row the waiting levels have a density of their own, which the backdrop does not hold. */
function drawWaitingDensity(pen: Pen, scene: Scene, colour: Colour): void {
  const { state, layout, projection, pixelRatio, isDraft } = scene;
  const side = WAITING_CELL[isDraft ? 'draft' : 'normal'] * pixelRatio;
  // A level and its copy take two boundaries.
  const boundaries = 2 * Math.max(1, Math.round(side / (2 * projection.columnWidth)));
  const sites = Math.max(1, Math.round(side / projection.unit));
  const patch = projection.patch(sites);
  const start = Math.max(layout.columns, patch.firstColumn - (patch.firstColumn % boundaries));
  for (let from = start; from < Math.min(layout.lastBoundary, patch.lastColumn); from += boundaries) {
    const to = Math.min(layout.lastBoundary, from + boundaries);
    const [lowest, highest] = sitesIn(layout, patch, to);
    const cells = Math.max(0, Math.ceil((highest - lowest + 1) / sites));
    const lines = state.linesAbove(to, lowest, cells + 1, sites);
    const densityOf = (cell: number): number => (lines[cell] - lines[cell + 1]) / sites;
    // Consecutive cells of equal density are drawn as one.
    for (let first = 0, end = 1; first < cells; first = end++) {
      while (end < cells && densityOf(end) === densityOf(first)) end++;
      if (densityOf(first) === 0) continue;
      const fill = fade(colour, densityOf(first));
      const [low, high] = [first, end].map((edge) => lowest + edge * sites - 0.5);
      // A rim closes the seams between the rows of an opaque frozen region.
      const rim = fill[3] === 1 && end - first > FROZEN_CELLS ? { colour: fill, width: 1 } : undefined;
      pen.quad(projection.points([from, low, from, high, to, high, to, low]), fill, rim);
    }
  }
}

/** The parallel chain's upper levels wait for their turn. Zoomed out, packed levels are one triangle. */
export function drawWaitingLevels(pen: Pen, scene: Scene, colour: Colour): void {
  const { layout, projection, detailed } = scene;
  const { columns: first, lastBoundary: last } = layout;
  if (detailed || last === first) return;
  if (layout.model.topRow) drawWaitingDensity(pen, scene, colour);
  else pen.quad(projection.points([first, -0.5, first, -0.5 - first / 2, last, -0.5 - last / 2, last, -0.5]), colour);
}

/** Calls `draw` with the next state, at that state's fade-in opacity. Call before drawing the current state. */
export function drawNextState(pen: Pen, scene: Scene, draw: (pen: Pen, scene: Scene) => void): void {
  const { motion } = scene;
  if (!motion?.fadeIn) return;
  const next = { ...scene, state: motion.after, layout: motion.after.layout, motion: undefined, target: undefined };
  draw(fadedPen(pen, motion.fadeIn), next);
}
