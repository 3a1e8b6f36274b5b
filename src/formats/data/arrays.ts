/** The arrays of an npz file: for a batch of samples, and for the exact probabilities. */

import { lazy } from '../../common/lazy.ts';
import type { Layout } from '../../math/engine/layout.ts';
import type { State } from '../../math/engine/state.ts';
import { kindNames } from '../../math/engine/tiles.ts';
import { seedsFrom } from '../../math/measurement/seeds.ts';
import {
  coverProbabilities,
  fillHeights,
  fillLevels,
  fillTiles,
  type GridFrame,
  heightFrame,
  levelWidth,
  meanHeights,
  tileFrame,
} from '../../math/theory/grids.ts';
import type { Probabilities } from '../../math/theory/probabilities.ts';
import { countsByKind } from '../../math/theory/tally.ts';
import type { Bytes } from './byteWriter.ts';
import type { SettingsRecord } from './json.ts';
import { bytesOf, type NpyArray, numberArray, textArray } from './npz.ts';
import type { Part } from './parts.ts';

export const SETTINGS_ARRAY = 'settings';

function commonArrays(settings: SettingsRecord, layout: Layout): NpyArray[] {
  const json = JSON.stringify({ ...settings, step: layout.step });
  const kinds = kindNames(layout);
  const [longestKind] = kinds.toSorted((one, other) => other.length - one.length);
  return [
    textArray(SETTINGS_ARRAY, [], () => json, json),
    textArray('kinds', [kinds.length], (index) => kinds[index], longestKind),
  ];
}

const axesOf = (name: string, { x, y }: GridFrame): NpyArray[] => [
  numberArray(`${name}_x`, x),
  numberArray(`${name}_y`, y),
];

/** One sample's entry in an array. */
export interface PartArray extends Pick<NpyArray, 'type' | 'shape'> {
  readonly axes?: readonly NpyArray[];
  /** The bytes are valid until the next call. */
  bytesFor(state: State): Bytes;
}

/** The grid is made on first use, so that a batch which is too large can be refused before that. */
function reusing<Grid extends ArrayBufferView>(
  make: () => Grid,
  fill: (grid: Grid, state: State) => void,
): PartArray['bytesFor'] {
  const grid = lazy(make);
  return (state) => {
    fill(grid(), state);
    return bytesOf(grid());
  };
}

export const PART_ARRAYS: Record<Part, (layout: Layout) => PartArray> = {
  levels(layout) {
    const shape = [layout.levels, levelWidth(layout)];
    return { type: 'f4', shape, bytesFor: reusing(() => new Float32Array(shape[0] * shape[1]), fillLevels) };
  },
  tiles(layout) {
    const frame = tileFrame(layout);
    const bytesFor = reusing(
      () => new Int8Array(frame.size),
      (grid, state) => fillTiles(grid, frame, state),
    );
    return { type: 'i1', shape: [frame.rows, frame.columns], axes: axesOf('tiles', frame), bytesFor };
  },
  heights(layout) {
    const frame = heightFrame(layout);
    const bytesFor = reusing(
      () => new Float32Array(frame.size).fill(Number.NaN),
      (grid, state) => fillHeights(grid, frame, state),
    );
    return { type: 'f4', shape: [frame.rows, frame.columns], axes: axesOf('heights', frame), bytesFor };
  },
  counts: (layout) => ({
    type: 'i4',
    shape: [kindNames(layout).length],
    bytesFor: (state) => bytesOf(Int32Array.from(Object.values(countsByKind(state)))),
  }),
};

/** The arrays without data are the parts, in their order. */
export function batchArrays(
  settings: SettingsRecord,
  layout: Layout,
  count: number,
  parts: readonly (readonly [Part, PartArray])[],
): NpyArray[] {
  const seedOf = seedsFrom(String(settings.seed));
  const [longestSeed] = [seedOf(1), seedOf(count)].sort((one, other) => [...other].length - [...one].length);
  return [
    ...commonArrays(settings, layout),
    textArray('seeds', [count], (index) => seedOf(index + 1), longestSeed),
    ...parts.flatMap(([name, { type, shape, axes = [] }]) => [...axes, { name, type, shape: [count, ...shape] }]),
  ];
}

export function probabilityArrays(settings: SettingsRecord, probabilities: Probabilities): NpyArray[] {
  const { layout } = probabilities;
  const tiles = tileFrame(layout);
  const frame = heightFrame(layout);
  return [
    ...commonArrays(settings, layout),
    ...axesOf('tiles', tiles),
    numberArray('probabilities', coverProbabilities(tiles, probabilities), [
      kindNames(layout).length,
      tiles.rows,
      tiles.columns,
    ]),
    ...axesOf('heights', frame),
    numberArray('mean_heights', meanHeights(frame, probabilities), [frame.rows, frame.columns]),
  ];
}
