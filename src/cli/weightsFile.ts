import { closeSync, openSync, readSync } from 'node:fs';
import { UsageError } from '../library/run.ts';
import { modelsWith } from '../models/registry.ts';
import { decodeText } from '../values/decoding.ts';
import { Rejection } from '../values/rejection.ts';
import { LARGEST_TABLE_MB, readTable } from '../values/tableFile.ts';
import type { Flags } from './flags.ts';

export const WEIGHTS_FILE = 'weights-file';
const STANDARD_INPUT = 0;
const CAUSES: Record<string, string> = { ENOENT: 'does not exist', EISDIR: 'is a folder', EACCES: 'may not be read' };

/** Stops at the limit, because a pipe has no size to ask for. */
function bytesOf(path: string): Uint8Array {
  const file = path === '-' ? STANDARD_INPUT : openSync(path, 'r');
  const bytes = new Uint8Array(LARGEST_TABLE_MB * 2 ** 20 + 1);
  try {
    for (let length = 0; length < bytes.length; ) {
      const count = readSync(file, bytes, length, bytes.length - length, null);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
    }
    throw new Rejection(`is larger than ${LARGEST_TABLE_MB} MB`);
  } finally {
    if (file !== STANDARD_INPUT) closeSync(file);
  }
}

/** Puts --weights in the place of --weights-file. */
export function withWeightsFile(flags: Flags): Flags {
  return flags.map(([name, path]) => {
    if (name !== WEIGHTS_FILE) return [name, path];
    if (flags.some(([other]) => other === 'weights'))
      throw new UsageError(`--${WEIGHTS_FILE}: stands in place of --weights. Give one or the other.`);
    if (!flags.some(([other]) => other === 'model'))
      throw new UsageError(`--${WEIGHTS_FILE}: needs --model ${modelsWith('weights')[0]}.`);
    try {
      return ['weights', readTable(decodeText(bytesOf(path)))];
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (!(error instanceof Rejection) && !code) throw error;
      const cause = code ? (CAUSES[code] ?? `cannot be read (${code})`) : (error as Rejection).message;
      throw new UsageError(`--${WEIGHTS_FILE}: ${JSON.stringify(path)} ${cause}.`);
    }
  });
}
