/** The common form of every kind of file: sheets of cells as text. */

import { formatCount } from '../../common/formatCount.ts';
import { ParseError } from '../../config/values/parseError.ts';
import { checkTableSide } from '../../config/values/table.ts';
import { MAX_LIST_LENGTH } from '../../config/values/weightList.ts';

/** The largest table, with NumPy's 25 characters a cell, takes 50 MB in UTF-16. */
export const MAX_TABLE_MB = 64;

/** A table must start within this many lines of a text. */
export const MAX_TITLE_LINES = 20;

/** The longest list with its labels, and an empty row after each. A row may have as many cells. */
export const MAX_ROWS = 2 * (MAX_LIST_LENGTH + 100);

/** The cells are trimmed. The empty cells at a row's end may be missing. */
export type Row = readonly string[];

export interface Sheet {
  /** In a `matrix` every cell is a weight. In `spaced` text, a title is split into cells too. */
  readonly kind: 'matrix' | 'cells' | 'spaced';
  /** Empty rows are kept, so a cell has the address that a spreadsheet gives it. */
  readonly rows: readonly Row[];
  /** Between semicolons, 1,250 has a decimal comma. */
  readonly hasSemicolons?: boolean;
  /** Whether every row ended in empty cells, as a spreadsheet saves unused columns. */
  readonly hadEmptyEnds?: boolean;
  /** Why the text might have been split into other cells, as the end of a sentence. */
  readonly doubt?: string;
  /** The rest is for the sheets of a workbook. */
  readonly name?: string;
  readonly isHidden?: boolean;
  /** Whether the sheet was in front when the workbook was saved. */
  readonly isActive?: boolean;
  readonly hiddenRows?: ReadonlySet<number>;
  readonly hiddenColumns?: ReadonlySet<number>;
}

/** A rectangle of cells, with zero-based, inclusive bounds. */
export interface Block {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** A comment in a text becomes a row of one cell that starts with this mark. */
export const COMMENT_MARK = '# ';

export const isComment = (row: Row): boolean => row.length === 1 && row[0].startsWith(COMMENT_MARK);

export const isFilled = (cell: string): boolean => cell !== '';

export const hasContent = (row: Row): boolean => row.some(isFilled) && !isComment(row);

export const indicesBetween = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);

export const cellsIn = (row: Row, { left, right }: Block): string[] =>
  indicesBetween(left, right).map((column) => row[column] ?? '');

export const rowsWhere = ({ rows }: Sheet, test: (row: Row) => boolean): number[] =>
  rows.flatMap((row, index) => (test(row) ? index : []));

/** The smallest block around the cells of some rows, none of which is empty. */
export const blockAround = ({ rows }: Sheet, indices: readonly number[]): Block => ({
  top: indices[0],
  left: indices.reduce((least, row) => Math.min(least, rows[row].findIndex(isFilled)), Infinity),
  bottom: indices[indices.length - 1],
  right: indices.reduce((most, row) => Math.max(most, rows[row].findLastIndex(isFilled)), 0),
});

/** Throws a ParseError unless so many entries can be a table, or a list in one row or one column. */
export function checkShape(rows: number, columns: number): void {
  const isLine = Math.min(rows, columns) === 1;
  if (isLine && rows * columns > MAX_LIST_LENGTH)
    throw new ParseError(`has more than ${formatCount(MAX_LIST_LENGTH)} values`);
  if (isLine) return;
  checkTableSide(rows, 'rows');
  checkTableSide(columns, 'columns');
}

/** Throws a ParseError if so many rows can be neither a table nor a list. */
export function checkRowCount(count: number): void {
  if (count > MAX_ROWS) checkTableSide(count, 'rows');
}
