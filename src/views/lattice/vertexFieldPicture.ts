/** A number at each vertex, as colours, with the numbers themselves when there is room for them. */

import { isVertex, vertexBoundaries } from '../../model/vertices.ts';
import { siteAt } from '../../scene/cells.ts';
import type { Ramp } from '../../scene/colour.ts';
import { fade } from '../../scene/colour.ts';
import { drawTag } from '../../scene/marks.ts';
import { drawCurve } from '../../scene/overlays.ts';
import type { Pen } from '../../scene/pen.ts';
import { clamp, roundStride } from '../../scene/scalars.ts';
import type { Scene, VertexField } from '../../scene/scene.ts';
import type { Style } from '../../scene/style.ts';
import { COLOUR_BAR_HEIGHT, drawColourBar } from './colourBar.ts';
import type { LatticePicture } from './picture.ts';
import { drawTargetTile, region } from './region.ts';

function drawNumbers(pen: Pen, scene: Scene, vertexField: VertexField, decimals: number): void {
  const { layout, style, projection, ratio } = scene;
  const longest = Math.max(...vertexField.range.map((value) => value.toFixed(decimals).length));
  if (projection.unit < (14 + 9 * longest) * ratio) return;
  const size = clamp(0.26 * projection.unit, 10 * ratio, 16 * ratio);
  const patch = projection.patch();
  const [firstBoundary, lastBoundary] = vertexBoundaries(layout);
  for (let t = patch.firstColumn + firstBoundary; t <= Math.min(patch.lastColumn, lastBoundary); t++) {
    const [low, high] = patch.heightsAt(t);
    const values = vertexField.valuesAt(t, low, Math.max(0, high - low + 1), 1);
    for (let h = low; h <= high; h++) {
      if (!isVertex(layout, t, h)) continue;
      const label = values[h - low].toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
      drawTag(pen, style, projection.point(t, h - 0.5), size, label);
    }
  }
}

/** Some two dozen level lines in sight, at a round spacing. */
function levelSpacing({ projection, layout, ratio }: Scene): number {
  return roundStride((14 * ratio * layout.model.shape.heights.slope) / projection.unit);
}

interface FieldStyle {
  fieldOf(scene: Scene): VertexField | undefined;
  rampOf(style: Style): Ramp;
  readonly hasLevelLines: boolean;
  /** Of the numbers in the picture. */
  readonly decimals: number;
  /** Names a value that is pointed at. */
  reading(value: number): string;
}

export function vertexFieldPicture({ fieldOf, rampOf, hasLevelLines, decimals, reading }: FieldStyle): LatticePicture {
  return {
    ...region,
    moves: false,
    insets: () => ({ bottom: COLOUR_BAR_HEIGHT }),
    pick(scene, boundary, height) {
      const target = region.pick(scene, boundary, height);
      const value = fieldOf(scene)?.valuesAt(...siteAt(boundary, height + 0.5), 1, 1)[0];
      if (!target || value === undefined) return target;
      return { ...target, reading: `${reading(value).replace('-', '−')} at the nearest vertex` };
    },
    backdrop(scene) {
      const vertexField = fieldOf(scene);
      const lines = { colour: fade(scene.style.outline, 0.5), width: scene.ratio, spacing: levelSpacing(scene) };
      return (
        vertexField && {
          type: 'vertexField',
          vertexField,
          ramp: rampOf(scene.style),
          levelLines: hasLevelLines ? lines : undefined,
        }
      );
    },
    draw(pen, scene) {
      const vertexField = fieldOf(scene);
      if (!vertexField) return;
      drawCurve(pen, scene, true);
      drawTargetTile(pen, scene);
      drawNumbers(pen, scene, vertexField, decimals);
      drawColourBar(pen, scene, rampOf(scene.style), vertexField.range);
    },
  };
}
