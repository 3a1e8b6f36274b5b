import { probabilitiesCsv } from '../../formats/data/csv.ts';
import { exactProbabilities } from '../library/probabilities.ts';
import { readRun } from '../library/run.ts';
import { parseFlags } from './flags.ts';
import { writeAll } from './output.ts';
import { WEIGHTS_FILE, withWeightsFile } from './weightsFile.ts';

export async function writeProbabilities(words: readonly string[]): Promise<void> {
  const flags = await withWeightsFile(parseFlags(words, [WEIGHTS_FILE], true));
  await writeAll(probabilitiesCsv(exactProbabilities(readRun(flags, '--'))));
}
