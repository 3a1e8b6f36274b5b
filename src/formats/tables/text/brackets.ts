/** Reads a matrix in brackets, as NumPy, JSON, MATLAB, Julia, SymPy, Sage and Mathematica write one. */

import { ParseError } from '../../../config/values/parseError.ts';
import { checkTableSide, MAX_TABLE_SIDE } from '../../../config/values/table.ts';
import { parseGrid } from '../cells.ts';
import type { TableReading } from '../grid.ts';
import { ASSIGNMENT, PROMPT } from './console.ts';
import { type Delimiter, delimiterOfRows, splitLine, splitLines } from './delimiters.ts';
import {
  checkFiller,
  findOpening,
  leavesBracketOpen,
  lineCounter,
  MAX_FRAME_LENGTH,
  type Opening,
  outsideMatrix,
  titlesAbove,
} from './enclosed.ts';
import { checkLength, firstOf, type Line, linesOf, SHORTENED } from './lines.ts';
import { readByDelimiter } from './mixedFractions.ts';

/** Calls that leave the entries as they are. Sage names a ring first. */
const CONSTRUCTOR = String.raw`(?:(?:\w+\.)?(?:(?:as)?array|tensor|(?:Immutable|Mutable)?(?:Dense)?Matrix))?\((?:[A-Z]+,)?|MatrixForm\[`;
const JULIA_TYPE = String.raw`Float\d+|U?Int\d*|Any|Real|Rational\{\w+\}`;
/** R's labels [,1], [1,] and [1] open no matrix. */
const R_LABEL = String.raw`\[,\d+\]|\[\d+,?\] +\S`;
const LEAD_IN = String.raw`^\s*(?:${PROMPT}\s*)?(?:${ASSIGNMENT}\s*)?(?:(?:${CONSTRUCTOR})\s*){0,2}`;
const OPENING = new RegExp(`${LEAD_IN}(?:${JULIA_TYPE})?(?!${R_LABEL})(?=[[{⎡])`, 'iu');
/** A formatter may put `W = np.array(` on a line of its own. */
const LEAD_IN_ALONE = new RegExp(String.raw`${LEAD_IN}(?<=\()\s*$`, 'iu');
const BETWEEN_ROWS = /[\s,;]/g;
const AFTER_MATRIX = /(?:dtype|device)=[\w.'":]+|\/\/\s*MatrixForm|[\s,;)\]]/g;

/** SymPy draws tall brackets from pieces. Between Mathematica's braces, square brackets belong to functions. */
const SQUARE_BRACKETS = { any: /[[\]⎡⎢⎣⎤⎥⎦]/g, opening: '[⎡⎢⎣' };
const BRACES = { any: /[{}]/g, opening: '{' };

/** SymPy may print an empty pair between two rows. */
const MAX_PAIRS = 2 * MAX_TABLE_SIDE;

const firstSignIn = (text: string): string => firstOf(linesOf(text), 1)[0]?.text.trimStart()[0] ?? ' ';

/** What stands in each innermost pair of brackets, and whether one pair encloses the others. */
function pairsAfter(text: string, opening: Opening): { pairs: Line[]; isNested: boolean } {
  const brackets = text[opening.end] === '{' ? BRACES : SQUARE_BRACKETS;
  const pattern = new RegExp(brackets.any);
  const isNested = brackets.opening.includes(firstSignIn(text.slice(opening.end + 1)));
  const rowDepth = isNested ? 2 : 1;
  const lineAt = lineCounter(text, opening);
  const pairs: Line[] = [];
  pattern.lastIndex = opening.end;
  for (let depth = 0, from = opening.end; ; from = pattern.lastIndex) {
    const bracket = pattern.exec(text);
    if (!bracket) throw new ParseError('has a bracket that is not closed. It may be cut short');
    const before = text.slice(from, bracket.index);
    const opens = brackets.opening.includes(bracket[0]);
    if (depth < rowDepth) checkFiller(before, BETWEEN_ROWS);
    else if (opens) throw new ParseError('has brackets inside a row. A table has two dimensions');
    else pairs.push({ number: lineAt(from), text: before });
    if (pairs.length > MAX_PAIRS) checkTableSide(pairs.length, 'rows');
    depth += opens ? 1 : -1;
    if (depth > 0) continue;
    // Sage puts each row in brackets of its own, with none round them all.
    const rest = text.slice(pattern.lastIndex);
    if (!isNested && brackets.opening.includes(firstSignIn(rest))) continue;
    checkFiller(rest, AFTER_MATRIX);
    return { pairs, isNested };
  }
}

/** A row in its own brackets may run over several lines. Mathematica ends those with a backslash. */
function unwrapped(pair: Line): Line {
  checkLength(pair);
  const lines = [...linesOf(pair.text.replace(/\\\r?\n/g, ''))];
  return {
    number: pair.number,
    text: lines
      .map(({ text }) => text)
      .join(' ')
      .replace(/,\s*$/, ''),
  };
}

function rowsOfPairs(pairs: readonly Line[], isNested: boolean): Line[] {
  const rows = pairs.map(unwrapped);
  const isSpacer = ({ text }: Line): boolean => !isNested && text.trim() === '';
  if (rows.some(isSpacer) && rows.some((row, index) => isSpacer(row) !== (index % 2 === 1)))
    throw new ParseError('has entries that are drawn over several lines. Print it as plain text instead');
  return rows.filter((row) => !isSpacer(row));
}

/** In MATLAB, dots at the end of a line join it to the next. */
function* continuedLines({ number, text }: Line): Generator<Line> {
  let begun: Line | undefined;
  for (const line of linesOf(text, undefined, number)) {
    const isContinued = line.text.trimEnd().endsWith('...');
    const own = isContinued ? line.text.trimEnd().slice(0, -3) : line.text;
    const whole = { number: (begun ?? line).number, text: begun ? `${begun.text} ${own}` : own };
    begun = isContinued ? whole : undefined;
    if (!isContinued) yield whole;
  }
  if (begun) throw new ParseError(SHORTENED);
}

/** As in MATLAB, where a semicolon or a new line ends a row. */
function rowsOfOnePair(pair: Line): Line[] {
  const rows: Line[] = [];
  for (const line of continuedLines(pair)) {
    const parts = line.text.split(';', MAX_TABLE_SIDE + 3);
    // Julia ends a single column with two semicolons, and elsewhere joins columns by them.
    if (parts.slice(1, -2).some((part) => part.trim() === ''))
      throw new ParseError(`has an empty row in line ${line.number}`);
    rows.push(...parts.filter((part) => part.trim() !== '').map((part) => ({ number: line.number, text: part })));
    checkTableSide(rows.length, 'rows');
  }
  rows.forEach(checkLength);
  return rows;
}

/** Such as "[run 3]", above rows without brackets. */
function opensTitle(text: string, { match }: Opening): boolean {
  const lastLine = [...linesOf(text.trimEnd().slice(-MAX_FRAME_LENGTH))].at(-1)?.text ?? '';
  const closesOnItsLine = /[\]}]/.test(match.input) && !leavesBracketOpen(match.input);
  return closesOnItsLine && !/[\]}⎦]|^\s*\)/.test(lastLine);
}

/**
 * The part of a line before a bracket that holds several numbers. The bracket of a Mathematica function belongs to that
 * part.
 */
const BEFORE_NUMBERS_IN_BRACKETS = /^[^[{]+(?:\[(?=\{))?(?=[[{][\s[{]*[\d.][^\]}]*[\s,;])/;

/** For a text that could not be read: throws if a matrix in brackets stands behind a factor or inside a function. */
export function checkNothingBeforeBrackets(text: string): void {
  const opening = findOpening(text, BEFORE_NUMBERS_IN_BRACKETS);
  if (opening?.match[0].trim() && !OPENING.test(opening.match.input)) throw outsideMatrix(opening.match[0]);
}

/** Missing if the text is no matrix in brackets. */
export function readBracketed(text: string): TableReading | undefined {
  const opening = findOpening(text, OPENING);
  if (!opening || opensTitle(text, opening)) return undefined;
  const leftOut = titlesAbove(opening.above.filter((line) => !LEAD_IN_ALONE.test(line.text)));
  const { pairs, isNested } = pairsAfter(text, opening);
  const lines = isNested || pairs.length > 1 ? rowsOfPairs(pairs, isNested) : rowsOfOnePair(pairs[0]);
  const ranged = lines.find((line) => line.text.includes(':'));
  if (ranged) throw new ParseError(`has a colon in line ${ranged.number}. Write out the entries of a range`);
  const readBy = (delimiter: Delimiter): TableReading =>
    parseGrid({ rows: splitLines(lines, (line) => splitLine(line, delimiter)), leftOut, warnings: [] }, delimiter);
  // No program prints a mixed fraction, so only a comma beside one leaves room for doubt.
  const hasCommas = lines.some((line) => line.text.includes(','));
  return hasCommas ? readByDelimiter(lines, readBy) : readBy(delimiterOfRows(lines));
}
