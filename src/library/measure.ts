import { measurementLine, measurementsHeader } from '../export/data/csv.ts';
import { sampleHead } from '../export/data/json.ts';
import { Layout } from '../model/layout.ts';
import { finish } from '../model/schedule.ts';
import { readValue } from '../settings/read.ts';
import { modelOf } from '../settings/schema.ts';
import { prober } from '../statistics/probes.ts';
import { seedsFrom } from '../statistics/seeds.ts';
import { QUANTITIES, type Quantity, type Table, tableFor } from '../statistics/table.ts';
import { choice } from '../values/kinds.ts';
import { withCommas } from '../values/numbers.ts';
import type * as Api from './api.d.ts';
import { sharedKernel } from './kernel.ts';
import { blamingCaller, type Run, UsageError } from './run.ts';

/** The library holds all rows at once. The command streams any number. */
const MOST_HELD_SAMPLES = 5_000_000;

export function quantityNamed(given: unknown): Quantity {
  const kind = choice(QUANTITIES);
  if (typeof given !== 'string') throw new UsageError(`measure: first say what. Allowed: ${kind.allowed}.`);
  const result = readValue('measure', given, kind);
  if ('message' in result) throw new UsageError(result.message);
  return result.value;
}

export function measurer(
  quantity: Quantity,
  { settings, step, dashes }: Run,
): Table & { rowFor(seed: string): number[] } {
  const model = modelOf(settings);
  const table = blamingCaller(dashes, () => tableFor(new Layout(model, step), quantity, settings));
  const read = prober(model, step, table.probes, sharedKernel());
  return { ...table, rowFor: (seed) => table.rowOf(finish(read(seed))) };
}

export function measurements(quantity: Quantity, run: Run): Api.Measurements {
  const { settings, step, count } = run;
  if (count > MOST_HELD_SAMPLES)
    throw new UsageError(
      `count: the library holds up to ${withCommas(MOST_HELD_SAMPLES)} samples. The command streams more.`,
    );
  const { headings, notes, rowFor } = measurer(quantity, run);
  const seedOf = seedsFrom(settings.seed);
  const seeds = Array.from({ length: count }, (_, index) => seedOf(index + 1));
  const columns = headings.map(() => new Float64Array(count));
  for (const [index, seed] of seeds.entries())
    for (const [column, value] of rowFor(seed).entries()) columns[column][index] = value;
  const lineOf = (seed: string, index: number): string =>
    measurementLine(
      seed,
      columns.map((values) => values[index]),
    );
  return {
    settings: sampleHead(settings, step).settings,
    step,
    seeds,
    columns: Object.fromEntries(headings.map((heading, column) => [heading, columns[column]])),
    notes,
    csv: () => measurementsHeader(headings) + seeds.map(lineOf).join(''),
  };
}
