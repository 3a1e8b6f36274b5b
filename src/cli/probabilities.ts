import { probabilitiesCsv } from '../export/data/csv.ts';
import { exactProbabilities } from '../library/probabilities.ts';
import { readRun } from '../library/run.ts';
import { parseFlags } from './flags.ts';

export const probabilitiesCommand = (words: readonly string[]): Iterable<string> =>
  probabilitiesCsv(exactProbabilities(readRun(parseFlags(words, [], true), '--')));
