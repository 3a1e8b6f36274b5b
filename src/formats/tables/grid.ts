/** What every kind of file is first made into: rows of cells as text. */

import { checkTableSide, MAX_TABLE_SIDE } from '../../config/values/table.ts';

/** The largest table, with NumPy's 25 characters a cell, takes 50 MB in UTF-16. */
export const MAX_TABLE_MB = 64;

/** A large file of other text is then turned down at once. */
export const MAX_TITLE_LINES = 20;

/** The largest table with room for its labels and margins. Reading stops there, so no bad file costs much more. */
export const MAX_CELLS = (MAX_TABLE_SIDE + 100) ** 2;

/** Refuses too many rows early. Besides its titles, a table may have a header and a line that names its index. */
export const checkRowCount = (lines: number): void => checkTableSide(lines - MAX_TITLE_LINES - 2, 'rows');

export interface Row {
  /** The row's line in the file, counted from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** For each cell, whether it stood in quotes. */
  readonly quoted?: readonly boolean[];
}

/** A part of a file that holds no weights. */
export type Omission = 'title' | 'header' | 'row names' | 'empty column' | 'empty row' | 'comment' | 'other sheet';

/** What the user has to be told about the way that a file was read. */
export interface Remarks {
  readonly leftOut: readonly Omission[];
  /** Whole sentences, on what may have been meant otherwise. */
  readonly warnings: readonly string[];
}

export interface CellGrid extends Remarks {
  readonly rows: readonly Row[];
}

export interface TableReading extends Remarks {
  /** The table, as the text of the setting `weights`. */
  readonly weights: string;
}

/** The new remarks stand before those that the grid or the reading already has. */
export function withRemarks<Part extends Remarks>(part: Part, { leftOut = [], warnings = [] }: Partial<Remarks>): Part {
  return { ...part, leftOut: [...leftOut, ...part.leftOut], warnings: [...warnings, ...part.warnings] };
}

/** Throws a ParseError once so many cells cannot be a table that is allowed. */
export function checkCellCount(cellCount: number, widestRow: number): void {
  if (cellCount > MAX_CELLS) checkTableSide(Infinity, widestRow > MAX_TABLE_SIDE + 1 ? 'columns' : 'rows');
}

/**
 * pandas and spreadsheets write a row of missing values as an empty row. Leaving that row out changes the table's
 * period.
 */
export const emptyRowWarning = (line: number): string =>
  `Line ${line} follows an empty row. If that row stands for missing weights, fill it in.`;
