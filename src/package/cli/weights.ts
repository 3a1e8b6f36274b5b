import { modelsWith } from '../../config/models/registry.ts';
import { modelOf } from '../../config/settings/schema.ts';
import { weightLines } from '../../formats/data/csv.ts';
import { hasFreshWeights, tableOf } from '../../math/engine/model.ts';
import { readRun, UsageError } from '../library/run.ts';
import { parseFlags } from './flags.ts';
import { writeAll } from './output.ts';
import { WEIGHTS_FILE, withWeightsFile } from './weightsFile.ts';

export async function writeWeights(words: readonly string[]): Promise<void> {
  const flags = await withWeightsFile(parseFlags(words, [WEIGHTS_FILE], true));
  const [weighted] = modelsWith('weights');
  const namesModel = flags.some(([name]) => name === 'model');
  const { settings } = readRun(namesModel ? flags : [['model', weighted], ...flags], '--');
  const model = modelOf(settings);
  const table = tableOf(model);
  if (!table) throw new UsageError(`--model: only ${weighted} has a table of weights.`);
  // The table does not say which seed it belongs to, so no seed is chosen for the caller.
  if (hasFreshWeights(model) && !flags.some(([name]) => name === 'seed'))
    throw new UsageError('--seed: is needed, because in the fresh environment the weights follow from the seed.');
  await writeAll(weightLines(table, settings.size));
}
