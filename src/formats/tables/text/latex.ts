/** Reads LaTeX's matrix environments, `array` and `tabular`. */

import { MAX_NUMBER_LENGTH } from '../../../config/values/numbers.ts';
import { ParseError } from '../../../config/values/parseError.ts';
import { checkTableSide, MAX_TABLE_SIDE } from '../../../config/values/table.ts';
import { parseGrid } from '../cells.ts';
import { MAX_TITLE_LINES, type Row, type TableReading, withRemarks } from '../grid.ts';
import { withoutLabels } from '../labels.ts';
import { splitLines } from './delimiters.ts';
import { checkFiller, findOpening, lineCounter, type Opening, titlesAbove } from './enclosed.ts';
import { checkLength, type Line } from './lines.ts';

/** The start of an environment, with any position, and with the columns' alignment if the environment takes one. */
const OPENING =
  /\\begin\{(?:([pbv]?(?:small)?matrix\*?)\}(?:\[[lcr]\])?|(array|tabular)\}(?:\[[tbc]\])?\s*\{(?:[^{}]|\{[^{}]*\})*\})/i;

/** Commands that typeset a formula or a table, and leave its numbers as they are. */
const SETTING = String.raw`\\(?:begin|end)\{\w+\*?\}(?:\[[\w!]+\])?|\\(?:label|caption)\{[^{}]*\}|\\(?:left|right|[bB]igg?[lr]?|centering|displaystyle)(?![a-z])|\\?[[\](){}|,;!]|[\s$.&]`;
/** Any name may stand before an equals sign. */
const BEFORE_MATRIX = new RegExp(`^[^=]*=|${SETTING}`, 'g');
const AFTER_MATRIX = new RegExp(SETTING, 'g');

const ROW_END = /\\\\(?:\[[^\]]{0,20}\])?|\\cr\b/g;
const RULES_AND_COMMENTS = /\\(?:hline|(?:top|mid|bottom)rule)|(?<!\\)%.*/g;

/** Each is tried until none changes the cell, so the innermost braces go first. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/\$|\\(?:left|right|displaystyle)(?![a-z])|\\[,;! ]|^\{\}$/g, ''],
  [/\{,\}/g, ','],
  [/\\(?:cdot|times)(?![a-z])/g, '*'],
  [/\\(pi|exp|log|ln)(?![a-z])/g, '$1'],
  [/\\[dt]?frac\s*(\d)\s*(\d)/g, String.raw`\frac{$1}{$2}`],
  [/^(\d+)\s*\\[dt]?frac\{(\d+)\}\{(\d+)\}$/g, '$1 $2/$3'],
  [/\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}/g, '(($1)/($2))'],
  [/\\sqrt\s*(?:\{([^{}]*)\}|(\d))/g, 'sqrt($1$2)'],
  [/\^\{([^{}]*)\}/g, '^($1)'],
  // SymPy writes a product with a space.
  [/([\d)])\s*(?=sqrt|pi)/g, '$1*'],
];

function asArithmetic(cell: string): string {
  if (cell.length > MAX_NUMBER_LENGTH || !/[\\${]/.test(cell)) return cell;
  const rewritten = REWRITES.reduce((text, [latex, plain]) => text.replace(latex, plain), cell).trim();
  return rewritten === cell ? cell : asArithmetic(rewritten);
}

function rowLinesOf(text: string, opening: Opening, end: number): Line[] {
  const lineAt = lineCounter(text, opening);
  const rowEnd = new RegExp(ROW_END);
  const lines: Line[] = [];
  for (let from = opening.end; from < end; from = rowEnd.lastIndex || end) {
    checkTableSide(lines.length - MAX_TITLE_LINES, 'rows');
    rowEnd.lastIndex = from;
    const row = text.slice(from, Math.min(end, rowEnd.exec(text)?.index ?? end));
    const line = { number: lineAt(from + Math.max(0, row.search(/\S/))), text: row };
    checkLength(line);
    lines.push({ ...line, text: row.replace(RULES_AND_COMMENTS, '').trim() });
  }
  return lines.filter((line) => line.text !== '');
}

const splitRow = ({ number, text }: Line): Row => ({
  line: number,
  cells: text.split('&', 2 * MAX_TABLE_SIDE).map((cell) => asArithmetic(cell.trim())),
});

/** Missing if the text holds no such environment. */
export function readLatex(text: string): TableReading | undefined {
  const opening = findOpening(text, OPENING);
  if (!opening) return undefined;
  const { match, above } = opening;
  const environment = match[1] ?? match[2];
  const ending = `\\end{${environment}}`;
  const end = text.indexOf(ending, opening.end);
  if (end < 0) throw new ParseError(`has no ${ending}. It may be cut short`);
  above.forEach(checkLength);
  const leftOut = titlesAbove(above.filter((line) => line.text.replace(BEFORE_MATRIX, '') !== ''));
  checkFiller(match.input.slice(0, match.index), BEFORE_MATRIX);
  checkFiller(text.slice(end + ending.length), AFTER_MATRIX);

  const rows = splitLines(rowLinesOf(text, opening, end), splitRow);
  // Only a table in the text has headings. Every row of a matrix holds weights.
  const grid = environment === 'tabular' ? withoutLabels(rows) : { rows, leftOut: [], warnings: [] };
  return parseGrid(withRemarks(grid, { leftOut }));
}
