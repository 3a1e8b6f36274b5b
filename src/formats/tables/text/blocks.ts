/** Tables that are printed in aligned columns, and in blocks one under another where they are too wide for the window. */

import { ParseError } from '../../../config/values/parseError.ts';
import { MAX_TABLE_SIDE } from '../../../config/values/table.ts';
import { isNumber, isWholeNumber, isWord } from '../cells.ts';
import type { CellGrid, Row } from '../grid.ts';
import type { LabelledGrid } from '../labels.ts';
import { firstOf, type Line } from './lines.ts';

export interface PrintedLine extends Line {
  /** The row names end before this character. Known only under a header that is aligned with its columns. */
  readonly namesEnd?: number;
  /** Where each heading ends, if this line is that header. */
  readonly headingEnds?: readonly number[];
}

/** The heading that MATLAB and Octave give each block. */
const COLUMN_RANGE = /^\s*Columns? \d+(?: (?:through|and) \d+)?\s*$/;

const cellsOf = (text: string): string[] => text.trim().split(/\s+/);

/** A title such as "Run 3" ends in a number too, but is not padded into columns. */
const isPrintedRow = ({ text }: Line): boolean =>
  isNumber(cellsOf(text).at(-1) ?? '') && !/^\p{L}+(?: \p{L}+)* \d+$/u.test(text);

const cellEnds = (text: string): number[] =>
  firstOf(text.matchAll(/\S+/g), 2 * MAX_TABLE_SIDE).map((cell) => cell.index + cell[0].length);

/** pandas pads numbered headings on their right, to the width of the longest. */
const MAX_PADDING = 3;

/**
 * Where each heading ends. R and pandas leave the header blank above the row names, and end it where the rows end.
 * Missing for a line that is no such header.
 */
function headingEndsAbove(row: string, header: string): number[] | undefined {
  const indent = header.search(/\S/);
  const firstCellEnd = /^\s*\S*/.exec(row)?.[0].length ?? 0;
  const padding = Math.abs(row.trimEnd().length - header.trimEnd().length);
  if (firstCellEnd > indent || padding > MAX_PADDING) return undefined;
  const headings = cellsOf(header).slice(0, 2 * MAX_TABLE_SIDE);
  const areNumbered = headings.every(isWholeNumber);
  if (!areNumbered && !headings.some(isWord)) return undefined;
  const [headingEnds, columnEnds] = [cellEnds(header), cellEnds(row).filter((end) => end > indent)];
  if (headingEnds.length === columnEnds.length) return headingEnds;
  // A heading of several words ends with its column.
  return !areNumbered && columnEnds.every((end) => headingEnds.includes(end)) ? columnEnds : undefined;
}

/** Takes lines whose cells are split by spaces. Most tables are one block. */
export function blocksOf(lines: readonly Line[]): PrintedLine[][] {
  const blocks: PrintedLine[][] = [[]];
  let namesEnd: number | undefined;
  const startBlock = (): void => {
    const block = blocks[blocks.length - 1];
    const followsRow = block.length > 0 && isPrintedRow(block[block.length - 1]);
    if (followsRow) blocks.push([]);
  };
  for (const [index, line] of lines.entries()) {
    if (COLUMN_RANGE.test(line.text)) {
      startBlock();
      continue;
    }
    // The name of the index may stand alone between the header and the rows.
    const firstRow = lines.slice(index + 1, index + 3).find(({ text }) => /\S\s+\S/.test(text));
    const headingEnds = firstRow && headingEndsAbove(firstRow.text, line.text);
    if (headingEnds) {
      startBlock();
      namesEnd = line.text.search(/\S/);
    }
    blocks[blocks.length - 1].push({ ...line, namesEnd, headingEnds });
  }
  return blocks;
}

/** By the places of the columns, so a name or a heading may hold spaces. Nothing, for a line that is under no such header. */
export function splitAligned({ number: line, text, namesEnd, headingEnds }: PrintedLine): Row | undefined {
  if (namesEnd === undefined) return undefined;
  if (headingEnds)
    return { line, cells: ['', ...headingEnds.map((end, index) => text.slice(headingEnds[index - 1], end).trim())] };
  // The first weight may begin further left than its heading.
  const cut = Math.max(0, text.lastIndexOf(' ', namesEnd));
  const isIndexName = text.trimEnd().length <= namesEnd;
  return { line, cells: isIndexName ? [text.trim()] : [text.slice(0, cut).trim(), ...cellsOf(text.slice(cut))] };
}

/** Puts the blocks side by side. */
export function joinBlocks([first, ...others]: readonly LabelledGrid[]): CellGrid {
  if (others.length === 0) return first;
  const stray = others.find(
    ({ rows, rowNames }) => rows.length !== first.rows.length || String(rowNames) !== String(first.rowNames),
  );
  if (stray) {
    const place = stray.rows.length > 0 ? `the block in line ${stray.rows[0].line}` : 'the last block';
    throw new ParseError(`is printed in blocks of columns, but ${place} has other rows than the first`);
  }
  const rows = first.rows.map(({ line }, index) => ({
    line,
    cells: [first, ...others].flatMap((block) => block.rows[index].cells),
  }));
  return { rows, leftOut: first.leftOut, warnings: [] };
}
