/** What each command of a batch writes for one seed. */

import { usesSeed } from '../../config/models/registry.ts';
import { modelOf } from '../../config/settings/schema.ts';
import { choice } from '../../config/values/valueTypes.ts';
import { measurementLine, measurementsHeader, PART_TABLES } from '../../formats/data/csv.ts';
import { sampleJson, settingsRecord } from '../../formats/data/json.ts';
import type { NpyArray } from '../../formats/data/npz.ts';
import { DEFAULT_PARTS, type Part } from '../../formats/data/parts.ts';
import type { VectorFormat } from '../../formats/figure/limits.ts';
import { exactBytes, lastExactStep } from '../../math/dynamics/exactLimits.ts';
import { workUpTo } from '../../math/dynamics/registry.ts';
import { Layout } from '../../math/engine/layout.ts';
import { truncateFor } from '../../math/measurement/probes.ts';
import type { Quantity } from '../../math/measurement/table.ts';
import { countsByKind } from '../../math/theory/tally.ts';
import { FIGURE_FORMATS, FIGURE_NAMES, figureBytes, figureFile, figureNotes, figureSpecOf } from '../library/figure.ts';
import { measurer } from '../library/measure.ts';
import { npzPlan, partList } from '../library/npz.ts';
import { type Entries, type RunSpec, UsageError } from '../library/run.ts';
import { sampledState } from '../library/state.ts';
import { theoryOf } from '../library/theory.ts';
import { flagValue } from './flags.ts';
import type { Chunk } from './output.ts';

export interface Writer {
  readonly head?: string;
  readonly notes?: readonly string[];
  /** The work of one sample, as `workUpTo` counts it. */
  readonly work: number;
  /** The memory that it takes to write one sample, beyond that of the sample. */
  readonly bytes?: number;
  /** Whether the time to write a sample scales with `bytes`, as a figure's does. */
  readonly isDrawing?: boolean;
  /** Each pass goes through the whole batch. A chunk is valid until the next is asked for. */
  readonly passes: readonly ((seed: string) => Iterable<Chunk>)[];
  /** For an npz: its arrays, of which the passes fill those without data. */
  readonly arrays?: readonly NpyArray[];
}

export const SAMPLE_FORMATS = ['json', 'csv', 'npz', 'summary', ...FIGURE_FORMATS] as const;

export const formatOf = (flags: Entries): (typeof SAMPLE_FORMATS)[number] =>
  flagValue(flags, 'format', choice(SAMPLE_FORMATS)) ?? 'json';

export const isFigureFormat = (format: string): format is VectorFormat =>
  FIGURE_FORMATS.some((other) => other === format);

function figureWriter(run: RunSpec, flags: Entries, format: VectorFormat): Omit<Writer, 'work'> {
  if (format === 'pdf' && run.count > 1) throw new UsageError('--count: a PDF holds one figure.');
  const spec = figureSpecOf(run, flags, format);
  const { pin } = spec.arrangement;
  function write(seed: string): Chunk[] {
    const settings = { ...run.settings, seed };
    // Two pictures that share their coins do so in every figure of a batch.
    const sharesSeed = pin?.settings.seed === run.settings.seed;
    const arrangement = {
      ...spec.arrangement,
      pin: sharesSeed ? { ...pin, settings: { ...pin.settings, seed } } : pin,
    };
    return [figureFile({ ...run, settings }, sampledState(settings, run.step), { ...spec, arrangement })];
  }
  return { notes: figureNotes(run, spec), bytes: figureBytes(spec), isDrawing: true, passes: [write] };
}

function csvWriter(run: RunSpec, parts: readonly Part[] | undefined, namesViews: boolean): Omit<Writer, 'work'> {
  if (parts && parts.length > 1)
    throw new UsageError('--parts: a CSV holds one part. Name one, or use --format npz or json.');
  const { header, lines } = PART_TABLES[parts?.[0] ?? 'tiles'];
  const viewsNote = '--views: only shapes a figure, and this CSV holds tiles. For the particles, add --parts levels.';
  return {
    head: header(new Layout(modelOf(run.settings), run.step)),
    notes: namesViews && !parts ? [viewsNote] : [],
    passes: [(seed) => lines(seed, sampledState({ ...run.settings, seed }, run.step))],
  };
}

export function sampleWriter(run: RunSpec, flags: Entries): Writer {
  const format = formatOf(flags);
  const parts = flagValue(flags, 'parts', partList);
  const work = workUpTo(modelOf(run.settings), run.step);
  if (parts && (format === 'summary' || isFigureFormat(format)))
    throw new UsageError('--parts: goes with --format json, npz or csv.');
  if (isFigureFormat(format)) return { work, ...figureWriter(run, flags, format) };
  const [stray] = flags.find(([name]) => FIGURE_NAMES.includes(name)) ?? [];
  if (stray) throw new UsageError(`--${stray}: goes with --format svg, pdf or tikz.`);
  if (format === 'csv')
    return {
      work,
      ...csvWriter(
        run,
        parts,
        flags.some(([name]) => name === 'views'),
      ),
    };
  if (format === 'npz') {
    const { arrays, passes, bytes } = npzPlan(run, parts ?? DEFAULT_PARTS);
    return { work, arrays, bytes, passes: passes.map((bytesFor) => (seed) => [bytesFor(seed)]) };
  }
  function write(seed: string): Iterable<Chunk> {
    const settings = { ...run.settings, seed };
    const state = sampledState(settings, run.step);
    if (format === 'json') return sampleJson(settings, state, parts);
    return [`${JSON.stringify({ settings: settingsRecord(settings), step: run.step, counts: countsByKind(state) })}\n`];
  }
  return { work, passes: [write] };
}

export function measureWriter(run: RunSpec, quantity: Quantity): Writer {
  const { headings, notes, probes, readsSecondSample, rowFor } = measurer(quantity, run);
  return {
    head: measurementsHeader(headings),
    notes,
    work: (readsSecondSample ? 2 : 1) * workUpTo(truncateFor(modelOf(run.settings), probes), run.step),
    passes: [(seed) => [measurementLine(seed, rowFor(seed))]],
  };
}

export function theoryWriter(run: RunSpec): Writer {
  const { settings, step, count } = run;
  if (count > 1 && !usesSeed(settings))
    throw new UsageError('--count: every seed has the same theory, unless random weights have --environment fresh.');
  const model = modelOf(settings);
  return {
    work: workUpTo(model, step),
    bytes: step <= lastExactStep(model) ? exactBytes(model, step) : 0,
    passes: [(seed) => [`${JSON.stringify(theoryOf({ ...run, settings: { ...settings, seed } }))}\n`]],
  };
}
