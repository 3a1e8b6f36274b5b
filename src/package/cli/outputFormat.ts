/** The name of the output file says its format, unless --format does. */

import { extname } from 'node:path';
import { listText } from '../../common/listText.ts';
import { type Entries, UsageError } from '../library/run.ts';

const FORMATS_BY_EXTENSION = new Map([
  ...['json', 'csv', 'npz', 'svg', 'pdf', 'tikz', 'png', 'npy', 'xlsx', 'stl', 'gz', 'zip'].map(
    (name) => [name, name] as const,
  ),
  ['jsonl', 'json'],
  ['tex', 'tikz'],
]);

/** `formats` are those that the command writes. Any other extension, such as .txt, leaves the default. */
export function withFormatOfOutput(flags: Entries, formats: readonly string[]): Entries {
  const values = new Map(flags);
  const extension = extname(values.get('output') ?? '');
  const format = FORMATS_BY_EXTENSION.get(extension.slice(1).toLowerCase());
  if (format === undefined || values.has('format')) return flags;
  if (!formats.includes(format))
    throw new UsageError(`--output: ends in ${extension}, but this command writes only ${listText(formats)}.`);
  return formats.length > 1 ? [...flags, ['format', format]] : flags;
}
