import { formatCount } from '../../common/formatCount.ts';
import { modelsWith } from '../../config/models/registry.ts';
import { modelOf } from '../../config/settings/schema.ts';
import { MAX_TABLE_SIDE } from '../../config/values/table.ts';
import { choice } from '../../config/values/valueTypes.ts';
import { weightLines, writtenShape } from '../../formats/data/csv.ts';
import { tableOf } from '../../math/engine/model.ts';
import { readRun, requireSeedOfWeights, UsageError } from '../library/run.ts';
import { flagValue, parseFlags } from './flags.ts';
import { writeAll } from './output.ts';
import { withFormatOfOutput } from './outputFormat.ts';
import { resolvedFlags, SHARED_FLAGS } from './settingFlags.ts';

export async function writeWeights(words: readonly string[]): Promise<void> {
  const given = withFormatOfOutput(parseFlags(words, [...SHARED_FLAGS, 'limit'], true), ['csv']);
  const isUnlimited = flagValue(given, 'limit', choice(['none'])) === 'none';
  const flags = await resolvedFlags(given, () => false);
  const [weighted] = modelsWith('weights');
  const namesModel = flags.some(([name]) => name === 'model');
  const run = readRun(namesModel ? flags : [['model', weighted], ...flags], '--');
  const { settings } = run;
  const model = modelOf(settings);
  const table = tableOf(model);
  if (!table) throw new UsageError(`--model: only ${weighted} has a table of weights.`);
  requireSeedOfWeights(run);
  const shape = writtenShape(table, settings.size);
  if (Math.max(...shape) > MAX_TABLE_SIDE && !isUnlimited)
    throw new UsageError(
      `--size: the table would have ${shape.map(formatCount).join(' × ')} entries, and Interlace reads up to ${formatCount(MAX_TABLE_SIDE)} each way. To write it for another program, add --limit none.`,
    );
  await writeAll(weightLines(table, settings.size));
}
