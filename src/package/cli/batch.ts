/** The commands that write something for each seed of a batch. */

import { chosenCoinsOf, freshSeed, modelOf, SCHEMA } from '../../config/settings/schema.ts';
import { samplingBytes } from '../../math/dynamics/memory.ts';
import { seedsFrom } from '../../math/measurement/seeds.ts';
import type { Quantity } from '../../math/measurement/table.ts';
import { FIGURE_NAMES, isUsedByFigure } from '../library/figure.ts';
import { isUsedByMeasure, quantityNamed } from '../library/measure.ts';
import { type Entries, MEASURING, type RunSpec, readRun, UsageError } from '../library/run.ts';
import { flagValue, parseFlags } from './flags.ts';
import { jobsWanted, type Machine, planThreads, thisMachine } from './machine.ts';
import { type Chunk, refuseTerminal } from './output.ts';
import { withFormatOfOutput } from './outputFormat.ts';
import { resolvedFlags, SHARED_FLAGS } from './settingFlags.ts';
import { equipKernels } from './threadPool.ts';
import {
  formatOf,
  isFigureFormat,
  measureWriter,
  SAMPLE_FORMATS,
  sampleWriter,
  theoryWriter,
  type Writer,
} from './writers.ts';

export const BATCH_COMMANDS = ['sample', 'measure', 'theory'] as const;
type BatchCommand = (typeof BATCH_COMMANDS)[number];

/**
 * Plain data, which includes the seed and the weights of any file, so that every thread makes the same batch from it.
 */
export interface BatchSpec {
  readonly command: BatchCommand;
  /** What `measure` measures. */
  readonly quantity?: Quantity;
  readonly flags: Entries;
  readonly machine: Machine;
}

/**
 * The samples come in units of work. A unit is large enough to be worth a message, and small enough to balance the
 * load.
 */
export interface Batch extends Pick<Writer, 'head' | 'notes' | 'arrays'> {
  readonly count: number;
  /** How many samples are drawn at once. */
  readonly jobs: number;
  readonly passCount: number;
  readonly unitCount: number;
  readonly unitSize: number;
  chunksOf(unit: number, pass: number): Iterable<Chunk>;
}

/** Each thread parses the flags again. While a table is parsed, it takes this much memory for each character. */
const BYTES_PER_CHARACTER = 15;
/** About 10 ms of sampling. */
const WORK_PER_UNIT = 3e7;
/** The time to draw a figure scales with its memory, not with its work. This is about 100 ms of drawing. */
const BYTES_PER_UNIT = 1e7;
const MAX_UNIT_SIZE = 64;
/** Short texts are joined up to this length, because a write costs more than a small sample. */
const JOINED_LENGTH = 2 ** 16;

const OWN_FLAGS = { sample: ['count', 'format', 'parts', ...FIGURE_NAMES], measure: MEASURING, theory: ['count'] };
const FORMATS = { sample: SAMPLE_FORMATS, measure: ['csv'], theory: ['json'] };

const BIASED_BATCH = '--coins: every sample has these chosen coins, so the batch does not follow the model’s law.';

export async function batchSpecOf(command: BatchCommand, words: readonly string[]): Promise<BatchSpec> {
  const quantity = command === 'measure' ? quantityNamed(words[0]?.startsWith('--') ? undefined : words[0]) : undefined;
  const typed = parseFlags(words.slice(quantity ? 1 : 0), [...OWN_FLAGS[command], 'jobs', ...SHARED_FLAGS], true);
  const given = withFormatOfOutput(typed, FORMATS[command]);
  const format = formatOf(given);
  const writesFile = given.some(([name, path]) => name === 'output' && path !== '-');
  if (format === 'svg' && writesFile && (flagValue(given, 'count', SCHEMA.count) ?? 1) > 1)
    throw new UsageError('--count: an SVG file holds one figure.');
  function isUsed(name: string): boolean {
    if (quantity) return isUsedByMeasure(quantity, name);
    return isFigureFormat(format) ? isUsedByFigure(name) : command === 'sample' && name === 'coins';
  }
  const flags = await resolvedFlags(given, isUsed);
  if (format === 'npz' || format === 'pdf') refuseTerminal(format);
  return {
    command,
    quantity,
    machine: thisMachine(),
    flags: flags.some(([name]) => name === 'seed') ? flags : [...flags, ['seed', freshSeed()]],
  };
}

function writerOf({ command, quantity, flags }: BatchSpec, run: RunSpec): Writer {
  if (quantity) return measureWriter(run, quantity);
  return command === 'theory' ? theoryWriter(run) : sampleWriter(run, flags);
}

/** Throws on any mistake in the flags, before a sample is drawn. Configures this thread's kernels. */
export function batchOf(spec: BatchSpec): Batch {
  const { flags, machine } = spec;
  const threads = jobsWanted(flags, machine);
  const run = readRun(flags, '--');
  const flagBytes = BYTES_PER_CHARACTER * flags.reduce((sum, [, text]) => sum + text.length, 0);
  const { count } = run;
  const { head, notes = [], arrays, work, bytes = 0, isDrawing, passes } = writerOf(spec, run);
  const plan = planThreads(threads, count, samplingBytes(modelOf(run.settings)) + bytes + flagBytes, machine);
  equipKernels(plan);
  const { jobs } = plan;
  const unitSize = Math.min(
    Math.ceil(WORK_PER_UNIT / work),
    isDrawing ? Math.ceil(BYTES_PER_UNIT / bytes) : Infinity,
    MAX_UNIT_SIZE,
    Math.ceil(count / jobs),
  );
  const unitCount = Math.ceil(count / unitSize);
  const isBiased = spec.command === 'sample' && count > 1 && chosenCoinsOf(run.settings).length > 0;
  const seedOf = seedsFrom(run.settings.seed);

  function* chunksOf(unit: number, pass: number): Generator<Chunk> {
    let text = '';
    for (let number = unit * unitSize + 1; number <= Math.min(count, (unit + 1) * unitSize); number++) {
      for (const chunk of passes[pass](seedOf(number))) {
        if (typeof chunk === 'string') text += chunk;
        if (typeof chunk === 'string' && text.length < JOINED_LENGTH) continue;
        if (text) yield text;
        if (typeof chunk !== 'string') yield chunk;
        text = '';
      }
    }
    if (text) yield text;
  }
  return {
    count,
    jobs: Math.min(jobs, unitCount),
    head,
    notes: isBiased ? [...notes, BIASED_BATCH] : notes,
    arrays,
    passCount: passes.length,
    unitCount,
    unitSize,
    chunksOf,
  };
}
