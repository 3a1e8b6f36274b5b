/**
 * Chooses the delimiter of a text's lines, and has Papa Parse split them. The choice is made here, because it has to
 * know decimal commas and mixed fractions.
 */

import Papa from 'papaparse';
import { ParseError, quoted } from '../../../config/values/parseError.ts';
import { checkTableSide, MAX_TABLE_SIDE } from '../../../config/values/table.ts';
import { isMixedFraction, isNumber, isWholeNumber } from '../cells.ts';
import { isFilled, MAX_ROWS } from '../sheet.ts';
import { holdsCells } from './lines.ts';

/** Where two delimiters fit equally well, the earlier one splits the cells. */
const DELIMITERS = ['\t', ';', '|', ',', ':', ' '] as const;
type Delimiter = (typeof DELIMITERS)[number];

/** The largest table with room for its labels and margins. Reading stops there, which bounds the cost of a bad file. */
const MAX_CELLS = (MAX_TABLE_SIDE + 100) ** 2;
/** The delimiter is chosen from the starts of the first lines. */
const SAMPLE = { lines: 60, cells: 30 };

/** A row may end in a semicolon as in MATLAB, and a spreadsheet may save thousands of empty cells after each. */
const withoutEnding = (line: string): string => line.replace(/(?<![\s,;])[\s,;]+$/, '');

/** A Markdown table has bars at its sides too. */
function prepared(line: string, delimiter: Delimiter): string {
  if (delimiter === ' ') return withoutEnding(line).trim().replace(/\s+/g, ' ');
  return delimiter === '|' ? line.trim().replace(/^\||\|$/g, '') : withoutEnding(line);
}

/** Gives each record with its text. A quoted cell may run over several lines. */
export function splitLines(lines: readonly string[], delimiter: Delimiter): { cells: string[]; text: string }[] {
  const texts = lines.map((line) => prepared(line, delimiter));
  let [cellCount, widest] = [0, 0];
  for (const text of texts.filter(isFilled)) {
    const { length } = text.split(delimiter, MAX_CELLS + 1);
    [cellCount, widest] = [cellCount + length, Math.max(widest, length)];
    if (cellCount > MAX_CELLS || widest > MAX_ROWS)
      checkTableSide(Infinity, widest > MAX_TABLE_SIDE + 1 ? 'columns' : 'rows');
  }
  const whole = texts.join('\n');
  const records: { cells: string[]; text: string }[] = [];
  let start = 0;
  Papa.parse<string[]>(whole, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.some(({ code }) => code === 'MissingQuotes'))
        throw new ParseError(`has a quote in row ${records.length + 1} that is not closed`);
      const text = whole.slice(start, meta.cursor).trimEnd();
      records.push({ cells: text === '' ? [] : data.map((cell) => cell.trim()), text });
      start = meta.cursor;
    },
  });
  return records;
}

/** A title may hold any mark, so only lines with one number alone, or with two in a row, are sampled. */
function sampleOf(lines: readonly string[]): string[] {
  const start = new RegExp(String.raw`^(?:[\s,;|:]*[^\s,;|:]{1,99}){1,${SAMPLE.cells}}`);
  const starts = lines
    .filter(holdsCells)
    .slice(0, SAMPLE.lines)
    .map((line) => start.exec(line)?.[0] ?? '');
  const unquoted = starts.map((line) => line.replace(/"[^"]*"?/g, (cell) => (/^"[\d.,]/.test(cell) ? '0' : 'x')));
  const numbersIn = (line: string): boolean[] =>
    line
      .split(/[\s,;|:]+/)
      .filter(isFilled)
      .map(isNumber);
  const rows = unquoted.filter((line) =>
    numbersIn(line).some((isNumeric, index, all) => isNumeric && (all.length === 1 || all[index + 1])),
  );
  return rows.length > 0 ? rows : unquoted.filter((line) => numbersIn(line).includes(true));
}

/** The first text in the lines that may be one number such as 2 3/4, or two. */
export const mixedFractionIn = (lines: readonly string[]): string | undefined =>
  lines
    .flatMap((line) => (line.includes('/') && line.match(/(?<![^\s,])\d+ \d+\/\d+(?![^\s,])/g)) || [])
    .find(isMixedFraction);

/** Takes a sample as split at its spaces. Throws if that gives a table, where commas give one of mixed fractions. */
function checkMixedFractions(sample: readonly string[], spacedRows: readonly string[][]): void {
  const fraction = mixedFractionIn(sample);
  const areEquallyLong = new Set(spacedRows.map(({ length }) => length)).size === 1;
  // In "1/2,2" the comma is no decimal point.
  const hasCommaAfterFraction = spacedRows.flat().some((cell) => /\/\d+,/.test(cell));
  if (fraction && areEquallyLong && !hasCommaAfterFraction)
    throw new ParseError(
      `is ambiguous: ${quoted(fraction)} could be one number, or its commas could be decimal points. Split the cells by tabs or semicolons`,
    );
}

/** The delimiter that leaves the fewest digits outside numbers. Throws a ParseError if commas and spaces both fit. */
export function delimiterOf(lines: readonly string[]): Delimiter {
  const sample = sampleOf(lines);
  // Spaces next to a comma are ignored. Spaces between numbers suggest that the commas are decimal marks.
  const hasCommas = sample.some((line) => line.includes(','));
  const occurs = (mark: Delimiter): boolean =>
    sample.some((line) => (mark === ' ' ? (hasCommas ? /[\d.]\s+[\d.]/ : /\S\s+\S/).test(line) : line.includes(mark)));
  const cellsBy = (mark: Delimiter): string[][] => sample.map((line) => prepared(line, mark).split(mark));
  const isStray = (cell: string): boolean => !isNumber(cell.trim()) || cell.endsWith(',');
  const strayDigits = (mark: Delimiter): number =>
    cellsBy(mark).flat().filter(isStray).join('').replace(/\D/g, '').length;
  const [best = ',', next] = DELIMITERS.filter(occurs).sort((one, other) => strayDigits(one) - strayDigits(other));
  const spacesFitAsWell = best === ',' && next === ' ' && strayDigits(' ') === strayDigits(',');
  if (spacesFitAsWell) checkMixedFractions(sample, cellsBy(' '));
  return best;
}

/** R quotes its labels and not its numbers, so an integer in quotes keeps them, in a header or at a row's start. */
export function withQuotedLabels(records: readonly { cells: string[]; text: string }[]): string[][] {
  const hasBareNumber = (text: string): boolean => /\d/.test(text.replace(/"[^"]*"/g, ''));
  if (!records.some(({ text }) => hasBareNumber(text) && holdsCells(text))) return records.map(({ cells }) => cells);
  return records.map(({ cells, text }) => {
    const labelCount = text.startsWith('"') ? (hasBareNumber(text) ? 1 : cells.length) : 0;
    const areLabels = cells.slice(0, labelCount).every((cell) => isWholeNumber(cell) || !isNumber(cell));
    return cells.map((cell, index) => (areLabels && index < labelCount && isWholeNumber(cell) ? `"${cell}"` : cell));
  });
}
