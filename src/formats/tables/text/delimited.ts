/** Reads a table that has a row on each line: a CSV file, cells from a spreadsheet, or a console's print. */

import { ParseError } from '../../../config/values/parseError.ts';
import { checkCommas, checkTableSide, MAX_TABLE_SIDE } from '../../../config/values/table.ts';
import { parseGrid } from '../cells.ts';
import {
  emptyRowWarning,
  MAX_CELLS,
  MAX_TITLE_LINES,
  type Omission,
  type Row,
  type TableReading,
  withRemarks,
} from '../grid.ts';
import { withoutLabels } from '../labels.ts';
import { blocksOf, joinBlocks, type PrintedLine, splitAligned } from './blocks.ts';
import { commonExponent, isAnnouncement, withExponent, withPlainLabels } from './console.ts';
import { type Delimiter, linesBelowTitles, splitLine, splitLines } from './delimiters.ts';
import { titlesAbove } from './enclosed.ts';
import { checkLength, firstOf, type Line, linesOf } from './lines.ts';
import { readByDelimiter } from './mixedFractions.ts';

/** More than a table's rows, because a wide table is printed in several blocks. R's longest print fits. */
const MAX_FILLED_LINES = 2 ** 15;

function readLines(lines: readonly Line[], delimiter: Delimiter, exponent?: string): TableReading {
  const isSpaced = delimiter === ' ';
  const blocks: (readonly PrintedLine[])[] = isSpaced ? blocksOf(lines) : [lines];
  // All at once, so that the cells of all blocks are counted together.
  const rows: Row[] = splitLines(blocks.flat(), (line) => splitAligned(line) ?? splitLine(line, delimiter));
  const grid = joinBlocks(blocks.map(({ length }) => withoutLabels(rows.splice(0, length), isSpaced)));
  const scaled = exponent ? grid.rows.map((row) => withExponent(row, exponent)) : grid.rows;
  return parseGrid({ ...grid, rows: scaled }, delimiter);
}

/** A table as a link writes it has all its rows on one line: 1:2;3:4. Any other line stays as it is. */
function rowsOfLink(line: Line): Line[] {
  const { text } = line;
  const rows = text
    .split(';', MAX_TABLE_SIDE + 2)
    .filter((row, index, { length }) => index < length - 1 || row.trim() !== '');
  return (rows.every((row) => row.includes(':')) ? rows : [text]).map((row) => ({ ...line, text: row }));
}

/** Each pair of quotes costs as much as a cell does. */
function checkQuoteCount(text: string): void {
  let count = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1))
    if (++count > 2 * MAX_CELLS) throw new ParseError('has more quotes than the largest table that is allowed');
}

function filledLinesOf(text: string, leftOut: Set<Omission>): Line[] {
  checkQuoteCount(text);
  const lines: Line[] = firstOf(linesOf(text, leftOut), MAX_FILLED_LINES);
  if (lines.length === MAX_FILLED_LINES) checkTableSide(lines.length, 'rows');
  lines.push(...lines.splice(-1).flatMap(rowsOfLink));
  lines.forEach(checkLength);
  return lines;
}

/** What write.csv2 makes of one column has no semicolon, so only R's heading tells 0,5 from two cells. */
function isColumnOfDecimalCommas([header, ...rows]: readonly Line[]): boolean {
  const hasRHeading = header !== undefined && /^(?:"V1"|"x"|V1)$/.test(header.text);
  const areNumbered = rows.every(({ text }, index) => text.startsWith(`${index + 1},`));
  const mayBeRowNames = header?.text === 'V1' && rows.length > 1 && areNumbered;
  return hasRHeading && !mayBeRowNames && rows.every(({ text }) => /^\d+(?:,\d+)?(?:e[+-]\d+)?$/.test(text));
}

/** In a single column, a blank line is an empty row. */
function emptyRowWarnings(rows: readonly Line[], { weights }: TableReading): string[] {
  const isOneColumn = !weights.includes(':');
  const next = rows.find(({ follows }, index) => follows === 'empty row' || (follows && isOneColumn && index > 0));
  return next ? [emptyRowWarning(next.number)] : [];
}

export function readDelimited(text: string): TableReading {
  const passedOver = new Set<Omission>();
  const allLines = filledLinesOf(text, passedOver);
  const afterAnnouncements = allLines.slice(0, MAX_TITLE_LINES).findLastIndex(isAnnouncement) + 1;
  const titles = titlesAbove(allLines.slice(0, afterAnnouncements));
  const lines = allLines.slice(afterAnnouncements).map(withPlainLabels);
  const exponent = lines.length > 0 ? commonExponent(lines[0]) : undefined;
  if (exponent) lines.shift();

  const rows = linesBelowTitles(lines);
  const hasSemicolonHeader = lines.length > rows.length && lines[lines.length - rows.length - 1].text.includes(';');
  if (rows.length === 1 && !hasSemicolonHeader) checkCommas(rows[0].text);
  const readBy = (delimiter: Delimiter): TableReading => readLines(lines, delimiter, exponent);
  const reading = isColumnOfDecimalCommas(lines) ? readBy(';') : readByDelimiter(rows, readBy);
  return withRemarks(reading, { leftOut: [...passedOver, ...titles], warnings: emptyRowWarnings(rows, reading) });
}
