/** A batch as NumPy arrays. A zip holds one array after another, so the batch is gone through once for each part. */

import { formatCount } from '../../common/formatCount.ts';
import { modelOf } from '../../config/settings/schema.ts';
import { subset } from '../../config/values/valueTypes.ts';
import { batchArrays, PART_ARRAYS } from '../../formats/data/arrays.ts';
import type { Bytes } from '../../formats/data/byteWriter.ts';
import { settingsRecord } from '../../formats/data/json.ts';
import { MAX_NPZ_BYTES, type NpyArray, NpzWriter, npzLength } from '../../formats/data/npz.ts';
import { PARTS, type Part } from '../../formats/data/parts.ts';
import { Layout } from '../../math/engine/layout.ts';
import { State } from '../../math/engine/state.ts';
import { seedsFrom } from '../../math/measurement/seeds.ts';
import { type RunSpec, UsageError } from './run.ts';
import { sampledState } from './state.ts';

export const partList = subset(PARTS, 1);

/** Samples are kept for the next part up to this much memory. The others are drawn again. */
const MAX_KEPT_BYTES = 2 ** 26;
/** What a kept sample takes beside its bits. */
const BYTES_PER_STATE = 2000;

export interface NpzPlan {
  readonly arrays: readonly NpyArray[];
  /** For each part: the bytes of a seed's sample, which are valid until the next call. */
  readonly passes: readonly ((seed: string) => Bytes)[];
  /** The memory that the passes take. */
  readonly bytes: number;
}

/** Throws if the file would be too large. */
export function npzPlan({ settings, step, count, dashes }: RunSpec, parts: readonly Part[]): NpzPlan {
  const layout = new Layout(modelOf(settings), step);
  const partArrays = parts.map((part) => [part, PART_ARRAYS[part](layout)] as const);
  const arraysFor = (samples: number): NpyArray[] => batchArrays(settingsRecord(settings), layout, samples, partArrays);
  const arrays = arraysFor(count);
  const length = npzLength(arrays);
  if (length > MAX_NPZ_BYTES) {
    const fixed = npzLength(arraysFor(0));
    const fitting = Math.floor(((MAX_NPZ_BYTES - fixed) * count) / (length - fixed));
    const advice =
      fitting > 0
        ? `${formatCount(fitting)} of these samples fit. Write several files, each with its own seed`
        : 'Choose fewer parts';
    throw new UsageError(
      `${dashes}count: the file would take ${(length / 1e9).toFixed(1)} GB, and an npz holds 4.29 GB. ${advice}.`,
    );
  }

  const kept = new Map<string, State>();
  let room = parts.length > 1 ? MAX_KEPT_BYTES : 0;
  const bytes = room + npzLength(arraysFor(1));
  function stateOf(seed: string): State {
    const known = kept.get(seed);
    if (known) return known;
    const { words } = sampledState({ ...settings, seed }, step);
    // The shared layout lets go of this seed's own weights.
    const state = new State(layout, words);
    room -= words.byteLength + BYTES_PER_STATE;
    if (room >= 0) kept.set(seed, state);
    return state;
  }
  return {
    arrays,
    bytes,
    passes: partArrays.map(
      ([, { bytesFor }]) =>
        (seed) =>
          bytesFor(stateOf(seed)),
    ),
  };
}

/** The file in chunks, which the caller may keep. */
export function npzChunks(run: RunSpec, parts: readonly Part[]): Iterable<Bytes> {
  const { arrays, passes } = npzPlan(run, parts);
  const seedOf = seedsFrom(run.settings.seed);
  function* chunks(): Generator<Bytes> {
    const writer = new NpzWriter(arrays);
    yield* writer.start();
    for (const pass of passes)
      for (let number = 1; number <= run.count; number++) yield* writer.write(pass(seedOf(number)).slice());
  }
  return chunks();
}
