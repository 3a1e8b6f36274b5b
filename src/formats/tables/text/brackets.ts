/** Reads a matrix in brackets, as NumPy, JSON, MATLAB, Julia, SymPy, Sage and Mathematica write one. */

import { ParseError } from '../../../config/values/parseError.ts';
import { checkRowCount, isFilled, MAX_ROWS, type Sheet } from '../sheet.ts';
import { holdsCells, SHORTENED } from './lines.ts';
import { delimiterOf, splitLines } from './split.ts';
import {
  ASSIGNMENT,
  checkFiller,
  checkTitles,
  findOpening,
  leavesBracketOpen,
  outsideMatrix,
  PROMPT,
} from './titles.ts';

/** Calls that leave the entries as they are. Sage names a ring first. */
const CONSTRUCTOR = String.raw`(?:(?:\w+\.)?(?:(?:as)?array|tensor|(?:Immutable|Mutable)?(?:Dense)?[Mm]atrix))?\((?:[A-Z]+,)?|MatrixForm\[`;
const JULIA_TYPE = String.raw`Float\d+|U?Int\d*|Any|Real|Rational\{\w+\}`;
/** R's labels [,1], [1,] and [1] open no matrix. */
const R_LABEL = String.raw`\[,\d+\]|\[\d+,?\] +\S`;
const LEAD_IN = String.raw`^\s*(?:${PROMPT}\s*)?(?:${ASSIGNMENT}\s*)?(?:(?:${CONSTRUCTOR})\s*){0,2}`;
const OPENING = new RegExp(`${LEAD_IN}(?:${JULIA_TYPE})?(?!${R_LABEL})(?=[[{⎡])`, 'u');
/** A formatter may put `W = np.array(` on a line of its own. */
const LEAD_IN_ALONE = new RegExp(String.raw`${LEAD_IN}(?<=\()\s*$`, 'u');
/** The part of a line before a bracket that holds several numbers, with the bracket of a Mathematica function. */
const OTHER_LEAD_IN = /^[^[{]+(?:\[(?=\{))?(?=[[{][\s[{]*[\d.][^\]}]*[\s,;][^\]}])|^[^[{]+\(\[$/;
const AFTER_MATRIX = /(?:dtype|device)=[\w.'":]+|\/\/\s*MatrixForm|[\s,;)\]]/g;

/** As in MATLAB, where a semicolon or a new line ends a row, and dots at the end of a line join it to the next. */
function rowsOfOnePair(text: string): string[] {
  if (/\.\.\.\s*$/.test(text.slice(-99))) throw new ParseError(SHORTENED);
  // Julia ends a single column with two semicolons, and elsewhere joins columns by them.
  if (/; *;(?!\s*$)/.test(text)) throw new ParseError('has an empty row');
  const rows = text.replace(/\.\.\. *\n/g, ' ').split(/[;\n]/, 2 * MAX_ROWS);
  return rows.filter((row) => row.trim() !== '');
}

/**
 * `parts` alternates between separators and rows. A row may span several lines, which Mathematica ends with a
 * backslash.
 */
function rowsOfPairs(parts: readonly string[], isNested: boolean): string[] {
  const rows = parts.flatMap((part, index) => {
    if (index % 2 === 1) return part.replace(/\\\n/g, '').replaceAll('\n', ' ');
    // A blank line may divide two matrices.
    return !isNested && part.includes('\n\n') ? '' : [];
  });
  // SymPy prints an empty pair between two rows.
  const isSpacer = (row: string): boolean => !isNested && /^ +$/.test(row);
  if (rows.some(isSpacer) && rows.some((row, index) => isSpacer(row) !== (index % 2 === 1)))
    throw new ParseError('has entries that are drawn over several lines. Print it as plain text instead');
  return rows.filter((row) => !isSpacer(row));
}

function rowsInBrackets(given: string): string[] {
  // SymPy draws tall brackets from pieces. Between Mathematica's braces, square brackets belong to functions.
  const text = given[0] === '⎡' ? given.replace(/[⎡⎢⎣]/g, '[').replace(/[⎤⎥⎦]/g, ']') : given;
  const [opening, closing] = text[0] === '{' ? '{}' : '[]';
  const innermostPair = new RegExp(`\\${opening}([^\\${opening}\\${closing}]*)\\${closing}`);
  const parts = text.split(innermostPair, 3 * MAX_ROWS);
  checkRowCount(parts.length / 2);
  const between = parts.filter((_, index) => index % 2 === 0);
  const [before, after] = [between[0].trim(), between[between.length - 1].trim()];
  const isNested = before !== '';
  if (between.length === 1 || (isNested && !after.includes(closing)))
    throw new ParseError('has a bracket that is not closed. It may be cut short');
  if (isNested && before !== opening) throw new ParseError('has brackets inside a row. A table has two dimensions');
  for (const filler of between.slice(1, -1)) checkFiller(filler, /[\s,;]/g);
  checkFiller(isNested ? after.replace(closing, '') : after, AFTER_MATRIX);
  return parts.length === 3 && !isNested ? rowsOfOnePair(parts[1]) : rowsOfPairs(parts.slice(0, -1), isNested);
}

/** Undefined if the text is no matrix in brackets. */
export function readBracketed(lines: readonly string[]): Sheet | undefined {
  // Rows without brackets may stand under a title such as "[run 3]", or under the command that printed them.
  const endsInBracket = /[\]}⎦]|^\s*\)/.test(lines.findLast(holdsCells)?.slice(-500) ?? '');
  const opening = findOpening(lines, OPENING);
  const other = !opening && endsInBracket && findOpening(lines, OTHER_LEAD_IN);
  if (other && isFilled(other.match[0].trim())) throw outsideMatrix(other.match[0]);
  if (!opening || (!endsInBracket && !leavesBracketOpen(opening.match.input))) return undefined;
  checkTitles(opening.above.filter((line) => !LEAD_IN_ALONE.test(line.slice(0, 500))));
  const rows = rowsInBrackets(opening.rest);
  checkRowCount(rows.length);
  const ranged = rows.findIndex((row) => row.includes(':'));
  if (ranged >= 0) throw new ParseError(`has a colon in row ${ranged + 1}. Write out the entries of a range`);
  return { kind: 'matrix', rows: splitLines(rows, delimiterOf(rows)).map(({ cells }) => cells) };
}
