/** What R, MATLAB, Julia and Python put round a matrix when they print it. */

import { ParseError, quoted } from '../../../config/values/parseError.ts';
import type { Row } from '../grid.ts';
import type { Line } from './lines.ts';

export const PROMPT = String.raw`(?:>+|julia>|sage:|octave:\d+>|(?:In|Out) ?\[\d+\](?://\w+)?(?::=|:|=))`;
export const ASSIGNMENT = String.raw`(?:(?:const|let|var) )?[\p{L}_][\p{L}\d_.]{0,60}\s*(?:=|:=|<-)`;

/** Such as Julia's "2×2 Matrix{Float64}:". Its size would pass for a product. */
const SIZE_AND_TYPE = String.raw`(?:\d+ ?[×x] ?\d+|\d+-element) \p{L}{3}`;
const ANNOUNCEMENT = new RegExp(
  String.raw`^\s*(?:${PROMPT}(?:\s|$)|${SIZE_AND_TYPE}|${ASSIGNMENT}\s*(?:\d+×\d+.*)?$)`,
  'u',
);

/** A command that was typed, or the name, size or type that is printed above its result. */
export const isAnnouncement = ({ text }: Line): boolean => ANNOUNCEMENT.test(text);

/**
 * Takes from labels the marks that would pass for delimiters. R's [,1] and [1,] and a data.table's 1: become words of
 * the same length, and Octave's "Column 9:" loses its colon.
 */
export const withPlainLabels = (line: Line): Line => ({
  ...line,
  text: line.text
    .replace(/\[,(\d+)\]/g, 'col$1')
    .replace(/^(\s*)\[(\d+),\]/, '$1row$2')
    .replace(/^(\s*)(\d+):(?= +[^\s:]+ +[\d.][^:]*$)/, '$1r$2')
    .replace(/^(\s*Columns? [\w ]+):\s*$/, '$1')
    // pandas ends a line with a backslash when more columns follow below.
    .replace(/ \\$/, ''),
});

/** MATLAB prints a common factor above a matrix, as "1.0e+03 *". */
export const commonExponent = ({ text }: Line): string | undefined => /^\s*1\.0+e([+-]\d+)\s*\*\s*$/.exec(text)?.[1];

export function withExponent({ line, cells }: Row, exponent: string): Row {
  // MATLAB prints a true zero as 0.
  const lost = cells.find((cell) => /^0\.0+$/.test(cell));
  if (lost)
    throw new ParseError(
      `has ${quoted(lost)} in line ${line}, which is a weight too small for the digits that were printed. Save the matrix to a file instead`,
    );
  return { line, cells: cells.map((cell) => (/^[\d.]+$/.test(cell) ? `${cell}e${exponent}` : cell)) };
}
