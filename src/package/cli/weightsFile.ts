import { createReadStream } from 'node:fs';
import { modelsWith } from '../../config/models/registry.ts';
import { ParseError } from '../../config/values/parseError.ts';
import { tableShape } from '../../config/values/table.ts';
import { MAX_TABLE_MB, type TableReading } from '../../formats/tables/grid.ts';
import { readTableFile } from '../../formats/tables/readFile.ts';
import { omissionSentences } from '../../formats/tables/remarks.ts';
import { UsageError } from '../library/run.ts';
import type { Flags } from './flags.ts';
import { writeNotes } from './output.ts';

export const WEIGHTS_FILE = 'weights-file';
const CAUSES: Record<string, string> = { ENOENT: 'does not exist', EISDIR: 'is a folder', EACCES: 'may not be read' };

/** Stops one byte past the limit, because a pipe has no size to ask for. A stream also waits for a non-blocking input. */
async function bytesOf(path: string): Promise<Uint8Array> {
  const isStandardInput = path === '-' || path === '/dev/stdin';
  const bytes = new Uint8Array(MAX_TABLE_MB * 2 ** 20 + 1);
  let length = 0;
  for await (const chunk of isStandardInput ? process.stdin : createReadStream(path)) {
    length += (chunk as Buffer).copy(bytes, length);
    if (length === bytes.length) break;
  }
  return bytes.subarray(0, length);
}

async function tableIn(path: string): Promise<TableReading> {
  try {
    return await readTableFile(await bytesOf(path));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!(error instanceof ParseError) && !code) throw error;
    const cause = code ? (CAUSES[code] ?? `cannot be read (${code})`) : (error as ParseError).message;
    throw new UsageError(`--${WEIGHTS_FILE}: ${JSON.stringify(path)} ${cause}.`);
  }
}

/** Puts --weights in the place of --weights-file, and says what was left out of the file or may have been misread. */
export async function withWeightsFile(given: Flags): Promise<Flags> {
  const values = new Map(given);
  const path = values.get(WEIGHTS_FILE);
  if (path === undefined) return given;
  if (values.has('weights'))
    throw new UsageError(`--${WEIGHTS_FILE}: stands in place of --weights. Give one or the other.`);
  if (!values.has('model')) throw new UsageError(`--${WEIGHTS_FILE}: needs --model ${modelsWith('weights')[0]}.`);
  const table = await tableIn(path);
  const remarks = [...omissionSentences(table), ...table.warnings];
  const read = `--${WEIGHTS_FILE}: read ${tableShape(table.weights)} weights from ${JSON.stringify(path)}.`;
  if (remarks.length > 0) writeNotes([read, ...remarks].join(' '));
  return given.map((flag) => (flag[0] === WEIGHTS_FILE ? ['weights', table.weights] : flag));
}
