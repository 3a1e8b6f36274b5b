import type { Bytes } from '../export/data/byteWriter.ts';
import { tilesHeader } from '../export/data/csv.ts';
import { checkFigure } from '../library/figure.ts';
import { readRun } from '../library/run.ts';
import { Sample } from '../library/sample.ts';
import { seedKey } from '../model/coins.ts';
import { modelOf } from '../settings/schema.ts';
import { choice, wholeNumber } from '../values/kinds.ts';
import { flagValue, parseFlags } from './flags.ts';
import { WEIGHTS_FILE, withWeightsFile } from './weightsFile.ts';

const FORMATS = choice(['json', 'csv', 'svg', 'tikz', 'summary']);
const MOST_SAMPLES = 1e9;
/** Leaves room, within a seed's 200 characters, for "/" and the number. */
const LONGEST_STEM = 189;

/** The seed of each sample of a batch. A long stem is shortened, and kept apart from others by its key. */
function seedsFrom(seed: string): (number: number) => string {
  const characters = [...seed];
  const key = seedKey(seed).map((word) => (word >>> 0).toString(36));
  const stem = characters.length > LONGEST_STEM ? `${characters.slice(0, 150).join('')}~${key.join('')}` : seed;
  return (number) => (number === 1 ? seed : `${stem}/${number}`);
}

/** The chunks of each sample in turn. A mistake in the flags is thrown before the first. */
export function* sampleCommand(words: readonly string[]): Generator<string | Bytes> {
  const flags = withWeightsFile(parseFlags(words, ['count', 'format', WEIGHTS_FILE], true));
  const count = flagValue(flags, 'count', wholeNumber(1, MOST_SAMPLES)) ?? 1;
  const format = flagValue(flags, 'format', FORMATS) ?? 'json';
  const run = readRun(flags, '--');
  if (format === 'svg' || format === 'tikz') checkFigure(run, format);

  const seedOf = seedsFrom(run.settings.seed);
  if (format === 'csv') yield tilesHeader(modelOf(run.settings));
  for (let number = 1; number <= count; number++) {
    yield* Sample.written(new Sample({ ...run, settings: { ...run.settings, seed: seedOf(number) } }), format);
  }
}
