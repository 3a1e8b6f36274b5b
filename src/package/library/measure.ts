import { formatCount } from '../../common/formatCount.ts';
import { modelsBySeed } from '../../config/models/registry.ts';
import { readValue } from '../../config/settings/read.ts';
import { chosenCoinsOf, modelOf, withoutChosenCoins } from '../../config/settings/schema.ts';
import { choice } from '../../config/values/valueTypes.ts';
import { measurementLine, measurementsHeader } from '../../formats/data/csv.ts';
import { settingsRecord } from '../../formats/data/json.ts';
import { Layout } from '../../math/engine/layout.ts';
import { probeReader } from '../../math/measurement/probes.ts';
import { secondSeed, seedsFrom } from '../../math/measurement/seeds.ts';
import { type MeasurementTable, QUANTITIES, type Quantity, tableOfPlaces } from '../../math/measurement/table.ts';
import type * as Api from './api.d.ts';
import { sharedKernel } from './kernel.ts';
import { runReporting } from './progress.ts';
import { asUsageError, MEASURING, type RunSpec, UsageError } from './run.ts';

/** The library holds all rows at once. The command streams any number. */
const MAX_HELD_SAMPLES = 5_000_000;

export function quantityNamed(given: unknown): Quantity {
  const valueType = choice(QUANTITIES);
  if (typeof given !== 'string') throw new UsageError(`measure: first say what. Allowed: ${valueType.allowed}.`);
  const result = readValue('measure', given, valueType);
  if ('message' in result) throw new UsageError(result.message);
  return result.value;
}

export function measurer(
  quantity: Quantity,
  { settings, step, places, dashes }: RunSpec,
): MeasurementTable & { rowFor(seed: string): number[] } {
  const model = modelOf(settings);
  const table = asUsageError(dashes, () => tableOfPlaces(new Layout(model, step), quantity, places));
  const read = probeReader(modelsBySeed(settings, model), step, table.probes, sharedKernel);
  function rowFor(seed: string): number[] {
    const first = runReporting('Sampling', read(seed));
    if (!table.readsSecondSample) return table.rowOf(first);
    return table.rowOf([...first, ...runReporting('Sampling the second tiling', read(seed, secondSeed(seed)))]);
  }
  const coinNotes =
    chosenCoinsOf(settings).length > 0 ? ['Statistics ignore the chosen coins: every coin is tossed.'] : [];
  return { ...table, notes: [...table.notes, ...coinNotes], rowFor };
}

const placeLists = (places: RunSpec['places']): Record<string, string> => ({
  boundary: places.map(({ boundary }) => boundary).join(':'),
  height: places.map(({ height }) => height).join(':'),
});

/** The first levels have no place, so a link's place is left unused. */
export const isUsedByMeasure = (quantity: Quantity, name: string): boolean =>
  ['coins', ...(quantity === 'levels' ? ['count'] : MEASURING)].includes(name);

export function measurements(quantity: Quantity, run: RunSpec): Api.Measurements {
  const { settings, step, count, places } = run;
  if (count > MAX_HELD_SAMPLES)
    throw new UsageError(
      `count: the library holds up to ${formatCount(MAX_HELD_SAMPLES)} samples. The command streams more.`,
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
    settings: { ...settingsRecord(withoutChosenCoins(settings)), ...(places.length > 1 && placeLists(places)) },
    step,
    seeds,
    columns: Object.fromEntries(headings.map((heading, column) => [heading, columns[column]])),
    notes,
    csv: () => measurementsHeader(headings) + seeds.map(lineOf).join(''),
  };
}
