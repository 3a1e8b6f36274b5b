import { probabilitiesCsv } from '../../formats/data/csv.ts';
import { setThreadPool } from '../library/kernel.ts';
import { exactProbabilities } from '../library/probabilities.ts';
import { readRun } from '../library/run.ts';
import { parseFlags } from './flags.ts';
import { jobsWanted, thisMachine } from './machine.ts';
import { writeAll } from './output.ts';
import { poolOf } from './threadPool.ts';
import { WEIGHTS_FILE_FLAGS, withWeightsFile } from './weightsFile.ts';

export async function writeProbabilities(words: readonly string[]): Promise<void> {
  const flags = await withWeightsFile(parseFlags(words, ['jobs', ...WEIGHTS_FILE_FLAGS], true));
  setThreadPool(poolOf(jobsWanted(flags, thisMachine())));
  await writeAll(probabilitiesCsv(exactProbabilities(readRun(flags, '--'))));
}
