/** The height function minus its exact mean. */

import { withinColumns } from '../../../math/theory/height.ts';
import type { VertexField } from '../../scene/backdrop.ts';
import type { VertexFieldInput } from '../../scene/scene.ts';
import { latticeView } from '../lattice/latticeView.ts';
import { vertexFieldOptions, vertexFieldPicture } from '../lattice/vertexFieldPicture.ts';

/** The colours span this many lines each way: about three standard deviations at size 1,000. */
const LINES_EACH_WAY = 2;

export function fluctuationField({ state, probabilities, layout }: VertexFieldInput): VertexField | undefined {
  if (!probabilities) return undefined;
  const { perLine } = layout.tileSet.heights;
  return {
    identity: [state, probabilities.field],
    range: [-LINES_EACH_WAY * perLine, LINES_EACH_WAY * perLine],
    valuesAt(boundary, ...heights) {
      const lines = state.linesAbove(withinColumns(layout, boundary), ...heights);
      const means = probabilities.field.linesAbove(withinColumns(layout, boundary), ...heights);
      return means.map((mean, index) => perLine * (lines[index] - mean));
    },
  };
}

export const fluctuationView = latticeView(
  {
    name: 'fluctuation',
    title: 'Fluctuation',
    purpose: 'See the height',
    description: 'The height function less its exact mean',
    key: '6',
    needs: ['probabilities'],
    hasVectorForm: false,
    styleOptions: vertexFieldOptions,
    legend: () => ({ entries: [], note: 'The height less its exact mean' }),
  },
  vertexFieldPicture({
    fieldOf: fluctuationField,
    rampOf: (style) => style.signedRamp,
    hasLevelLines: false,
    decimals: 1,
    reading: (value) => `Fluctuation ${value.toFixed(2)}`,
  }),
);
