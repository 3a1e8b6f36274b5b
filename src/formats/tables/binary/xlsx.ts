/** Reads the first sheet of an .xlsx workbook. */

import { ParseError } from '../../../config/values/parseError.ts';
import { parseGrid } from '../cells.ts';
import {
  checkCellCount,
  checkRowCount,
  emptyRowWarning,
  type Omission,
  type Row,
  type TableReading,
  withRemarks,
} from '../grid.ts';
import { withoutLabels } from '../labels.ts';
import { appended, isCellText, openWorkbook, type Workbook } from './workbook.ts';
import { damaged } from './zip.ts';

const MS_PER_DAY = 86_400_000;
/** A date is saved as the number of days since this day. */
const DAY_ZERO = Date.UTC(1899, 11, 30);

interface Cell {
  /** Counted from 0. */
  readonly column: number;
  readonly address?: string;
  readonly type?: string;
  readonly style: number;
  value: string;
  hasFormula: boolean;
}

/** The column of an address such as AB7, counted from 0. */
function columnOf(address: string): number {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(address)?.[0];
  if (!letters) throw damaged();
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A cell's text as a CSV file would have it, but with all the digits of a number. */
function textOf({ address, type, style, value, hasFormula }: Cell, workbook: Workbook): string {
  if (value === '' && hasFormula && type !== 'str')
    throw new ParseError(
      `has a formula without a saved value${address ? ` in cell ${address}` : ''}. Open it in a spreadsheet and save it again`,
    );
  if (value === '') return '';
  if (type === 's') return (workbook.sharedStrings[Number(value)] ?? '').trim();
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  if (type === 'd') return value.slice(0, 10);
  // A spreadsheet turns a typed 1/4 into a date, whose count of days would pass for a weight.
  const isDate = (type ?? 'n') === 'n' && workbook.isDateStyle[style];
  return isDate ? (new Date(DAY_ZERO + Number(value) * MS_PER_DAY).toJSON() ?? '#####').slice(0, 10) : value.trim();
}

/** The rows that are not empty. */
function rowsOf(workbook: Workbook): Row[] {
  const rows: Row[] = [];
  let [line, cellCount, widest] = [0, 0, 0];
  let cells: string[] = [];
  let cell: Cell | undefined;
  workbook.walkSheet({
    open(name, attributes, parentName) {
      if (name === 'row' && parentName === 'sheetData') {
        line = Number(attributes().r ?? line + 1);
        [cells, cell] = [[], undefined];
      } else if (name === 'c' && parentName === 'row') {
        const { r: address, t: type, s: style = '0' } = attributes();
        const column = address ? columnOf(address) : (cell?.column ?? -1) + 1;
        cell = { column, address, type, style: Number(style), value: '', hasFormula: false };
      } else if (name === 'f' && cell) cell.hasFormula = true;
    },
    text(text, parents) {
      if (cell && (parents.at(-1) === 'v' || isCellText(parents))) cell.value = appended(cell.value, text);
    },
    close(name) {
      const text = name === 'c' && cell ? textOf(cell, workbook) : '';
      if (!cell || text === '') return;
      if (cell.column < cells.length) throw damaged();
      cellCount += cell.column + 1 - cells.length;
      widest = Math.max(widest, cell.column + 1);
      checkCellCount(cellCount, widest);
      if (cells.length === 0) checkRowCount(rows.push({ line, cells }));
      while (cells.length < cell.column) cells.push('');
      cells.push(text);
    },
  });
  return rows;
}

export function readXlsx(bytes: Uint8Array): TableReading {
  const workbook = openWorkbook(bytes);
  const grid = withoutLabels(rowsOf(workbook));
  const { rows } = grid;
  const leftOut: Omission[] = workbook.sheetCount > 1 ? ['other sheet'] : [];
  const afterGap = rows.find(({ line }, index) => index > 0 && line > rows[index - 1].line + 1);
  if (afterGap) leftOut.push('empty row');
  return parseGrid(withRemarks(grid, { leftOut, warnings: afterGap ? [emptyRowWarning(afterGap.line)] : [] }));
}
