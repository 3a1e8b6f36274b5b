/** The height function, as colours and level lines. */

import { modelOf, type Settings } from '../../../config/settings/schema.ts';
import type { State } from '../../../math/engine/state.ts';
import { heightRange, heightsAlong, isHeightManyValued } from '../../../math/theory/height.ts';
import { wordsOf } from '../../captions/tiles.ts';
import type { VertexField } from '../../scene/backdrop.ts';
import type { VertexFieldInput } from '../../scene/scene.ts';
import { latticeView } from '../lattice/latticeView.ts';
import { vertexFieldOptions, vertexFieldPicture } from '../lattice/vertexFieldPicture.ts';

export function heightField({ state }: VertexFieldInput): VertexField {
  return {
    identity: [state],
    range: heightRange(state),
    valuesAt: (...vertices) => heightsAlong(state, ...vertices),
  };
}

export function heightNote(settings: Settings, state?: State): string {
  if (state && isHeightManyValued(state)) return 'A hole makes the height many-valued';
  return wordsOf(state?.layout.model ?? modelOf(settings)).heightNote;
}

export const heightView = latticeView(
  {
    name: 'height',
    title: 'Height',
    purpose: 'See the height',
    description: 'The height function of the tiling, as colours and level lines',
    key: '5',
    hasVectorForm: false,
    styleOptions: vertexFieldOptions,
    legend: (settings, _style, scene) => ({ entries: [], note: heightNote(settings, scene?.state) }),
  },
  vertexFieldPicture({
    fieldOf: heightField,
    rampOf: (style) => style.evenRamp,
    hasLevelLines: true,
    decimals: 0,
    reading: (value) => `Height ${value}`,
  }),
);
