/** Heights on the left, and the levels below. Zoomed in, they stay at the pane's edges. */

import { niceStride } from '../../../common/scalars.ts';
import type { Layout } from '../../../math/engine/layout.ts';
import { gapsOf } from '../../../math/engine/timetable.ts';
import type { Insets } from '../../scene/camera.ts';
import { textWidth } from '../../scene/glyphs.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import { drawGutter, drawLabel, labelSize, ticks, titleSize } from '../lattice/axes.ts';
import { letterWidth, rowLabels } from '../lattice/rowLabels.ts';

/** In CSS pixels. The insets follow the last step, so that a growing picture does not jump. */
export function lineAxesInsets({ model }: Layout): Insets {
  const widest = textWidth(String(-Math.max(model.steps + gapsOf(model), model.blocks * model.levelsPerBlock)), 11);
  return { top: 12, left: Math.max(18, widest - 2), bottom: 25 };
}

export function drawLineAxes(pen: Pen, scene: Scene, [lowest, highest]: readonly [number, number]): void {
  const { layout, pane, projection, pixelRatio } = scene;
  const size = labelSize(scene);
  const [originX, lowestY] = projection.point(0, lowest);
  const sizeOfTitle = titleSize(scene);
  const labels = rowLabels(scene, size, letterWidth(scene, layout.lastBoundary, size) + 3 * pixelRatio);
  const titleRoom = labels.areLevels ? 1.1 * sizeOfTitle : 0;
  const namesY = Math.min(lowestY + 0.3 * projection.unit + size, pane.y + pane.height - 0.8 * size - titleRoom);
  const [, bottom] = projection.latticeAt(pane.x, namesY - size);
  const [, top] = projection.latticeAt(pane.x, pane.y + 1.9 * size);
  const hasRoomForAll = projection.unit >= 1.3 * size;
  const stride = hasRoomForAll ? 1 : niceStride((2.2 * size) / projection.unit);
  const heights = ticks(Math.max(lowest, bottom), Math.min(highest, top), stride);
  const widest = Math.max(0, ...heights.map((height) => textWidth(String(height), size)));
  const right = Math.max(originX - 6 * pixelRatio, pane.x + 2 * pixelRatio + widest);
  if (scene.isZoomed) {
    const floor = namesY - size;
    drawGutter(pen, scene, { ...pane, width: right + 2 * pixelRatio - pane.x });
    if (lowestY > floor) drawGutter(pen, scene, { ...pane, y: floor, height: pane.y + pane.height - floor });
  }
  for (const height of heights) {
    const label = String(height);
    drawLabel(pen, scene, [right - textWidth(label, size) / 2, projection.point(0, height)[1]], size, label);
  }
  const titleY = Math.max(projection.point(0, highest)[1] - 1.3 * size, pane.y + 0.7 * size);
  const titleLeft = Math.max(right - widest, pane.x + 5 * pixelRatio);
  drawLabel(pen, scene, [titleLeft + textWidth('height', sizeOfTitle) / 2, titleY], sizeOfTitle, 'height');

  const half = labels.widthOf(layout.lastBoundary) / 2;
  const end = pane.x + pane.width - 2 * pixelRatio;
  const [first, last] = [right + half, end - half / 2].map((x) => projection.latticeAt(x, 0)[0]);
  for (const row of labels.rowsBetween(first, last))
    labels.draw(pen, row, [Math.min(projection.point(row, 0)[0], end - half), namesY]);
  const middle = (Math.max(right, originX) + Math.min(end, projection.point(layout.lastBoundary, 0)[0])) / 2;
  if (labels.areLevels) drawLabel(pen, scene, [middle, namesY + titleRoom], sizeOfTitle, 'level');
}
