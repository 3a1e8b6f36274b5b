/** The odds of a table without a period in the kernel's memory, and the work on them, band by band. */

import { type SeedKey, seededCoins } from '../coins.ts';
import type { Tasks } from '../threads/taskBoard.ts';
import { renewLevels } from '../weights/renewal.ts';
import { type RowKernel, renewRun, STEPS_HELD } from '../weights/rowKernel.ts';
import { tossLevels } from '../weights/stepKernel.ts';
import { StepOdds } from '../weights/stepOdds.ts';
import { type Assembly, allocator } from './assemblyExports.ts';

/** A whole vector of faces may be read past a row's end. */
const MARGIN = 8 * 128;
/** All threads wait for a step's last band, so the bands are narrow. */
const BANDS_PER_THREAD = 8;

/** Plain data, so that it can be sent to other threads. */
export interface OddsLayout {
  readonly key: SeedKey;
  readonly size: number;
  readonly bands: number;
  readonly stepsAt: readonly number[];
  /** The coins of one step. */
  readonly headsAt: number;
  /** For each thread: the slices of digits, the heads and the undecided faces of a row, and that row's odds. */
  readonly scratch: readonly (readonly number[])[];
  readonly end: number;
}

const rowWordsFor = (size: number): number => 4 * Math.ceil(size / 128);

export function oddsLayoutFor(assembly: Assembly, key: SeedKey, size: number, threads: number): OddsLayout {
  const take = allocator(assembly);
  const rowBytes = 4 * rowWordsFor(size);
  const scratch = Array.from({ length: threads }, () => [8 * 16, rowBytes, rowBytes, 8 * size].map(take));
  const headsAt = take(size * rowBytes);
  const stepsAt = Array.from({ length: STEPS_HELD }, () => take(8 * (size + 1) ** 2));
  return { key, size, bands: BANDS_PER_THREAD * threads, stepsAt, headsAt, scratch, end: take(0) + MARGIN };
}

export function simdRowKernel(assembly: Assembly, layout: OddsLayout, thread: number): RowKernel {
  const { size } = layout;
  const [slices, heads, undecided, row] = layout.scratch[thread];
  assembly.setKey(...layout.key);
  const { buffer } = assembly.memory;
  const addressOf = (values: Float64Array, index: number): number => values.byteOffset + 8 * index;
  return {
    stepBuffers: layout.stepsAt.map((start) => new Float64Array(buffer, start, (size + 1) ** 2)),
    rowBuffer: new Float64Array(buffer, row, size),
    heads: new Uint32Array(buffer, heads, rowWordsFor(size)),
    undecided: new Uint32Array(buffer, undecided, rowWordsFor(size)),
    renewRun: (odds, here, right, divisors, from, results, to, count) =>
      count < 2
        ? renewRun(odds, here, right, divisors, from, results, to, count)
        : assembly.renewRun(
            addressOf(odds, here),
            addressOf(odds, right),
            addressOf(divisors, from),
            addressOf(results, to),
            count,
          ) !== 0,
    tossRow: (level, beta, odds, first) =>
      assembly.tossRow(level, beta, addressOf(odds, first), heads, undecided, slices),
  };
}

/**
 * The board's notes: a step whose odds are known, and either the step to work out from it or, to toss its coins, that
 * step again. The third note is set when the new odds turn out to need scales, which threads cannot share.
 */
export const NOTES = { step: 0, soughtStep: 1, needsScales: 2, count: 3 } as const;

export const headsIn = ({ memory }: Assembly, { headsAt, size }: OddsLayout): Uint32Array =>
  new Uint32Array(memory.buffer, headsAt, size * rowWordsFor(size));

/** The leader writes the notes, and then lets one more task start for each band. The bands need nothing of each other. */
export function oddsTasks(assembly: Assembly, layout: OddsLayout, notes: Int32Array, thread: number): Tasks {
  const rowKernel = simdRowKernel(assembly, layout, thread);
  const coins = seededCoins(layout.key);
  const heads = headsIn(assembly, layout);
  const oddsOf = (step: number): StepOdds => new StepOdds(step, step, step, rowKernel.stepBuffers[step % STEPS_HELD]);
  return {
    isReady: () => true,
    run(task) {
      const [step, soughtStep] = [notes[NOTES.step], notes[NOTES.soughtStep]];
      const isTossing = soughtStep === step;
      const levels = isTossing ? step : step - 1;
      const band = task % layout.bands;
      const firstLevel = Math.floor((levels * band) / layout.bands) + 1;
      const lastLevel = Math.floor((levels * (band + 1)) / layout.bands);
      if (isTossing) {
        tossLevels(rowKernel, coins, oddsOf(step), heads, firstLevel, lastLevel);
        return;
      }
      // The step that is known already lies on the other side of `step`.
      const knownStep = soughtStep < step ? step + 1 : step - 1;
      const sought = oddsOf(soughtStep);
      renewLevels(oddsOf(step), oddsOf(knownStep), sought, rowKernel.renewRun, firstLevel, lastLevel);
      if (sought.scales) Atomics.store(notes, NOTES.needsScales, 1);
    },
  };
}
