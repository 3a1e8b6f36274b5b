/**
 * The names of the rows, and their positions: under each site if there is room, else on a ruler below and one above.
 */

import { clamp, type Interval, niceStride } from '../../../common/scalars.ts';
import { heightsInside, outermostSites, runsWithin } from '../../../math/engine/inside.ts';
import type { Layout } from '../../../math/engine/layout.ts';
import { type Patch, sitesIn } from '../../../math/engine/tiles.ts';
import { siteRange } from '../../../math/engine/vertices.ts';
import type { Insets } from '../../scene/camera.ts';
import { fade } from '../../scene/colour.ts';
import { textWidth } from '../../scene/glyphs.ts';
import { visibleBoundaries } from '../../scene/lines.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import { tint } from '../../scene/style.ts';
import { axisColour, drawGutter, drawLabel, labelSize, ticks, titleSize } from '../lattice/axes.ts';
import { copiesFaded, rowOpacity } from '../lattice/dots.ts';
import { type RowLabels, rowLabels } from '../lattice/rowLabels.ts';
import { trackHeight } from './tasepTrack.ts';

/** In CSS pixels. */
const PARTICLE_AXES = { top: 12, bottom: 26 };
/** In CSS pixels, beside the widest level's number. */
const LEVEL_MARGIN = 9;

/** The insets follow the last step, so that a growing picture does not jump. */
export function particleAxesInsets({ model }: Layout): Insets {
  const lastLevel = model.blocks * model.levelsPerBlock;
  return { ...PARTICLE_AXES, left: LEVEL_MARGIN + textWidth(String(lastLevel), 11) };
}

/** The sites of a row that lie in a patch, and that can hold a particle. */
export function sitesOfRow(layout: Layout, patch: Patch, boundary: number): number[] {
  const visible = sitesIn(layout, patch, boundary);
  const runs = layout.isEmptyOutside ? runsWithin(heightsInside(layout, boundary - 1, 'black'), visible) : [visible];
  return runs.flatMap(([low, high]) => ticks(low, high, 1));
}

/** A row's lowest and highest site. */
const endsOfRow = (layout: Layout, row: number): Interval =>
  layout.isEmptyOutside ? outermostSites(layout, row) : siteRange(layout, row);

const numberSize = (scene: Scene): number => labelSize(scene, 0.4, 16);

function labelsOf(scene: Scene): RowLabels & { readonly size: number } {
  const size = labelSize(scene, 0.5, 20);
  return { ...rowLabels(scene, size, 1.25 * size), size };
}

/** Zoomed in, the rows would run on under their names. */
function gutterWidth(scene: Scene): number {
  const { isZoomed, layout, pane, projection, pixelRatio } = scene;
  if (!isZoomed) return 0;
  const lastRow = Math.max(1, Math.min(layout.lastBoundary, Math.ceil(projection.latticeAt(pane.x, pane.y)[0])));
  const labels = labelsOf(scene);
  const titleWidth = labels.areLevels ? textWidth('level', titleSize(scene)) : 0;
  return Math.max(labels.widthOf(lastRow), titleWidth) + 6 * pixelRatio;
}

const widestNumber = ({ layout }: Scene, size: number): number =>
  textWidth(String(-Math.max(layout.levels, layout.time)), size);

export function numbersEverySite(scene: Scene): boolean {
  const { projection, pixelRatio } = scene;
  return projection.unit >= Math.max(22 * pixelRatio, widestNumber(scene, numberSize(scene)) + 6 * pixelRatio);
}

/** Call before drawing the particles, so that a coin's number is never hidden. */
export function drawSiteNumbers(pen: Pen, scene: Scene): void {
  const { layout, projection, motion, state, style, pane, pixelRatio } = scene;
  const trackTop = pane.y + pane.height - trackHeight(style) * pixelRatio;
  const size = numberSize(scene);
  const patch = projection.patch();
  const minX = pane.x + gutterWidth(scene) + size / 2;
  for (const boundary of visibleBoundaries(scene, layout.lastBoundary).filter((at) => at > 0)) {
    const shown = motion?.stateOn(boundary) ?? state;
    const isErased = copiesFaded(scene, boundary) === 1 && !motion?.hasGrown;
    const y = projection.point(boundary, 0)[1] + 0.33 * projection.unit + 0.6 * size;
    // Vector figures write all text last, so the track could not cover it.
    if (style.overlays.tasep && y + size / 2 > trackTop) continue;
    for (const height of sitesOfRow(layout, patch, boundary)) {
      const isTaken = !isErased && shown.hasParticle(boundary, height);
      const colour = fade(tint(style, isTaken ? 0.9 : 0.45), rowOpacity(scene, boundary));
      const [x] = projection.point(boundary, height);
      if (x >= minX) drawLabel(pen, scene, [x, y], size, String(height), colour);
    }
  }
}

/** From a row to its ruler. */
const rulerOffset = ({ projection, pixelRatio }: Scene): number => 0.4 * projection.unit + 2 * pixelRatio;

/** The lowest and highest row that lie clear of the rulers. */
function rowsInPane(scene: Scene): [number, number] {
  const { layout, pane, projection, pixelRatio, style } = scene;
  // A fitted picture leaves this room by itself.
  const rulerRoom = scene.isZoomed && !numbersEverySite(scene) ? rulerOffset(scene) + 4 * pixelRatio : 0;
  const rowAt = (y: number): number => projection.latticeAt(pane.x, y)[0];
  const bottom = pane.y + pane.height - (trackHeight(style) + PARTICLE_AXES.bottom) * pixelRatio - rulerRoom;
  return [
    Math.max(1, Math.ceil(rowAt(bottom))),
    Math.min(layout.lastBoundary, Math.floor(rowAt(pane.y + (PARTICLE_AXES.top + 6) * pixelRatio + rulerRoom))),
  ];
}

/** The positions of one row, below it (`side` 1) or above it (-1). */
function drawRuler(pen: Pen, scene: Scene, row: number, side: 1 | -1): void {
  const { layout, pane, projection, pixelRatio } = scene;
  const size = 11 * pixelRatio;
  const [, rowY] = projection.point(row, 0);
  const y = rowY + side * rulerOffset(scene);
  const widest = widestNumber(scene, size);
  const [left, right] = [pane.x + gutterWidth(scene) + widest / 2, pane.x + pane.width - widest / 2].map(
    (x) => projection.latticeAt(x, rowY)[1],
  );
  const [lowest, highest] = endsOfRow(layout, row);
  const [low, high] = [Math.max(left, lowest), Math.min(right, highest + 1)];
  // Zoomed in, the rows go on under the ruler.
  const isOverRows = side > 0 ? row > 1 : row < layout.lastBoundary;
  const edge = side > 0 ? pane.y + pane.height - trackHeight(scene.style) * pixelRatio : pane.y;
  if (isOverRows) drawGutter(pen, scene, { ...pane, y: Math.min(y, edge), height: Math.abs(edge - y) });
  const heights = ticks(low, high, niceStride((widest + 6 * pixelRatio) / projection.unit));
  for (const height of heights) {
    const [x] = projection.point(row, height);
    pen.path([x, y, x, y + side * 3 * pixelRatio], { colour: axisColour(scene), width: pixelRatio });
    drawLabel(pen, scene, [x, y + side * 10 * pixelRatio], size, String(height));
  }
  if (side > 0 && heights.length > 0)
    drawTitle(pen, scene, row, (heights[0] + heights[heights.length - 1]) / 2, y + 23 * pixelRatio);
}

function drawTitle(pen: Pen, scene: Scene, row: number, height: number, y: number): void {
  const { pane, projection, style, pixelRatio } = scene;
  const size = titleSize(scene);
  const isInPane = y + size / 2 <= pane.y + pane.height - trackHeight(style) * pixelRatio;
  if (isInPane) drawLabel(pen, scene, [projection.point(row, height)[0], y], size, 'position');
}

/** The title stands under the lowest number, where the picture has narrowed. Zoomed in, it takes the top corner. */
function drawLevelTitle(pen: Pen, scene: Scene, [right, y]: readonly number[]): void {
  const { pane, pixelRatio } = scene;
  const size = titleSize(scene);
  const half = textWidth('level', size) / 2;
  const left = pane.x + 2 * pixelRatio + half;
  const at = scene.isZoomed ? [left, pane.y + 0.7 * size] : [Math.max(right - half, left), y + 1.15 * size];
  drawLabel(pen, scene, at, size, 'level');
}

export function drawParticleAxes(pen: Pen, scene: Scene): void {
  const { layout, pane, projection, pixelRatio } = scene;
  const [first, last] = rowsInPane(scene);
  if (first > last) return;
  const labels = labelsOf(scene);
  const { size } = labels;
  if (scene.isZoomed) drawGutter(pen, scene, { ...pane, width: gutterWidth(scene) });
  const rows = labels.rowsBetween(first, last);
  const rightEnds = rows.map((row) => {
    const [, y] = projection.point(row, 0);
    // The picture's edge leans over a name, so the name keeps clear of the highest row that it reaches.
    const reached = clamp(Math.floor(projection.latticeAt(pane.x, y - 0.7 * size)[0]), row, layout.lastBoundary);
    const start = Math.min(...[row, reached].map((own) => projection.point(own, endsOfRow(layout, own)[0] - 0.5)[0]));
    const half = labels.widthOf(row) / 2;
    const x = Math.max(start - 3 * pixelRatio - half, pane.x + 3 * pixelRatio + half);
    labels.draw(pen, row, [x, y]);
    return [x + half, y];
  });
  if (!numbersEverySite(scene)) {
    drawRuler(pen, scene, first, 1);
    if (last > first) drawRuler(pen, scene, last, -1);
  } else if (first === 1) {
    const y = projection.point(1, 0)[1] + 0.33 * projection.unit + 2 * numberSize(scene);
    const [lowest, highest] = endsOfRow(layout, 1);
    drawTitle(pen, scene, 1, (lowest + highest) / 2, y);
  }
  if (labels.areLevels && rows.length > 0) drawLevelTitle(pen, scene, rightEnds[0]);
}
