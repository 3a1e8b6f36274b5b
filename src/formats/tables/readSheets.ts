/** Reads a file of any kind into sheets of cells. The kind is detected from the magic bytes. */

import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';
import { toHalfWidth } from '../../config/values/numerals.ts';
import { ParseError } from '../../config/values/parseError.ts';
import { readNpy } from './binary/npy.ts';
import { isNumber } from './cells.ts';
import { isFilled, MAX_TABLE_MB, MAX_TITLE_LINES, type Sheet } from './sheet.ts';
import { readBracketed } from './text/brackets.ts';
import { readDelimited } from './text/delimited.ts';
import { readLatex } from './text/latex.ts';
import { linesOf } from './text/lines.ts';

type BinaryReader = (bytes: Uint8Array) => Promise<Sheet[]>;

const refusing = (kind: string) => (): never => {
  throw new ParseError(`is ${kind}. Save it as .xlsx, .npy or .csv`);
};

/** Keyed by magic bytes. The workbook reader is large, so it loads on demand. */
const BINARY_READERS: Record<string, BinaryReader> = {
  '\x93NUMPY': async (bytes) => [readNpy(bytes)],
  'PK\x03\x04': async (bytes) => (await import('./binary/xlsx.ts')).readXlsx(bytes),
  '\xd0\xcf\x11\xe0': refusing('an old .xls workbook, or one with a password'),
  'MATLAB 5.0': refusing('a .mat file'),
  'MATLAB 7.3': refusing('a .mat file'),
};

function binaryReaderFor(bytes: Uint8Array): BinaryReader | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 10));
  return Object.entries(BINARY_READERS).find(([signature]) => start.startsWith(signature))?.[1];
}

export const isBinaryTable = (bytes: Uint8Array): boolean => binaryReaderFor(bytes) !== undefined;

/**
 * Full-width commas and brackets come from typing, and so occur in short texts. Converting a long one costs much
 * memory.
 */
const MAX_TYPED_LENGTH = 2 ** 20;
const HEAD_LENGTH = 2 ** 16;

/** Patterns for the start of an unreadable text, each with the reason. */
const UNREADABLE: readonly (readonly [RegExp, string])[] = [
  [/\0/, 'is not plain text. Save it as UTF-8, .xlsx or .npy'],
  // The sparse formats of Matrix Market and Octave list indices, which would be mistaken for weights.
  [/^%%MatrixMarket|^# type: sparse/m, 'lists the entries of a matrix one by one. Save the full matrix as .csv'],
  // As dput writes a matrix, column by column, or as people type one.
  [
    /^\s*(?:[\w.]+\s*<-\s*)?(?:(?:structure|matrix|[rc]bind)\()?(?:c|list)\(/,
    'is R code. Give what print or write.csv makes of it',
  ],
];

function checkLength({ length }: string | Uint8Array): void {
  if (length > MAX_TABLE_MB * 2 ** 20) throw new ParseError(`is larger than ${MAX_TABLE_MB} MB`);
}

/** Throws a ParseError. */
export function sheetsOfText(given: string): Sheet[] {
  checkLength(given);
  const text = given.length > MAX_TYPED_LENGTH ? given : toHalfWidth(given).replaceAll('\ufeff', '');
  const unreadable = UNREADABLE.find(([pattern]) => pattern.test(text.slice(0, 500)));
  if (unreadable) throw new ParseError(unreadable[1]);
  const lines = linesOf(text);
  return [readLatex(lines) ?? readBracketed(lines) ?? readDelimited(lines)];
}

/** Throws a ParseError. A caller that has decoded the bytes passes the `text` on, to spare a second copy. */
export async function sheetsOfFile(bytes: Uint8Array, text?: string): Promise<Sheet[]> {
  checkLength(bytes);
  return binaryReaderFor(bytes)?.(bytes) ?? sheetsOfText(text ?? legacyHookDecode(bytes));
}

/** R starts each line of a printed vector with the index of its first value. */
const R_INDEX = /^ *\[\d+\] +/gm;

/** NumPy and R print a long list over several lines. */
function unwrapped(text: string): string {
  if (/^\s*\[1\] /.test(text)) return text.replace(R_INDEX, '').replace(/\s+/g, ' ');
  const isOnePair = text.split('[', 3).length === 2 && !text.includes(';');
  return isOnePair ? text.replace(/\[[^\]]*\]/, (list) => list.replace(/\s+/g, ' ')) : text;
}

/** The sheets of a file or a text that is meant as a list. */
export async function sheetsOfList(source: Uint8Array | string): Promise<Sheet[]> {
  checkLength(source);
  if (typeof source !== 'string') return binaryReaderFor(source)?.(source) ?? sheetsOfList(legacyHookDecode(source));
  // That is how pandas writes a missing value. A list without its last value would repeat too soon.
  if (/[\r\n]""$/.test(source.trimEnd()))
    throw new ParseError('ends with an empty cell, which may be a missing value. Fill that cell, or delete its line');
  return sheetsOfText(unwrapped(source));
}

/** A row may have a name, a variable or a function before its numbers. */
function mayBeRow(cells: readonly string[]): boolean {
  const numbers = cells.filter(isNumber).length;
  return numbers >= 4 || (numbers > 0 && cells.length - numbers <= numbers + 1);
}

/** Whether a text is meant as a table, good or bad: it is one number, or has several cells and a row near its start. */
export function looksLikeTable(text: string): boolean {
  const head = toHalfWidth(text.slice(0, HEAD_LENGTH));
  if (/\\begin\{(?:\w*matrix|array|tabular)|dense matrix over/.test(head)) return true;
  const lines = head
    .split(/[\r\n]+/)
    .filter((line) => !/^\s*(?:#|%|\/\/)\s/.test(line))
    .map((line) => line.split(/[\s,;:"|&=()[\]{}⎡⎢⎣⎤⎥⎦]+/, 50).filter(isFilled));
  return isNumber(head.trim()) || (lines.flat().length > 1 && lines.slice(0, 2 * MAX_TITLE_LINES).some(mayBeRow));
}
