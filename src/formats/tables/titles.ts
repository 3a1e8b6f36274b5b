/** Tells the titles and headings above a table from its first row. */

import { MAX_TABLE_SIDE } from '../../config/values/table.ts';
import { isMissing, isNumber, isWord } from './cells.ts';
import { MAX_TITLE_LINES } from './grid.ts';

/** Empty cells say nothing here, and cells past the limit nothing new. */
const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '').slice(0, 2 * MAX_TABLE_SIDE);

/**
 * Whether a line is a title above a table that ends in `lastRow`. A row of weights with one slip or with missing values
 * is no title.
 */
export function isTitle(line: readonly string[], lastRow: readonly string[]): boolean {
  const [cells, lastCells] = [filled(line), filled(lastRow)];
  const width = lastCells.length;
  const isValue = (cell: string): boolean => isNumber(cell) || isMissing(cell);
  // The first cell may be the row's name.
  if (cells.some(isMissing) && cells.slice(1).every(isValue)) return false;
  const words = cells.filter(isWord).length;
  const numbers = cells.filter(isNumber).length;
  if (numbers === 0) return words > 0 || (cells.length === 1 && width > 1 && /\p{L}{3}/u.test(cells[0]));
  if (!isWord(cells[0])) return false;

  const weightCount = width - 1 - lastCells.findLastIndex((cell) => !isNumber(cell));
  const rowsHaveNames = weightCount > 0 && weightCount < width && isWord(lastCells[0]);
  // A named row is no title, though its name has several words or one of its weights is a word.
  const endsInWeights = cells.length > weightCount && cells.slice(-Math.min(weightCount, 2)).every(isNumber);
  const isRowWithSlip = cells.length === width && cells.some((cell) => /^[\d.]/.test(cell) && isNumber(cell));
  if (rowsHaveNames && (endsInWeights || isRowWithSlip)) return false;
  return words > 1 || numbers < width - 1;
}

/** How many lines come before the first row. If no row comes soon enough, all lines count as titles. */
export function countTitles<Line>(lines: readonly Line[], cellsOf: (line: Line) => readonly string[]): number {
  if (lines.length === 0) return 0;
  const lastRow = cellsOf(lines[lines.length - 1]);
  const first = lines.slice(0, MAX_TITLE_LINES + 1).findIndex((line) => !isTitle(cellsOf(line), lastRow));
  return first < 0 ? lines.length : first;
}
