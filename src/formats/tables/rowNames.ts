/** Whether a table's first column holds the names of its rows, which are often numbers. */

import { isWholeNumber, isWord } from './cells.ts';
import type { Row } from './grid.ts';

/** What R calls columns that were given no names, and the types that a tibble or a data.table prints under them. */
const DEFAULT_HEADING = /^(?:(?:V|X|col)\.?\d+|<\w{3,5}>)$/;
/** What pandas and R call an index once that has become a column. */
const INDEX_HEADING = /^(?:index|idx|id|rowid|rn|rows?|row[._ ]?names?|unnamed: 0|\.\.\.1)$/i;
const IDENTIFIER = /^[\p{L}_][\p{L}\d_.]*$/u;
const TITLE_WORD = /^(?:weights|table|matrix)$/i;

export const countsFrom = (cells: readonly string[], first: number): boolean =>
  cells.every((cell, index) => cell === String(first + index));

/** Whether the cells count up: from 0 as in pandas, or from 1 as in R. */
export const isCounting = (cells: readonly string[]): boolean =>
  countsFrom(cells, 0) || (cells.length > 1 && countsFrom(cells, 1));

const areDistinctWholeNumbers = (cells: readonly string[]): boolean =>
  cells.every(isWholeNumber) && new Set(cells).size === cells.length;

export const firstColumn = (rows: readonly Row[]): string[] => rows.map(({ cells }) => cells[0]);

/** Quotes round a whole number mark it as text, unless the file quotes all its cells. */
const isQuotedName = ({ cells, quoted }: Row): boolean =>
  quoted?.[0] === true && isWholeNumber(cells[0]) && quoted.includes(false);

/** A header of numbers such as `"1","2"`, above weights that have no quotes. */
export const isQuotedHeader = ({ cells, quoted }: Row, next?: Row): boolean =>
  quoted?.every(Boolean) === true &&
  areDistinctWholeNumbers(cells[0] === '' ? cells.slice(1) : cells) &&
  next !== undefined &&
  (next.quoted?.includes(false) ?? true);

/** The names are quoted or are words, so they need no header to show what they are. */
export function hasTextNames(rows: readonly Row[]): boolean {
  if (rows.every(isQuotedName)) return true;
  const names = firstColumn(rows);
  // Among letters, e is no constant.
  return names.some(isWord) && names.every((name) => isWord(name) || /^e$/i.test(name));
}

/** What stands above the first column: an empty cell, no cell because the header is one short, or a heading. */
type HeaderCorner = 'empty' | 'absent' | 'named';

function partsOf({ cells }: Row, width: number): { corner: HeaderCorner; headings: string[] } | undefined {
  const used = cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
  const headings = used.slice(1 - width);
  if (width < 2 || headings.length < width - 1 || headings.includes('') || used.length > width) return undefined;
  return { corner: used.length < width ? 'absent' : used[0] === '' ? 'empty' : 'named', headings };
}

/** Whether a line of whole numbers is a header above named rows. Else it is a row of weights, perhaps with a slip. */
export function isNumberedHeader(header: Row, rows: readonly Row[]): boolean {
  const parts = rows.length > 0 && partsOf(header, rows[0].cells.length);
  if (!parts || !areDistinctWholeNumbers(parts.headings)) return false;
  const { corner, headings } = parts;
  const names = firstColumn(rows);
  const areNamesCounted = countsFrom(names, 0) || countsFrom(names, 1);
  // Above rows that are named by words, "x 1 2" is one more row.
  if (corner === 'named') return isWord(header.cells[0]) && isCounting(headings) && areNamesCounted;
  if (hasTextNames(rows) || (isCounting(headings) && areNamesCounted)) return true;
  if (corner === 'empty' && countsFrom(headings, 1) && isCounting(names)) return true;
  // A data frame that was filtered has kept the numbers of its rows or of its columns.
  return corner === 'empty' && [headings, names].some((cells) => cells.length > 1 && countsFrom(cells, 0));
}

/** "My weights" is a title, where "alpha beta" names two columns. */
function readsAsTitle(words: readonly string[]): boolean {
  const isSentence = /^\p{Lu}\p{Ll}/u.test(words[0]) && words.slice(1).some((word) => /^\p{Ll}+$/u.test(word));
  return isSentence || words.some((word) => !IDENTIFIER.test(word) || TITLE_WORD.test(word));
}

/** Whether a line of words shows that the numbers in the first column are names. Between spaces, any title splits into cells. */
export function impliesRowNames(header: Row, rows: readonly Row[], isSpaced: boolean): boolean {
  const parts = partsOf(header, rows[0].cells.length);
  if (!parts) return false;
  const { corner, headings } = parts;
  const names = firstColumn(rows);
  const hasDefaultHeadings = headings.every((heading) => DEFAULT_HEADING.test(heading));
  // One word alone may be a title over the second column.
  if (corner === 'empty') return headings.length > 1 || hasDefaultHeadings || isCounting(names);
  if (!areDistinctWholeNumbers(names)) return false;
  if (corner === 'named') {
    // R's read.csv calls a column of row names X.
    const isNamedByR = hasDefaultHeadings && header.cells[0] === 'X';
    return isNamedByR || INDEX_HEADING.test(header.cells[0]);
  }
  if (hasDefaultHeadings) return true;
  if (headings.length < 2 || readsAsTitle(headings)) return false;
  const areOnlyNamesWhole =
    rows.length > 1 && headings.every((_, column) => rows.some(({ cells }) => !isWholeNumber(cells[column + 1])));
  return !isSpaced || isCounting(names) || areOnlyNamesWhole;
}
