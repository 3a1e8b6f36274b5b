/** Reads a table of weights as spreadsheets, programs and people write it. */

import { toHalfWidth } from '../../config/values/numerals.ts';
import { ParseError } from '../../config/values/parseError.ts';
import { isNumber } from './cells.ts';
import { MAX_TABLE_MB, MAX_TITLE_LINES, type TableReading } from './grid.ts';
import { checkNothingBeforeBrackets, readBracketed } from './text/brackets.ts';
import { readDelimited } from './text/delimited.ts';
import { readLatex } from './text/latex.ts';
import { SHORTENED } from './text/lines.ts';

/**
 * Full-width commas and brackets come from typing, and so occur in short texts. Converting a long text would cost much
 * memory.
 */
const MAX_TYPED_LENGTH = 2 ** 20;

/** Dots in a cell's place, as NumPy, pandas, Julia and LaTeX write them, or what R, Mathematica and Sage say instead. */
const ELLIPSIS =
  /(?<![^\s,;&[{])(?:\.{2,3}|[…⋮⋯⋱]|<<\d+>>)(?![^\s,;&\]}\\])|\\[cdlv]?dots|^ *--- *$|\[ reached |use the '\.str\(\)'/m;
/** A matrix as R code: as dput writes it, column by column, or as people type it. */
const R_CODE = /^\s*(?:[\w.]+\s*<-\s*)?(?:(?:structure|matrix|[rc]bind)\()?(?:c|list)\(/;
/** The sparse formats of Matrix Market and Octave. Their lines list indices, which would pass for weights. */
const SPARSE_FORMAT = /^%%MatrixMarket|^# type: sparse/m;

/** Throws a ParseError. */
export function readTableText(given: string): TableReading {
  if (given.length > MAX_TABLE_MB * 2 ** 20) throw new ParseError(`is larger than ${MAX_TABLE_MB} MB`);
  const text = given.length > MAX_TYPED_LENGTH ? given : toHalfWidth(given).replaceAll('\ufeff', '');
  if (SPARSE_FORMAT.test(text.slice(0, 500)))
    throw new ParseError('lists the entries of a matrix one by one. Save the full matrix as .csv');
  try {
    return readLatex(text) ?? readBracketed(text) ?? readDelimited(text);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // Dots are never a weight, so a table that has them always ends here, whatever fault was found first.
    if (ELLIPSIS.test(text)) throw new ParseError(SHORTENED);
    if (R_CODE.test(text)) throw new ParseError('is R code. Give what print or write.csv makes of it');
    checkNothingBeforeBrackets(text);
    throw error;
  }
}

const HEAD_LENGTH = 2 ** 16;
const SEPARATORS = /[\s,;:"|&=()[\]{}⎡⎢⎣⎤⎥⎦]+/;

/** A row may have a name, a variable or a function before its numbers. */
function mayBeRow(cells: readonly string[]): boolean {
  const numbers = cells.filter(isNumber).length;
  return numbers >= 4 || (numbers > 0 && cells.length - numbers <= numbers + 1);
}

/** Whether a text is meant as a table, good or bad: it has several cells, and near its start a line that may be a row. */
export function looksLikeTable(text: string): boolean {
  const head = toHalfWidth(text.slice(0, HEAD_LENGTH));
  if (/\\begin\{(?:\w*matrix|array|tabular)|dense matrix over/.test(head)) return true;
  const lines = head
    .split(/[\r\n]+/)
    .filter((line) => !/^\s*(?:#|%|\/\/)\s/.test(line))
    .map((line) => line.split(SEPARATORS, 50).filter((cell) => cell !== ''))
    .filter((cells) => cells.length > 0);
  return lines.flat().length > 1 && lines.slice(0, 2 * MAX_TITLE_LINES).some(mayBeRow);
}
