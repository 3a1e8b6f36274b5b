/** Reads the weights out of sheets: from the cells that the user has named, or else from the only block that fits. */

import { formatCount } from '../../common/formatCount.ts';
import { listText } from '../../common/listText.ts';
import { ParseError, quoted } from '../../config/values/parseError.ts';
import { checkTableSide, tableText } from '../../config/values/table.ts';
import { weightList } from '../../config/values/weightList.ts';
import { addressOf, type Corner, columnName, type NamedCells, namedCells } from './address.ts';
import { parseCell, usesDecimalCommas } from './cells.ts';
import { type Candidate, findWeights, sheetsOfNumbers } from './findWeights.ts';
import { type Block, blockAround, checkShape, hasContent, indicesBetween, rowsWhere, type Sheet } from './sheet.ts';

export interface TableReading {
  /** The table as the text of the setting `weights`, or the list as that of `alphas`. */
  readonly weights: string;
  readonly cells: NamedCells;
  /** The parts of the file that hold no weights, such as "the header". */
  readonly leftOut: readonly string[];
}

/** Naming other cells may settle a refusal. */
export interface Refusal {
  /** The end of a sentence about the table. */
  readonly cause: string;
  /** The readings that would give a table, the likeliest first. */
  readonly candidates: readonly Candidate[];
  /** The cells to show first. Undefined if no cells could be weights. */
  readonly cells?: NamedCells;
  readonly hasBadCell?: boolean;
}

export class CellError extends ParseError {
  constructor(
    message: string,
    readonly cell: Corner,
  ) {
    super(message);
  }
}

function entryAt(cell: Corner, text: string, hasDecimalCommas: boolean): number {
  try {
    return parseCell(text, hasDecimalCommas);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const place = `row ${cell[0] + 1}, column ${cell[1] + 1} (cell ${addressOf(...cell)})`;
    const fault = text === '' ? `an empty cell in ${place}` : `${quoted(text)} in ${place}, which ${error.message}`;
    throw new CellError(`has ${fault}`, cell);
  }
}

/** Throws a ParseError. */
export function locate(sheets: readonly Sheet[], { sheet: name, block }: NamedCells): { sheet: Sheet; block: Block } {
  const isWanted = (sheet: Sheet): boolean => sheet.name?.toLowerCase() === name?.toLowerCase();
  const [sheet, ...others] = name === undefined ? sheetsOfNumbers(sheets) : sheets.filter(isWanted);
  const names = sheets.flatMap((one) => (one.name === undefined ? [] : quoted(one.name)));
  if (!sheet && name !== undefined)
    throw new ParseError(`has no sheet ${quoted(name)}${names.length > 0 ? `, only ${listText(names)}` : ''}`);
  if (others.length > 0)
    throw new ParseError(`has several sheets. Name one, as in ${namedCells.format({ sheet: sheet.name, block })}`);
  const filledRows = sheet ? rowsWhere(sheet, hasContent) : [];
  if (filledRows.length === 0) throw new ParseError('has no row of numbers');
  return { sheet, block: block ?? blockAround(sheet, filledRows) };
}

/** Passes over the empty rows and the comments inside the block. Throws a ParseError, or a CellError for a bad cell. */
export function entriesIn(sheets: readonly Sheet[], cells: NamedCells): number[][] {
  const { sheet, block } = locate(sheets, cells);
  const isSkipped = (hidden: Sheet['hiddenRows'], index: number): boolean =>
    Boolean(cells.skipsHidden && hidden?.has(index));
  // A block that starts or ends in an empty row was named by mistake, so such a row is kept and refused.
  const inner = rowsWhere(sheet, hasContent).filter((row) => row > block.top && row < block.bottom);
  const rows = [...new Set([block.top, ...inner, block.bottom])].filter((row) => !isSkipped(sheet.hiddenRows, row));
  const columns = indicesBetween(block.left, block.right).filter((column) => !isSkipped(sheet.hiddenColumns, column));
  checkShape(rows.length, columns.length);
  if (rows.length * columns.length === 0) throw new ParseError('has only hidden cells there');
  const grid = rows.map((row) => columns.map((column) => sheet.rows[row]?.[column] ?? ''));
  const hasDecimalCommas = usesDecimalCommas(grid, sheet.hasSemicolons);
  return grid.map((texts, row) =>
    texts.map((text, column) => entryAt([rows[row], columns[column]], text, hasDecimalCommas)),
  );
}

function holdsWeights(sheets: readonly Sheet[], { cells }: Candidate): boolean {
  try {
    return entriesIn(sheets, cells).length > 0;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

/** A bad cell in a block's first row, last row or first column may belong to a label that was not recognised. */
function blocksWithout([row, column]: Corner, { sheet, block }: NamedCells): Candidate[] {
  if (!block) return [];
  const without = (line: string, change: Partial<Block>): Candidate[] => [
    { cells: { sheet, block: { ...block, ...change } }, description: `without ${line}` },
  ];
  return [
    ...(row === block.top && row < block.bottom ? without(`row ${row + 1}`, { top: row + 1 }) : []),
    ...(row === block.bottom && row > block.top ? without(`row ${row + 1}`, { bottom: row - 1 }) : []),
    ...(column === block.left && column < block.right
      ? without(`column ${columnName(column)}`, { left: column + 1 })
      : []),
  ];
}

function asTable(entries: number[][]): string {
  checkTableSide(entries.length, 'rows');
  checkTableSide(entries[0].length, 'columns');
  return tableText(entries);
}

function asList(entries: number[][]): string {
  const [rows, columns] = [entries.length, entries[0].length];
  const weights = entries.flat();
  if (Math.min(rows, columns) > 1) {
    const mayBeDecimals = columns === 2 && weights.every(Number.isInteger);
    const advice = mayBeDecimals ? '. If its commas are decimal points, write them as points' : '';
    const shape = `${formatCount(rows)} rows and ${formatCount(columns)} columns`;
    throw new ParseError(`has ${shape}, and a list has one row or one column${advice}`);
  }
  const zero = weights.indexOf(0);
  if (zero < 0) return weightList.format(weights);
  const advice =
    zero === 0 && rows > 1 ? '. If that is the heading that pandas writes, save with index=False, header=False' : '';
  throw new ParseError(`has 0 as its value no. ${zero + 1}, and each must be above 0${advice}`);
}

function readEntries(
  sheets: readonly Sheet[],
  named: NamedCells | undefined,
  asText: (entries: number[][]) => string,
): TableReading | Refusal {
  const finding = named ? { cells: named, leftOut: [] } : findWeights(sheets);
  const usable = (candidates: readonly Candidate[]): Candidate[] =>
    candidates.filter((one) => holdsWeights(sheets, one));
  if ('cause' in finding) {
    const candidates = usable(finding.candidates);
    return { cause: finding.cause, candidates, cells: (candidates[0] ?? finding.candidates[0])?.cells };
  }
  const { cells } = finding;
  try {
    const entries = entriesIn(sheets, cells);
    const { block } = locate(sheets, cells);
    const hasGaps = !cells.skipsHidden && entries.length <= block.bottom - block.top;
    const hasOtherSheets = !named && sheets.length > 1;
    const leftOut = [
      ...finding.leftOut,
      ...(hasGaps ? ['empty rows'] : []),
      ...(hasOtherSheets ? ['the other sheets'] : []),
    ];
    return { weights: asText(entries), cells, leftOut };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const candidates = error instanceof CellError && !named ? usable(blocksWithout(error.cell, cells)) : [];
    return { cause: error.message, candidates, cells, hasBadCell: error instanceof CellError };
  }
}

/** Throws a ParseError for a sheet that is too large. */
export const readWeights = (sheets: readonly Sheet[], named?: NamedCells): TableReading | Refusal =>
  readEntries(sheets, named, asTable);

/** A value that is missing or damaged at a list's start would pass for a margin or a title, and shift all others. */
function mayLackFirstValue(sheets: readonly Sheet[], cells: NamedCells): boolean {
  const { sheet, block } = locate(sheets, cells);
  const { top, left, bottom } = block;
  const isText = sheet.name === undefined;
  if (top === bottom) return isText && sheet.rows[top][left - 1] === '';
  const [heading, above] = [top - 2, top - 1].map((row) => sheet.rows[row]?.[left] ?? '');
  const startsWithGap = isText && top > 0 && above === '';
  const endsInDecimal = /^[^#].*\s\d*[.,]\d+$/.test(above);
  const isSecondHeading = heading !== '' && /^$|\s[\d.,]+$/.test(above);
  return startsWithGap || endsInDecimal || isSecondHeading;
}

/** Reads a list from one row or one column. Throws a ParseError for a sheet that is too large. */
export function readList(sheets: readonly Sheet[], named?: NamedCells): TableReading | Refusal {
  const outcome = readEntries(sheets, named, asList);
  if (named || 'cause' in outcome || !mayLackFirstValue(sheets, outcome.cells)) return outcome;
  const { cells } = outcome;
  const cause = 'has an empty or damaged cell just before its first value, which may be a missing value';
  return { cause, cells, candidates: [{ cells, description: 'without that cell' }] };
}

/** One sentence on what was left out, or no sentence if nothing was. */
export const omissionSentences = ({ leftOut }: TableReading): string[] =>
  leftOut.length > 0 ? [`Left out: ${listText(leftOut)}.`] : [];
