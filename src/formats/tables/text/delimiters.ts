/** Finds what splits a line into cells, and splits it. */

import { MAX_TABLE_SIDE } from '../../../config/values/table.ts';
import { isMixedFraction } from '../cells.ts';
import { checkCellCount, type Row } from '../grid.ts';
import { countTitles } from '../titles.ts';
import type { Line } from './lines.ts';

/** The last delimiter is for spaces between cells that may themselves be mixed fractions, such as 2 3/4. */
export type Delimiter = '\t' | ';' | '|' | ':' | ',' | ' ' | 'spaces outside fractions';

const UNAMBIGUOUS = ['\t', ';', '|'] as const;
/** A spreadsheet may save thousands of empty cells after each row. At most this many are kept. */
const MAX_EMPTY_ENDING = 50;
const WHOLE_AND_FRACTION = /(?<![^\s,])\d+ \d+\/\d+(?![^\s,])/g;

/** A row may end in a semicolon, as in MATLAB. */
function withoutEnding(text: string): string {
  const trimmed = text.trimEnd();
  return trimmed.endsWith(';') ? trimmed.slice(0, -1) : text;
}

const withoutQuoted = (text: string): string => text.replace(/"[^"]*"/g, '0');

/** Between commas, spaces mean nothing; between numbers, they leave the comma to be a decimal one. */
function delimiterOfLine({ text }: Line): Delimiter {
  const bare = withoutQuoted(withoutEnding(text).trim());
  const mark = UNAMBIGUOUS.find((candidate) => bare.includes(candidate));
  if (mark) return mark;
  if (bare.includes(':')) return ':';
  return bare.includes(',') && !/[\d.]\s+[\d.]/.test(bare) ? ',' : ' ';
}

/** The delimiter of some lines, all of which are rows of the table. */
export function delimiterOfRows(lines: readonly Line[]): Delimiter {
  const found = lines.map(delimiterOfLine);
  const mark = UNAMBIGUOUS.find((candidate) => found.includes(candidate));
  if (mark) return mark;
  const commaLines = found.filter((delimiter) => delimiter === ',').length;
  // A header may have a colon in it, as in pandas' "Unnamed: 0".
  if (found.includes(':') && (commaLines === 0 || found.lastIndexOf(':') > 0)) return ':';
  // A line with one cell says nothing of the delimiter.
  const spacedLines = lines.filter(({ text }, index) => found[index] === ' ' && /\S\s+\S/.test(text)).length;
  return spacedLines > 0 && spacedLines >= commaLines ? ' ' : ',';
}

/** A title may hold any mark, so only the lines below the titles have a say. */
export function linesBelowTitles(lines: readonly Line[]): Line[] {
  if (lines.length === 0) return [];
  const delimiter = delimiterOfLine(lines[lines.length - 1]);
  return lines.slice(countTitles(lines, (line) => splitLine(line, delimiter).cells));
}

/** The first text in the lines that may be a mixed fraction. */
export function mixedFractionIn(lines: readonly Line[]): string | undefined {
  for (const { text } of lines) {
    const fraction = text.includes('/') && withoutQuoted(text).match(WHOLE_AND_FRACTION)?.find(isMixedFraction);
    if (fraction) return fraction;
  }
  return undefined;
}

function splitAt(text: string, delimiter: string): Omit<Row, 'line'> {
  if (!text.includes('"')) return { cells: text.split(delimiter).map((cell) => cell.trim()) };
  const [cells, quoted] = [[''], [false]];
  for (const [index, part] of text.split('"').entries()) {
    const isQuoted = index % 2 === 1;
    const pieces = isQuoted ? [part] : part.split(delimiter);
    cells[cells.length - 1] += pieces[0];
    quoted[quoted.length - 1] ||= isQuoted;
    for (const piece of pieces.slice(1)) {
      cells.push(piece);
      quoted.push(false);
    }
  }
  return { cells: cells.map((cell) => cell.trim()), quoted };
}

/** A no-break space keeps a mixed fraction in one cell. */
const heldTogether = (pair: string): string => (isMixedFraction(pair) ? pair.replace(' ', '\u00a0') : pair);

export function splitLine({ number: line, text }: Line, delimiter: Delimiter): Row {
  if (delimiter === ';') return { line, ...splitAt(text, ';') };
  const bare = withoutEnding(text);
  if (delimiter === '|') return { line, ...splitAt(bare.trim().replace(/^\||\|$/g, ''), '|') };
  if (delimiter !== ' ' && delimiter !== 'spaces outside fractions') return { line, ...splitAt(bare, delimiter) };
  const spaced = bare.trim().replace(/\s+/g, ' ');
  return { line, ...splitAt(delimiter === ' ' ? spaced : spaced.replace(WHOLE_AND_FRACTION, heldTogether), ' ') };
}

/** Throws a ParseError as soon as there are too many cells. */
export function splitLines<Own extends Line>(lines: readonly Own[], split: (line: Own) => Row): Row[] {
  let [cellCount, widest] = [0, 0];
  return lines.map((line) => {
    const row = split(line);
    const used = row.cells.findLastIndex((cell) => cell !== '') + 1;
    const kept = Math.min(row.cells.length, Math.max(used + MAX_EMPTY_ENDING, MAX_TABLE_SIDE + 1));
    cellCount += kept;
    widest = Math.max(widest, used);
    checkCellCount(cellCount, widest);
    return { line: row.line, cells: row.cells.slice(0, kept), quoted: row.quoted?.slice(0, kept) };
  });
}
