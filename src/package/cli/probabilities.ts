import { crc32 } from 'node:zlib';
import { modelOf } from '../../config/settings/schema.ts';
import { choice } from '../../config/values/valueTypes.ts';
import { probabilityArrays } from '../../formats/data/arrays.ts';
import { probabilitiesCsv } from '../../formats/data/csv.ts';
import { lawRecord } from '../../formats/data/json.ts';
import { NpzWriter } from '../../formats/data/npz.ts';
import { exactBytes } from '../../math/dynamics/exactLimits.ts';
import { exactProbabilities } from '../library/probabilities.ts';
import { readRun } from '../library/run.ts';
import { flagValue, parseFlags } from './flags.ts';
import { jobsWanted, planThreads, thisMachine } from './machine.ts';
import { refuseTerminal, writeAll } from './output.ts';
import { withFormatOfOutput } from './outputFormat.ts';
import { resolvedFlags, SHARED_FLAGS } from './settingFlags.ts';
import { equipKernels } from './threadPool.ts';

const FORMATS = ['csv', 'npz'] as const;

export async function writeProbabilities(words: readonly string[]): Promise<void> {
  const given = withFormatOfOutput(parseFlags(words, ['format', 'jobs', ...SHARED_FLAGS], true), FORMATS);
  const flags = await resolvedFlags(given, () => false);
  const format = flagValue(flags, 'format', choice(FORMATS)) ?? 'csv';
  if (format === 'npz') refuseTerminal(format);
  const machine = thisMachine();
  const threads = jobsWanted(flags, machine);
  const run = readRun(flags, '--');
  equipKernels(planThreads(threads, 1, exactBytes(modelOf(run.settings), run.step), machine));
  const probabilities = exactProbabilities(run);
  if (format === 'csv') await writeAll(probabilitiesCsv(probabilities));
  else await writeAll(new NpzWriter(probabilityArrays(lawRecord(run.settings), probabilities), crc32).start());
}
