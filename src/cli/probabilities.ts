import { probabilitiesCsv } from '../export/data/csv.ts';
import { modelOf } from '../settings/schema.ts';
import { MeanChain } from '../theory/meanChain.ts';
import { exactLimitText, lastExactStep } from '../theory/probabilities.ts';
import { parseFlags, settingsFrom, UsageError } from './flags.ts';

export function probabilitiesCommand(words: readonly string[]): Iterable<string> {
  const { settings, step } = settingsFrom(parseFlags(words, [], true));
  const model = modelOf(settings);
  if (step > lastExactStep(model)) {
    throw new UsageError(
      `--size${settings.model === 'growth' ? ' and --time' : ''}: too large. ${exactLimitText(model)}`,
    );
  }
  return probabilitiesCsv(new MeanChain(model, step).runTo(step).snapshot());
}
