/** A space can split two cells or join a mixed fraction, so lines with a "2 3/4" have two readings. */

import { ParseError, quoted } from '../../../config/values/parseError.ts';
import { type TableReading, withRemarks } from '../grid.ts';
import { type Delimiter, delimiterOfRows, mixedFractionIn } from './delimiters.ts';
import type { Line } from './lines.ts';

function attempt(read: () => TableReading): TableReading | ParseError {
  try {
    return read();
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

/** Either commas split the cells, or they are decimal points and spaces split the cells. */
function readWithCommas(
  rows: readonly Line[],
  fraction: string,
  readBy: (delimiter: Delimiter) => TableReading,
): TableReading {
  // In "7, 2 3/4" the comma is no decimal point.
  if (rows.some(({ text }) => /,(?!\d)/.test(text))) return readBy(',');
  const mixed = attempt(() => readBy(','));
  const apart = attempt(() => readBy(' '));
  if (mixed instanceof ParseError) {
    if (apart instanceof ParseError) throw mixed;
    return apart;
  }
  if (apart instanceof ParseError) return mixed;
  throw new ParseError(
    `is ambiguous: with ${quoted(fraction)} as one number it is ${quoted(mixed.weights)}, and with decimal commas it is ${quoted(apart.weights)}. Split the cells by tabs or semicolons`,
  );
}

/** Rows such as "1 1/2" are common, so a space splits cells wherever that gives a table. */
function readWithSpaces(fraction: string, readBy: (delimiter: Delimiter) => TableReading): TableReading {
  const apart = attempt(() => readBy(' '));
  const mixed = attempt(() => readBy('spaces outside fractions'));
  if (apart instanceof ParseError) {
    if (mixed instanceof ParseError) throw apart;
    const warning = `${quoted(fraction)} was read as one number, because the rows would otherwise differ in length.`;
    return withRemarks(mixed, { warnings: [warning] });
  }
  if (mixed instanceof ParseError) return apart;
  const warning = `${quoted(fraction)} was read as two weights. If it is one, split the cells by tabs or semicolons.`;
  return withRemarks(apart, { warnings: [warning] });
}

/** Reads a table by the delimiter that its rows show. */
export function readByDelimiter(rows: readonly Line[], readBy: (delimiter: Delimiter) => TableReading): TableReading {
  const delimiter = delimiterOfRows(rows);
  const fraction = (delimiter === ' ' || delimiter === ',') && mixedFractionIn(rows);
  if (!fraction) return readBy(delimiter);
  const hasCommas = rows.some(({ text }) => text.includes(','));
  return hasCommas ? readWithCommas(rows, fraction, readBy) : readWithSpaces(fraction, readBy);
}
