/** A number at each vertex, as colours, with the numbers themselves when there is room for them. */

import { clamp, niceStride } from '../../../common/scalars.ts';
import { modelOf, type Settings } from '../../../config/settings/schema.ts';
import { siteAt } from '../../../math/engine/cells.ts';
import { runsInclude, verticesInside } from '../../../math/engine/inside.ts';
import { isVertex, vertexBoundaries, vertexRange } from '../../../math/engine/vertices.ts';
import type { VertexField } from '../../scene/backdrop.ts';
import { fade, type Ramp } from '../../scene/colour.ts';
import { drawCurve } from '../../scene/overlays.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import { drawTag } from '../../scene/strokes.ts';
import type { Style } from '../../scene/style.ts';
import type { StyleOption } from '../view.ts';
import { COLOUR_BAR_HEIGHT, drawColourBar } from './colourBar.ts';
import type { LatticePicture } from './picture.ts';
import { drawOutline, drawTargetTile, regionGeometry } from './region.ts';

function drawNumbers(pen: Pen, scene: Scene, vertexField: VertexField, decimals: number): void {
  const { layout, style, projection, pixelRatio } = scene;
  const maxLength = Math.max(...vertexField.range.map((value) => value.toFixed(decimals).length));
  if (projection.unit < (14 + 9 * maxLength) * pixelRatio) return;
  const size = clamp(0.26 * projection.unit, 10 * pixelRatio, 16 * pixelRatio);
  const patch = projection.patch();
  const [first, last] = vertexBoundaries(layout);
  for (let t = Math.max(patch.firstColumn - 1, first); t <= Math.min(patch.lastColumn, last); t++) {
    const [low, high] = patch.heightsAt(t);
    const values = vertexField.valuesAt(t, low, Math.max(0, high - low + 1), 1);
    const inside = scene.outline && verticesInside(scene.outline, t);
    for (let h = low; h <= high; h++) {
      if (!(inside ? runsInclude(inside, h) : isVertex(layout, t, h))) continue;
      const label = values[h - low].toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
      drawTag(pen, style, projection.point(t, h - 0.5), size, label);
    }
  }
}

/** A round spacing that gives about two dozen visible level lines. */
function levelSpacing({ projection, layout, pixelRatio }: Scene): number {
  return niceStride((14 * pixelRatio * layout.tileSet.heights.slope) / projection.unit);
}

/** Below this spacing, the fluctuations of a gas cross level lines wherever the lines lie. */
const MIN_SPACING_CLEAR_OF_GAS = 10;

/**
 * The value of one level line. Heights are integers, so a line at a half-integer never runs along a terrace. But a gas
 * in the middle is a plateau with small bumps, which a line near its height would ring. So the gas is put half way
 * between two lines.
 */
function levelOffset({ layout }: Scene, { valuesAt }: VertexField, spacing: number): number {
  const mayHaveGas = layout.model.shadesAt !== undefined;
  if (!mayHaveGas || spacing < MIN_SPACING_CLEAR_OF_GAS) return 0.5;
  const middle = Math.floor(layout.columns / 2);
  const [low, high] = vertexRange(layout, middle);
  return valuesAt(middle, Math.round((low + high) / 2), 1, 1)[0] + spacing / 2 + 0.5;
}

interface FieldStyle {
  fieldOf(scene: Scene): VertexField | undefined;
  rampOf(style: Style): Ramp;
  readonly hasLevelLines: boolean;
  /** The decimals of the numbers in the picture. */
  readonly decimals: number;
  /** Names a value that is pointed at. */
  reading(value: number): string;
}

export function vertexFieldPicture({ fieldOf, rampOf, hasLevelLines, decimals, reading }: FieldStyle): LatticePicture {
  return {
    ...regionGeometry,
    moves: false,
    insets: () => ({ bottom: COLOUR_BAR_HEIGHT }),
    pick(scene, boundary, height) {
      const target = regionGeometry.pick(scene, boundary, height);
      const value = fieldOf(scene)?.valuesAt(...siteAt(boundary, height + 0.5), 1, 1)[0];
      if (!target || value === undefined) return target;
      return { ...target, reading: `${reading(value).replace('-', '−')} at the nearest vertex` };
    },
    backdrop(scene) {
      const vertexField = fieldOf(scene);
      if (!vertexField) return undefined;
      const spacing = levelSpacing(scene);
      const stroke = { colour: fade(scene.style.outline, 0.5), width: scene.pixelRatio };
      const levelLines = hasLevelLines
        ? { ...stroke, spacing, offset: levelOffset(scene, vertexField, spacing) }
        : undefined;
      return { type: 'vertexField', vertexField, ramp: rampOf(scene.style), levelLines };
    },
    draw(pen, scene) {
      const vertexField = fieldOf(scene);
      if (!vertexField) return;
      drawOutline(pen, scene);
      drawCurve(pen, scene, true);
      drawTargetTile(pen, scene);
      drawNumbers(pen, scene, vertexField, decimals);
      drawColourBar(pen, scene, rampOf(scene.style), vertexField.range);
    },
  };
}

/** A field shows no tiles, so the only outline is that of a board. */
export const vertexFieldOptions = (settings: Settings): StyleOption[] =>
  modelOf(settings).embedding ? ['hasLocator', 'outlines'] : ['hasLocator'];
