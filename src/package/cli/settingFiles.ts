/** The settings that the command can read from a file. */

import { createReadStream } from 'node:fs';
import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';
import { formatCount } from '../../common/formatCount.ts';
import { modelsWith } from '../../config/models/registry.ts';
import { ParseError } from '../../config/values/parseError.ts';
import { tableShape } from '../../config/values/table.ts';
import { type NamedCells, namedCells } from '../../formats/tables/address.ts';
import type { Candidate } from '../../formats/tables/findWeights.ts';
import {
  looksLikePicture,
  regionOfPicture,
  regionOfTable,
  regionOfWholeSheet,
} from '../../formats/tables/readRegion.ts';
import { isBinaryTable, sheetsOfFile, sheetsOfList } from '../../formats/tables/readSheets.ts';
import {
  omissionSentences,
  type Refusal,
  readList,
  readWeights,
  type TableReading,
} from '../../formats/tables/readWeights.ts';
import { MAX_TABLE_MB, type Sheet } from '../../formats/tables/sheet.ts';
import { reportProgress } from '../library/progress.ts';
import { type Entries, UsageError } from '../library/run.ts';
import { flagValue } from './flags.ts';
import { writeNotes } from './output.ts';

/** Each of these settings has a flag for its file, and a flag for the cells of that file. */
const FILE_SETTINGS = ['weights', 'alphas', 'betas', 'region'] as const;
type FileSetting = (typeof FILE_SETTINGS)[number];

const isList = (name: FileSetting): boolean => name === 'alphas' || name === 'betas';

export const FILE_FLAGS = FILE_SETTINGS.flatMap((name) => [`${name}-file`, `${name}-cells`]);

/** A larger workbook takes over a second. */
const QUICKLY_READ_BYTES = 2 ** 21;
const FILE_CAUSES: Record<string, string> = {
  ENOENT: 'does not exist',
  EISDIR: 'is a folder',
  EACCES: 'may not be read',
};

/** The end of a sentence about a file, for a system error's code. */
export const whyNotRead = (code: string): string => FILE_CAUSES[code] ?? `cannot be read (${code})`;

/** Stops one byte past the limit, because a pipe has no known size. A stream also waits for a non-blocking input. */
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

/** Why the file was refused, and how to fix that. */
function refusalText(name: FileSetting, { cause, candidates, cells, hasBadCell }: Refusal, isNamed: boolean): string {
  const flagOf = ({ cells, description }: Candidate): string => {
    const text = namedCells.format(cells);
    // Quoted, because a shell would expand the ! after a sheet's name.
    return `--${name}-cells ${/^[\w:,]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`} (${description})`;
  };
  const request = `${hasBadCell ? 'Mend the file, or name' : 'Name'} the cells that hold the ${name}`;
  if (candidates.length > 0) return `${cause}. ${request}: ${candidates.map(flagOf).join(', or ')}`;
  return cells && !isNamed ? `${cause}. ${request} with --${name}-cells` : cause;
}

function tableIn(name: FileSetting, sheets: readonly Sheet[], named?: NamedCells): TableReading {
  const outcome = (isList(name) ? readList : readWeights)(sheets, named);
  if ('cause' in outcome) {
    // What stands in quotes is the file's own text.
    const reworded = outcome.cause.replace(/"[^"]*"|weights/g, (found) => (found === 'weights' ? 'cells' : found));
    const cause = name === 'region' ? reworded : outcome.cause;
    throw new ParseError(refusalText(name, { ...outcome, cause }, Boolean(named)));
  }
  return outcome;
}

/** A setting's text, and the table that it came from, if any. */
type SettingReader = (bytes: Uint8Array, named?: NamedCells) => Promise<[text: string, table?: TableReading]>;

const numbersReader =
  (name: FileSetting): SettingReader =>
  async (bytes, named) => {
    const table = tableIn(name, await (isList(name) ? sheetsOfList : sheetsOfFile)(bytes), named);
    return [table.weights, table];
  };

const READERS: Record<FileSetting, SettingReader> = {
  weights: numbersReader('weights'),
  alphas: numbersReader('alphas'),
  betas: numbersReader('betas'),
  async region(bytes, named) {
    const text = isBinaryTable(bytes) ? undefined : legacyHookDecode(bytes);
    const isPicture =
      text !== undefined && !named && !text.includes('\0') && (looksLikePicture(text) || !/[\d,;\t]/.test(text));
    if (isPicture) return [regionOfPicture(text)];
    const sheets = await sheetsOfFile(bytes, text);
    const whole = !named && regionOfWholeSheet(sheets);
    if (whole) return [whole];
    const table = tableIn('region', sheets, named);
    return [regionOfTable(table.weights), table];
  },
};

/** Says what was left out of the file. */
async function textIn(name: FileSetting, path: string, named?: NamedCells): Promise<string> {
  try {
    const bytes = await bytesOf(path);
    if (bytes.length > QUICKLY_READ_BYTES) reportProgress({ stage: 'Reading the table' });
    const [text, table] = await READERS[name](bytes, named);
    if (table?.leftOut.length) {
      const size = isList(name) ? formatCount(table.weights.split(':').length) : tableShape(table.weights);
      const read = `--${name}-file: read ${size} ${name === 'region' ? 'cells' : name} from ${JSON.stringify(path)}.`;
      writeNotes([read, ...omissionSentences(table)].join(' '));
    }
    return text;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!(error instanceof ParseError) && !code) throw error;
    const cause = code ? whyNotRead(code) : (error as ParseError).message;
    throw new UsageError(`--${name}-file: ${JSON.stringify(path)} ${cause}.`);
  }
}

async function withFileOf(name: FileSetting, given: Entries): Promise<Entries> {
  const [fileFlag, cellsFlag] = [`${name}-file`, `${name}-cells`];
  const values = new Map(given);
  const path = values.get(fileFlag);
  const named = flagValue(given, cellsFlag, namedCells);
  if (path === undefined && named) throw new UsageError(`--${cellsFlag}: needs --${fileFlag}.`);
  if (path === undefined) return given;
  if (values.has(name)) throw new UsageError(`--${fileFlag}: stands in place of --${name}. Give one or the other.`);
  const text = await textIn(name, path, named);
  // The Tower has alphas too, but too few to need a file.
  const [model] = modelsWith(isList(name) ? 'betas' : name);
  const implied: Entries = values.has('model') ? [] : [['model', model]];
  return [...implied, ...given.filter(([flag]) => flag !== cellsFlag && flag !== fileFlag), [name, text]];
}

/** Puts each setting in the place of the flags for its file and its cells. A file implies its model. */
export async function withFilesRead(given: Entries): Promise<Entries> {
  let flags = given;
  for (const name of FILE_SETTINGS) flags = await withFileOf(name, flags);
  return flags;
}
