/** Reads a table of weights as spreadsheets, programs and people write it. */

import { narrowed } from '../values/numerals.ts';
import { Rejection } from '../values/rejection.ts';
import { isNumber } from './cells.ts';
import { LARGEST_TABLE_MB, MAX_TITLE_LINES, type TableReading } from './grid.ts';
import { checkNothingBeforeBrackets, readBracketed } from './text/brackets.ts';
import { readDelimited } from './text/delimited.ts';
import { readLatex } from './text/latex.ts';
import { SHORTENED } from './text/lines.ts';

/** Wide commas and brackets come from typing, so from short texts. Narrowing a long one would cost much memory. */
const MAX_TYPED_LENGTH = 2 ** 20;

/** Dots in a cell's place, as NumPy, pandas, Julia and LaTeX write them, or what R, Mathematica and Sage say instead. */
const ELLIPSIS =
  /(?<![^\s,;&[{])(?:\.{2,3}|[…⋮⋯⋱]|<<\d+>>)(?![^\s,;&\]}\\])|\\[cdlv]?dots|^ *--- *$|\[ reached |use the '\.str\(\)'/m;
/** R's dput lists a matrix column by column, and no reader would see that from the result. */
const R_CODE = /^\s*(?:[\w.]+\s*<-\s*)?(?:structure\((?:c|list)\(|matrix\(c\()/;

/** Throws a Rejection. */
export function readTableText(given: string): TableReading {
  if (given.length > LARGEST_TABLE_MB * 2 ** 20) throw new Rejection(`is larger than ${LARGEST_TABLE_MB} MB`);
  const text = given.length > MAX_TYPED_LENGTH ? given : narrowed(given).replaceAll('\ufeff', '');
  try {
    return readLatex(text) ?? readBracketed(text) ?? readDelimited(text);
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    // Dots are never a weight, so a table that has them always ends here, whatever fault was found first.
    if (ELLIPSIS.test(text)) throw new Rejection(SHORTENED);
    if (R_CODE.test(text)) throw new Rejection('is R code. Give what print or write.csv makes of it');
    checkNothingBeforeBrackets(text);
    throw error;
  }
}

const HEAD_LENGTH = 2 ** 16;
const SEPARATORS = /[\s,;:"|&=()[\]{}⎡⎢⎣⎤⎥⎦]+/;

/** Whether a text is meant as a table, good or bad: near its start, a line with several cells is half numbers or more. */
export function looksLikeTable(text: string): boolean {
  const head = narrowed(text.slice(0, HEAD_LENGTH));
  if (/\\begin\{(?:\w*matrix|array|tabular)|dense matrix over/.test(head)) return true;
  const lines = head
    .split(/[\r\n]+/)
    .map((line) => line.split(SEPARATORS, 50).filter((cell) => cell !== ''))
    .filter((cells) => cells.length > 0 && !/^(?:#|%|\/\/)$/.test(cells[0]));
  const numberCounts = lines.slice(0, 2 * MAX_TITLE_LINES).map((cells) => cells.filter(isNumber).length);
  const hasRow = numberCounts.some((count, index) => count >= Math.min(lines[index].length / 2, 4) - 0.5 && count > 0);
  return hasRow && lines.flat().length > 1;
}
