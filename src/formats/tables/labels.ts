/** Takes from a grid all that is no weight: titles, a header, row names, and empty columns at its sides. */

import { isWord } from './cells.ts';
import { type CellGrid, checkRowCount, type Omission, type Row } from './grid.ts';
import {
  countsFrom,
  firstColumn,
  hasTextNames,
  impliesRowNames,
  isCounting,
  isNumberedHeader,
  isQuotedHeader,
} from './rowNames.ts';
import { countTitles } from './titles.ts';

export interface LabelledGrid extends CellGrid {
  readonly rowNames?: readonly string[];
}

const sliced = ({ line, cells, quoted }: Row, start: number, end?: number): Row => ({
  line,
  cells: cells.slice(start, end),
  quoted: quoted?.slice(start, end),
});

const isFilled = (cell: string): boolean => cell !== '';
const filledCount = ({ cells }: Row): number => cells.filter(isFilled).length;

/** Where the lines above the weights end, and what they say of the columns. */
interface Head {
  readonly lineCount: number;
  /** The lines that are a header. The other lines above the weights are titles. */
  readonly headerLines: number;
  readonly nameColumns: number;
}

/** pandas prints the name of its index on a line of its own, under the header. */
const isIndexName = (row?: Row): boolean => row !== undefined && filledCount(row) === 1 && isWord(row.cells[0]);

function numberedHead(rows: readonly Row[], titleCount: number): Head | undefined {
  const header = rows[titleCount];
  const headerLines = isIndexName(rows[titleCount + 1]) ? 2 : 1;
  const lineCount = titleCount + headerLines;
  const body = rows.slice(lineCount);
  if (isNumberedHeader(header, body)) return { lineCount, headerLines, nameColumns: 1 };
  if (headerLines > 1 || !isQuotedHeader(header, body[0])) return undefined;
  const hasCorner = header.cells[0] === '' || header.cells.length < body[0].cells.length;
  return { lineCount, headerLines, nameColumns: hasCorner && hasTextNames(body) ? 1 : 0 };
}

/** An index of several levels leaves an empty corner for each. */
function nameColumnsUnder(header: Row, body: readonly Row[], isSpaced: boolean): number {
  const outerLevels = Math.max(0, header.cells.findIndex(isFilled) - 1);
  const innermost = body.map((row) => sliced(row, outerLevels));
  return impliesRowNames(sliced(header, outerLevels), innermost, isSpaced) ? outerLevels + 1 : 0;
}

function wordedHead(rows: readonly Row[], lineCount: number, isSpaced: boolean): Head {
  const body = rows.slice(lineCount);
  const width = body[0].cells.length;
  const hasIndexName = lineCount > 1 && width > 1 && isIndexName(rows[lineCount - 1]);
  for (const headerLines of hasIndexName ? [2, 1] : [1]) {
    const header = rows[lineCount - headerLines];
    if (!header) break;
    const isNamedIndex = headerLines === 2 && header.cells.length === width && countsFrom(firstColumn(body), 0);
    const nameColumns = isNamedIndex ? 1 : nameColumnsUnder(header, body, isSpaced);
    if (nameColumns > 0) return { lineCount, headerLines, nameColumns };
  }
  const headingCount = lineCount > 0 ? filledCount(rows[lineCount - 1]) : 0;
  // In a single row without a header, a word is more likely a slip than a name. R's [1,] arrives as row1.
  const isMarkedAsName = body[0].quoted?.[0] === true || body[0].cells[0] === 'row1';
  const mayHaveNames = width > 1 && (body.length > 1 || headingCount >= width - 1 || isMarkedAsName);
  const nameColumns = mayHaveNames && hasTextNames(body) ? 1 : 0;
  const isHeader = headingCount > 1 && headingCount >= width - nameColumns && headingCount <= width;
  return { lineCount, headerLines: isHeader ? 1 : 0, nameColumns };
}

/** Numbers that could be labels are read as weights unless something shows that they are not. These warnings say so. */
function warningsAbout(rows: readonly Row[], { headerLines, nameColumns }: Head): string[] {
  const [top, left] = [rows[0].cells, firstColumn(rows)];
  if (top.length < 2 || left.length < 2) return [];
  const listed = (cells: readonly string[]): string =>
    `${cells.slice(0, 3).join(', ')}${cells.length > 3 ? ', …' : ''}`;
  const warnings: string[] = [];
  if (headerLines === 0 && countsFrom(top, 0))
    warnings.push(`The first row is ${listed(top)}. It was read as weights; if it is a header, remove it.`);
  // In a 2 × 2 table, a column 1, 2 is nothing unusual.
  const isSmall = top.length + left.length === 4;
  if (nameColumns === 0 && !isSmall && isCounting(left))
    warnings.push(`The first column is ${listed(left)}. It was read as weights; if it numbers the rows, remove it.`);
  return warnings;
}

/** No row may be wholly empty. `isSpaced` says that spaces split the cells. */
export function withoutLabels(allRows: readonly Row[], isSpaced = false): LabelledGrid {
  checkRowCount(allRows.length);
  const titleCount = countTitles(allRows, ({ cells }) => cells);
  const belowTitles = allRows.slice(titleCount);
  if (belowTitles.length === 0) return { rows: [], leftOut: [], warnings: [] };

  // A spreadsheet saves the unused columns beside a table too.
  const firstUsed = Math.min(...belowTitles.map(({ cells }) => cells.findIndex(isFilled)));
  const afterUsed = Math.max(...belowTitles.map(({ cells }) => cells.findLastIndex(isFilled))) + 1;
  const hasEmptyColumn = firstUsed > 0 || belowTitles.some(({ cells }) => cells.length > afterUsed);
  const trimmed = allRows.map((row) => sliced(row, firstUsed, afterUsed));

  const head = numberedHead(trimmed, titleCount) ?? wordedHead(trimmed, titleCount, isSpaced);
  const body = trimmed.slice(head.lineCount);
  const rows = body.map((row) => sliced(row, head.nameColumns));
  const leftOut: Omission[] = [];
  if (head.lineCount > head.headerLines) leftOut.push('title');
  if (head.headerLines > 0) leftOut.push('header');
  if (head.nameColumns > 0) leftOut.push('row names');
  if (hasEmptyColumn) leftOut.push('empty column');
  const rowNames = head.nameColumns > 0 ? firstColumn(body) : undefined;
  return { rows, rowNames, leftOut, warnings: warningsAbout(rows, head) };
}
