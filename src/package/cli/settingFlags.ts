/** The flags that every command shares: where its settings come from, and where its output goes. */

import { listText } from '../../common/listText.ts';
import { mergedEntries, PARTITION } from '../library/from.ts';
import { type Entries, UsageError } from '../library/run.ts';
import { noteBeforeOutput, setOutputPath } from './output.ts';
import { FILE_FLAGS, withFilesRead } from './settingFiles.ts';
import { queryOfSource } from './source.ts';

const SOURCE_FLAGS = ['from', 'slide', 'output'];
export const SHARED_FLAGS = [...SOURCE_FLAGS, PARTITION, ...FILE_FLAGS];

/**
 * Puts settings in the place of the shared flags, and says what is left unused of --from. `isUsed` tells which of a
 * link's parameters the command uses beyond the sample's own settings.
 */
export async function resolvedFlags(flags: Entries, isUsed: (name: string) => boolean): Promise<Entries> {
  const [source, slide, output] = SOURCE_FLAGS.map((name) => new Map(flags).get(name));
  if (slide !== undefined && source === undefined) throw new UsageError('--slide: needs --from with a talk’s file.');
  const query = source === undefined ? undefined : await queryOfSource(source, slide);
  const given = await withFilesRead(flags.filter(([name]) => !SOURCE_FLAGS.includes(name)));
  const { entries, keptCoordinates, unused } = mergedEntries(query, given, isUsed, '--');
  if (unused.length > 0) noteBeforeOutput(`--from: this command does not use ${listText(unused)}.`);
  if (keptCoordinates.length > 0)
    noteBeforeOutput(`--from: the region has changed, but ${listText(keptCoordinates)} did not change with it.`);
  if (output !== undefined) setOutputPath(output);
  return entries;
}
