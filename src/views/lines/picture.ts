/** The non-intersecting lines on their graph. */
import { isDropping } from '../../model/colours.ts';
import { nearest } from '../../scene/cells.ts';
import type { Colour } from '../../scene/colour.ts';
import { fade, mix } from '../../scene/colour.ts';
import { boundariesInSight, lineStride, traceLines } from '../../scene/lines.ts';
import { stretchOf } from '../../scene/longRuns.ts';
import { drawRimmed, nearness, strokeWidth } from '../../scene/marks.ts';
import { drawCurve } from '../../scene/overlays.ts';
import type { Pen, Stroke } from '../../scene/pen.ts';
import type { Scene, Target } from '../../scene/scene.ts';
import { tint } from '../../scene/style.ts';
import { lineOf, targetOfParticle, targetOfTile } from '../../scene/target.ts';
import { densityBackdrop, drawDots, drawWaitingLevels } from '../lattice/dots.ts';
import type { LatticePicture } from '../lattice/picture.ts';
import { drawLocator } from '../lattice/region.ts';

const COLUMN_WIDTH = 0.8;
/** How many lines that never move are shown below the last one that can. */
const SPARE_LINES = 1;

const linesShown = ({ layout }: Scene): number => layout.levels + SPARE_LINES;

function drawGraph(pen: Pen, scene: Scene, strength: number): void {
  const { layout, style, projection, ratio } = scene;
  const [lowest, highest] = projection.patch().heightsAt(0);
  const low = Math.max(lowest, -linesShown(scene));
  const high = Math.min(highest, Math.max(0, layout.step - 1));
  const boundaries = boundariesInSight(scene, layout.lastBoundary);
  const stroke = { colour: fade(tint(style, 0.3), strength), width: ratio, dash: 2 * ratio };
  const edge = (...ends: number[]): void => pen.path(projection.points(ends), stroke);
  if (high < low || boundaries.length === 0) return;
  for (let height = low; height <= high; height++)
    edge(boundaries[0], height, boundaries[boundaries.length - 1], height);
  for (const boundary of boundaries.slice(1)) {
    if (layout.isLevel(boundary - 1)) edge(boundary, low, boundary, high);
    else for (let height = low + 1; height <= high; height++) edge(boundary - 1, height, boundary, height - 1);
  }
}

/** Every line runs straight until the level that bears its number. */
function drawFrozenLines(pen: Pen, scene: Scene, width: number): void {
  const { layout, style, projection, ratio } = scene;
  const [low, high] = projection.patch().heightsAt(0);
  const stride = lineStride(scene);
  const stroke = { colour: tint(style, 0.5), width: 0.7 * width, dash: Math.max(2.5 * ratio, 2 * width) };
  const first = Math.max(0, -1 - high);
  for (let line = first - (first % stride); line < Math.min(linesShown(scene), -low); line += stride) {
    const end = Math.min(layout.lastBoundary, layout.columnOfLevel(line + 1) + 1);
    pen.path(projection.points([0, -1 - line, end, -1 - line]), stroke);
  }
}

function drawLines(pen: Pen, scene: Scene, stroke: Stroke, only?: number): void {
  for (const path of traceLines(scene, { climbAt: 1, lastBoundary: scene.layout.lastBoundary, only }).values()) {
    pen.path(scene.projection.points(path), stroke);
  }
}

function drawTarget(pen: Pen, scene: Scene, target: Target, width: number): void {
  const { style, projection, ratio, state } = scene;
  const line = lineOf(state, target);
  if (line !== undefined)
    drawLines(pen, scene, { colour: mix(style.paper, style.accent, 0.45), width: width + 5 * ratio }, line);
  if (line !== undefined) drawLines(pen, scene, { colour: style.ink, width }, line);
  const { tile, particle } = target;
  if (tile && tile.colour !== 'black') {
    const { column, height } = tile;
    const ends = [
      tile.colour === 'blue' ? column + 1 : column,
      height,
      column + 1,
      height - (isDropping(tile.colour) ? 1 : 0),
    ];
    const stroke = { colour: style.tiles[tile.colour], width: Math.max(4 * ratio, 1.6 * width) };
    drawRimmed(pen, projection.points(ends), stroke, style.accent);
  }
  if (particle) drawLocator(pen, scene, projection.point(particle.boundary, particle.height), 0.3 * projection.unit);
}

const densityColour = ({ style }: Scene): Colour => fade(style.x, 0.14);

export const linesPicture: LatticePicture = {
  moves: true,
  stretches: true,
  plane: ({ model }) => [COLUMN_WIDTH * stretchOf(model), 0, 0, 1, 0, 0],
  extent: (layout) => [
    [-0.3, Math.max(0, layout.step - 1) + 0.4],
    [layout.lastBoundary + 0.5, -layout.levels - SPARE_LINES - 0.4],
  ],
  backdrop: (scene) => densityBackdrop(scene, densityColour(scene)),
  draw(pen, scene) {
    const { detailed, style, projection, ratio, target, motion } = scene;
    const width = detailed ? strokeWidth(scene, 0.1, 4) : ratio;
    drawWaitingLevels(pen, scene, densityColour(scene));
    if (detailed && nearness(scene, 10) > 0) drawGraph(pen, scene, nearness(scene, 10));
    drawFrozenLines(pen, scene, width);
    drawLines(pen, scene, { colour: tint(style, 0.88), width });
    drawLines(pen, scene, { colour: style.accent, width: Math.max(1.8 * ratio, 1.4 * width) }, 0);
    if (target) drawTarget(pen, scene, target, width);
    const radius = 0.15 * projection.unit * nearness(scene, 12);
    if (detailed && (radius > 0 || motion))
      drawDots(pen, scene, { radius, fateRadius: 0.22 * projection.unit, upward: true });
    drawCurve(pen, scene, false);
  },
  pick({ state }, boundary, height) {
    const t = nearest(boundary);
    const h = nearest(height);
    const onSite = Math.hypot(boundary - t, height - h) < 0.3 ? targetOfParticle(state, t, h) : undefined;
    const climb = { colour: 'blue', column: t - 1, height: Math.ceil(height) } as const;
    const climbs = state.layout.isLevel(t - 1) && state.valueAt(t - 1, true, climb.height) === 1;
    if (onSite || (climbs && Math.abs(boundary - t) < 0.3)) return onSite ?? targetOfTile(state, climb);
    const column = Math.floor(boundary);
    const green = { colour: 'green', column, height: nearest(height + boundary - column) } as const;
    const slants = !state.layout.isLevel(column) && state.valueAt(column, true, green.height) === 1;
    return slants ? targetOfTile(state, green) : targetOfParticle(state, column, h);
  },
};
