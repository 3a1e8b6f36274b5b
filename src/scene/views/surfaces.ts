/** The height function, and its fluctuation: the height less its exact mean. */
import { greatestHeight, heightAt } from '../../theory/height.ts';
import { isSite, nearest } from '../cells.ts';
import { fade, type Ramp } from '../colour.ts';
import { drawTag, nearness } from '../marks.ts';
import { drawCurve } from '../overlays.ts';
import type { Pen } from '../pen.ts';
import { clamp } from '../scalars.ts';
import type { Style } from '../style.ts';
import type { Scene, VertexField, View } from '../view.ts';
import { COLOUR_BAR_HEIGHT, drawColourBar } from './colourBar.ts';
import { drawTargetTile, region } from './region.ts';

/** The colours of the fluctuation span this many lines each way: some three standard deviations at size 1,000. */
const FLUCTUATION_LINES = 2;

/** The tips of the outermost cells lie beyond the last boundaries, and no line passes between. */
const onLattice = ({ layout }: Scene, boundary: number): number => clamp(boundary, 0, layout.columns);

function heightField(scene: Scene): VertexField {
  const { state, layout } = scene;
  const { overshoot } = layout.model.shape.heights;
  return {
    identity: [state],
    range: [0 - overshoot, greatestHeight(layout) + overshoot],
    valuesAt: (boundary, first, count, stride) =>
      state
        .linesAbove(onLattice(scene, boundary), first, count, stride)
        .map((lines, index) => heightAt(layout, boundary, first + index * stride, lines)),
  };
}

function fluctuationField(scene: Scene): VertexField | undefined {
  const { state, probabilities, layout } = scene;
  const scale = layout.model.shape.heights.perLine;
  return (
    probabilities && {
      identity: [state, probabilities.field],
      range: [-FLUCTUATION_LINES * scale, FLUCTUATION_LINES * scale],
      valuesAt(boundary, ...heights) {
        const lines = state.linesAbove(onLattice(scene, boundary), ...heights);
        return probabilities.field
          .linesAbove(onLattice(scene, boundary), ...heights)
          .map((mean, index) => scale * (lines[index] - mean));
      },
    }
  );
}

function drawNumbers(pen: Pen, scene: Scene, vertexField: VertexField, decimals: number): void {
  const { layout, style, projection, ratio } = scene;
  const longest = Math.max(...vertexField.range.map((value) => value.toFixed(decimals).length));
  const strength = nearness(scene, 12 + 8 * longest);
  if (strength <= 0) return;
  const size = clamp(0.26 * projection.unit, 10 * ratio, 16 * ratio);
  const patch = projection.patch();
  const tips = layout.model.shape.hasBetaColumns ? 1 : 0;
  for (let t = patch.firstColumn - tips; t <= Math.min(patch.lastColumn, layout.columns + tips); t++) {
    const [low, high] = patch.heightsAt(t);
    const values = vertexField.valuesAt(t, low, Math.max(0, high - low + 1), 1);
    for (let h = low; h <= high; h++) {
      const cells = [
        isSite(layout, t, h),
        isSite(layout, t, h - 1),
        isSite(layout, t - 1, h),
        isSite(layout, t + 1, h - 1),
      ];
      if (!cells.includes(true)) continue;
      const label = values[h - low].toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
      drawTag(pen, style, projection.point(t, h - 0.5), size, label, strength);
    }
  }
}

/** Some two dozen level lines in sight, at a round spacing. */
function levelSpacing({ projection, layout, ratio }: Scene): number {
  const least = (14 * ratio * layout.model.shape.heights.slope) / projection.unit;
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return [1, 2, 5, 10].map((factor) => factor * power).find((spacing) => spacing >= least) ?? 1;
}

function vertexFieldView(
  fieldOf: (scene: Scene) => VertexField | undefined,
  rampOf: (style: Style) => Ramp,
  whole: boolean,
): View {
  return {
    ...region,
    moves: false,
    footer: () => COLOUR_BAR_HEIGHT,
    pick(scene, boundary, height) {
      const target = region.pick(scene, boundary, height);
      const site = nearest(height + 0.5);
      const value = fieldOf(scene)?.valuesAt(nearest(boundary + height + 0.5) - site, site, 1, 1)[0];
      if (!target || value === undefined) return target;
      return {
        ...target,
        reading: `${whole ? `Height ${value}` : `Fluctuation ${value.toFixed(2)}`} at the nearest vertex`.replace(
          '-',
          '−',
        ),
      };
    },
    backdrop(scene) {
      const vertexField = fieldOf(scene);
      const lines = { colour: fade(scene.style.outline, 0.5), width: scene.ratio, spacing: levelSpacing(scene) };
      return (
        vertexField && {
          type: 'vertexField',
          vertexField,
          ramp: rampOf(scene.style),
          levelLines: whole ? lines : undefined,
        }
      );
    },
    draw(pen, scene) {
      const vertexField = fieldOf(scene);
      if (!vertexField) return;
      drawCurve(pen, scene, true);
      drawTargetTile(pen, scene);
      drawNumbers(pen, scene, vertexField, whole ? 0 : 1);
      drawColourBar(pen, scene, rampOf(scene.style), vertexField.range);
    },
  };
}

export const height = vertexFieldView(heightField, (style) => style.evenRamp, true);
export const fluctuation = vertexFieldView(fluctuationField, (style) => style.signedRamp, false);
