import { probabilitiesCsv } from '../export/data/csv.ts';
import { exactProbabilities } from '../library/probabilities.ts';
import { readRun } from '../library/run.ts';
import { parseFlags } from './flags.ts';
import { WEIGHTS_FILE, withWeightsFile } from './weightsFile.ts';

export const probabilitiesCommand = (words: readonly string[]): Iterable<string> =>
  probabilitiesCsv(exactProbabilities(readRun(withWeightsFile(parseFlags(words, [WEIGHTS_FILE], true)), '--')));
