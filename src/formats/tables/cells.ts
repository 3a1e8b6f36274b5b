/** What one cell holds: a weight in some program's spelling, a missing value, or a word. */

import { MAX_NUMBER_LENGTH } from '../../config/values/numbers.ts';
import { ParseError } from '../../config/values/parseError.ts';
import { parseCells, parseEntry, tableText } from '../../config/values/table.ts';
import type { CellGrid, TableReading } from './grid.ts';

const DECIMAL_COMMA = /^[+-]?\d*,\d+(?:e[+-]?\d+)?$/i;
const THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const MIXED_FRACTION = /^([1-9]\d*)\s+([1-9]\d*)\/(\d+)$/;

/** How programs print a number, and how Interlace's arithmetic writes the same. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  // Julia's rationals and single precision.
  [/(?<=\d)\/\/(?=\d)/g, '/'],
  [/(?<=\d)f(?=-?\d+$)/g, 'e'],
  // Mathematica's precision mark, exponent and functions.
  [/(?<=[\d.])`{1,2}[\d.]*/g, ''],
  [/(?<=[\d.])\*\^/g, 'e'],
  [/\b(Sqrt|Exp|Log)\[([^[\]]*)\]/g, '$1($2)'],
  // NumPy's scalars inside a list.
  [/^np\.(?:float|u?int)\d+\((.*)\)$/g, '$1'],
];

/** In R, pandas, NumPy, Julia, Mathematica, SymPy, SQL and spreadsheets. Truth values and infinities are no weights either. */
const MISSING_VALUE =
  /^[<+-]?(?:(?:np|pd)\.)?(?:n[./]?a\.?|na_\w+_|nan\w*|nat|null|nil|none|nothing|missing(?:\[.*\])?|undef(?:ined)?|indeterminate|inf|(?:complex)?infinity|z?oo|true|false|\\n|err:\d+)>?$/i;

/** Such as 2 3/4. With 2 5/4, nobody means one number. */
export function isMixedFraction(cell: string): boolean {
  const parts = MIXED_FRACTION.exec(cell);
  return parts !== null && Number(parts[2]) < Number(parts[3]);
}

function parseCell(cell: string): number {
  const isPlainDecimal = !/[^\d.e+-]/.test(cell);
  if (isPlainDecimal || cell.length > MAX_NUMBER_LENGTH) return parseEntry(cell);
  if (isMixedFraction(cell)) return parseEntry(cell.replace(/\s+/, '+'));
  return parseEntry(SPELLINGS.reduce((text, [theirs, ours]) => text.replace(theirs, ours), cell));
}

/** Accepts either sign, and either decimal mark. */
export function isNumber(cell: string): boolean {
  try {
    parseCell(cell.replace(/^[-−]/, '').replace(',', '.'));
    return true;
  } catch {
    return false;
  }
}

export const isWholeNumber = (cell: string): boolean => /^\d+$/.test(cell);

export const isMissing = (cell: string): boolean => MISSING_VALUE.test(cell);

/** A letter comes before any digit. */
export const isWord = (cell: string): boolean =>
  /^[^\d#\p{L}]*\p{L}/u.test(cell) && !isMissing(cell) && !isNumber(cell);

/** 1,250 is ambiguous alone, but not between semicolons or beside a 0,5. */
function hasDecimalCommas({ rows }: CellGrid, delimiter?: string): boolean {
  const anyCell = (test: (cell: string) => boolean): boolean => rows.some(({ cells }) => cells.some(test));
  if (anyCell((cell) => DECIMAL_COMMA.test(cell) && !THOUSANDS.test(cell))) return true;
  if (delimiter !== ';' || !anyCell((cell) => DECIMAL_COMMA.test(cell))) return false;
  return !anyCell((cell) => cell.includes('.') && !THOUSANDS.test(cell));
}

function parseWithDecimalComma(cell: string): number {
  if (DECIMAL_COMMA.test(cell)) return parseEntry(cell.replace(',', '.'));
  if (THOUSANDS.test(cell))
    throw new ParseError(
      `is ambiguous beside decimal commas: it could mean ${cell.replace('.', '')} or ${Number(cell)}`,
    );
  return parseCell(cell);
}

/** Takes a grid without labels. Throws a ParseError that names the row and column. */
export function parseGrid(grid: CellGrid, delimiter?: string): TableReading {
  const { rows, leftOut, warnings } = grid;
  if (rows.length === 0) throw new ParseError('has no row of numbers');
  const entries = parseCells(
    rows.map(({ cells }) => cells),
    rows.map(({ line }) => line),
    hasDecimalCommas(grid, delimiter) ? parseWithDecimalComma : parseCell,
  );
  return { weights: tableText(entries), leftOut, warnings };
}
