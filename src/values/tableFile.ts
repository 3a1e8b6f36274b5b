/** Reads a table of weights as spreadsheets, NumPy and people write it. */

import { narrowed } from './numerals.ts';
import { Explanation, Rejection } from './rejection.ts';
import {
  checkCommas,
  checkTableSide,
  MOST_TABLE_SIDE,
  parseCells,
  parseEntry,
  tableText,
  weightTable,
} from './table.ts';

/** The largest table, with NumPy's 25 characters a cell, takes 13 MB in UTF-16. */
export const LARGEST_TABLE_MB = 16;

/** A large file of other text is then turned down at once. */
const MOST_TITLE_LINES = 20;

interface Line {
  readonly number: number;
  readonly text: string;
}

/** Excel's error values start like comments, and must not be passed over. */
const COMMENT = /(?:^\s*(?:%|\/\/)|(?:^|\s)#(?!N\/A|NV|DIV\/0|[A-Z]+[!?]|#+(?:[,;\t]|$))|^\s*#+\s*$).*/;
const EXCEL_HINT = /^"?sep=."?$/i;
/** Blank, or the fence of a block in Markdown. */
const WITHOUT_CELLS = /^[\s,;"]*$|^```/;
const NOT_A_WEIGHT = /^(?:nan|inf|infinity|null|none|true|false)$/i;
const DECIMAL_COMMA = /^[+-]?\d*,\d+(?:e[+-]?\d+)?$/i;
const THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** An array as NumPy, JSON, Mathematica or MATLAB writes it becomes a row on each line. */
function withoutBrackets(text: string): string {
  const inner = /^(?:(?:np\.|numpy\.)?array\()?[[{](.*)[\]}]\)?;?$/s.exec(text.trim())?.[1].trim();
  if (inner === undefined) return text;
  if (!/^[[{]/.test(inner)) return inner.replaceAll(';', '\n');
  return inner
    .replace(/\s+/g, ' ')
    .replace(/^.|[\]}] ?,?$/g, '')
    .replace(/[\]}] ?,? ?[[{]/g, '\n');
}

function linesOf(text: string): Line[] {
  const lines = withoutBrackets(narrowed(text).replaceAll('\ufeff', '')).split(/\r\n|\r|\n/);
  return lines
    .map((line, index) => ({ number: index + 1, text: line.replace(COMMENT, '') }))
    .filter((line) => !WITHOUT_CELLS.test(line.text) && !EXCEL_HINT.test(line.text.trim()));
}

/** Between commas, spaces mean nothing; between numbers, they leave the comma to be a decimal one. */
function delimiterOf(line: string): string {
  const bare = line.trim().replace(/"[^"]*"/g, '0');
  const mark = ['\t', ';', ':'].find((candidate) => bare.includes(candidate));
  if (mark) return mark;
  return bare.includes(',') && !/[\d.]\s+[\d.]/.test(bare) ? ',' : ' ';
}

/** A row may end in a semicolon, as in MATLAB. */
const withoutEnding = (line: string): string => line.replace(/;\s*$/, '');

function split(line: string, delimiter: string): string[] {
  const cells = [''];
  const text = delimiter === ' ' ? line.trim().replace(/\s+/g, ' ') : line;
  for (const [index, part] of text.split('"').entries()) {
    const [first, ...rest] = index % 2 === 1 ? [part] : part.split(delimiter, 2 ** 14);
    cells[cells.length - 1] += first;
    cells.push(...rest);
  }
  return cells.map((cell) => cell.trim());
}

function isNumber(cell: string): boolean {
  try {
    parseEntry(cell.replace(/^[-−]/, '').replace(',', '.'));
    return true;
  } catch {
    return false;
  }
}

const isWord = (cell: string): boolean => /^[^\d#]*\p{L}/u.test(cell) && !NOT_A_WEIGHT.test(cell) && !isNumber(cell);

/** A title or a row of headings, above rows so wide. A row of weights with one slip in it is neither. */
function isTitle(cells: readonly string[], width: number): boolean {
  const words = cells.filter(isWord).length;
  const numbers = cells.filter(isNumber).length;
  if (numbers === 0) return words > 0 || (cells.length === 1 && width > 1 && /\p{L}{3}/u.test(cells[0]));
  return isWord(cells[0]) && (words > 1 || numbers < width - 1);
}

/** A spreadsheet saves the unused columns beside a table too. */
function withoutEmptySides(rows: string[][]): string[][] {
  const firstUsed = Math.min(...rows.map((row) => row.findIndex((cell) => cell !== '')));
  const lastUsed = Math.max(...rows.map((row) => row.findLastIndex((cell) => cell !== '')));
  return rows.map((row) => row.slice(firstUsed, lastUsed + 1));
}

/** 1,250 is ambiguous alone, but not between semicolons or beside a 0,5. */
function hasDecimalCommas(cells: readonly string[], delimiter: string): boolean {
  const withComma = cells.filter((cell) => DECIMAL_COMMA.test(cell));
  const hasDecimalPoints = cells.some((cell) => cell.includes('.') && !THOUSANDS.test(cell));
  if (withComma.some((cell) => !THOUSANDS.test(cell))) return true;
  return withComma.length > 0 && delimiter === ';' && !hasDecimalPoints;
}

function parseWithDecimalComma(cell: string): number {
  if (DECIMAL_COMMA.test(cell)) return parseEntry(cell.replace(',', '.'));
  if (THOUSANDS.test(cell))
    throw new Rejection(
      `is ambiguous beside decimal commas: it could mean ${cell.replace('.', '')} or ${Number(cell)}`,
    );
  return parseEntry(cell);
}

function rowLinesOf(text: string): Line[] {
  const lines = linesOf(text);
  const last = lines.at(-1)?.text ?? '';
  const delimiter = delimiterOf(withoutEnding(last));
  const cellsIn = (line: string): string[] => split(withoutEnding(line), delimiter).filter((cell) => cell !== '');
  const width = cellsIn(last).length;
  const first = lines.slice(0, MOST_TITLE_LINES + 1).findIndex((line) => !isTitle(cellsIn(line.text), width));
  return first < 0 ? [] : lines.slice(first);
}

/** Whether a text is meant as a table, good or bad: it has several cells, and a number in its first row. */
export function looksLikeTable(text: string): boolean {
  const lines = rowLinesOf(text);
  const first = lines.at(0)?.text ?? '';
  const cells = first.split(/[\s,;:"]+/, MOST_TABLE_SIDE).filter((cell) => cell !== '');
  return cells.length * lines.length > 1 && cells.some(isNumber);
}

/** Returns it as the text of the setting. Throws a Rejection. */
export function readTable(text: string): string {
  const lines = rowLinesOf(text);
  if (lines.length === 0) throw new Rejection('has no row of numbers');
  checkTableSide(lines.length, 'rows');
  if (lines.length === 1) checkCommas(lines[0].text);
  const isAsInLink = lines.length === 1 && lines[0].text.includes(':');
  if (isAsInLink) return weightTable.parse(lines[0].text);

  const found = lines.map((line) => delimiterOf(withoutEnding(line.text)));
  const delimiter = ['\t', ';', ':'].find((mark) => found.includes(mark)) ?? commaOrSpace(lines, found);
  const rows = lines.map((line) => split(delimiter === ';' ? line.text : withoutEnding(line.text), delimiter));
  const parse = hasDecimalCommas(rows.flat(), delimiter) ? parseWithDecimalComma : parseEntry;
  return tableText(
    parseCells(
      withoutEmptySides(rows),
      lines.map((line) => line.number),
      parse,
    ),
  );
}

/** The same, but what it throws is a whole sentence. */
export function readTableOrExplain(text: string): string {
  try {
    return readTable(text);
  } catch (error) {
    throw error instanceof Rejection ? new Explanation(`The table ${error.message}.`) : error;
  }
}

/** A line with one cell says nothing of the delimiter. */
function commaOrSpace(lines: readonly Line[], found: readonly string[]): string {
  const spaced = lines.filter((line, index) => found[index] === ' ' && /\S\s+\S/.test(line.text)).length;
  return spaced > 0 && spaced >= found.filter((mark) => mark === ',').length ? ' ' : ',';
}
