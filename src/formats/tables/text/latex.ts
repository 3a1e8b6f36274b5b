/** Reads LaTeX's matrix environments, `array` and `tabular`. */

import { MAX_NUMBER_LENGTH } from '../../../config/values/numbers.ts';
import { ParseError } from '../../../config/values/parseError.ts';
import { checkRowCount, MAX_ROWS, type Sheet } from '../sheet.ts';
import { checkFiller, checkTitles, findOpening, MAX_FRAME_LENGTH } from './titles.ts';

/** The start of an environment, with any position, and with the columns' alignment if the environment takes one. */
const OPENING =
  /\\begin\{(?:([pbv]?(?:small)?matrix\*?)\}(?:\[[lcr]\])?|(array|tabular)\}(?:\[[tbc]\])?\s*\{(?:[^{}]|\{[^{}]*\})*\})/i;

/** Commands that typeset a formula or a table, and leave its numbers as they are. */
const SETTING = String.raw`\\(?:begin|end)\{\w+\*?\}(?:\[[\w!]+\])?|\\(?:label|caption)\{[^{}]*\}|\\(?:left|right|[bB]igg?[lr]?|centering|displaystyle)(?![a-z])|\\?[[\](){}|,;!]|[\s$.&]`;
/** A name such as W, \mathbf{W}_1 or \omega may stand before an equals sign, but not \log W or W^T. */
const NAME = String.raw`(?:\\(?:math\w+|bm|boldsymbol|(?:wide)?(?:tilde|hat)|bar|text) ?)?\{?(?:\\(?!log|ln|exp))?(?!log|ln|exp)\p{L}+\}?(?:_(?:\w|\{[^{}]*\}))?`;
const BEFORE_MATRIX = new RegExp(String.raw`(?:\(${NAME}\)(?:_\{[^{}]*\})?|${NAME})[\s&:]*=|${SETTING}`, 'gu');
const AFTER_MATRIX = new RegExp(SETTING, 'g');

const ROW_END = /\\\\(?:\[[^\]]{0,20}\])?|\\cr\b/g;
const SPANNING_CELL = /\\multicolumn\{(\d{1,3})\}\{[^{}]*\}\{([^{}]*)\}/g;
const RULES_AND_COMMENTS = /\\(?:hline|(?:top|mid|bottom)rule|(?:cline|cmidrule(?:\(\w+\))?)\{[\d-]+\})|(?<!\\)%.*/g;

/** Each is tried until none changes the cell, so the innermost braces go first. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/\$|\\(?:left|right|displaystyle)(?![a-z])|\\[,;! ]|^\{\}$/g, ''],
  // Fonts and colours.
  [/\\(?:(?:cell|text)?color(?:\[\w+\])?\{[^{}]*\}|bfseries|itshape|bf\b)/g, ''],
  [/\\(?:text(?:bf|it|rm|tt)?|math(?:bf|it|rm)|bm|boldsymbol|emph|underline|num)\{([^{}]*)\}|^\{([^{}]+)\}$/g, '$1$2'],
  [/\{,\}/g, ','],
  [/\\%/g, '%'],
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

/** Undefined if the text holds no such environment. */
export function readLatex(lines: readonly string[]): Sheet | undefined {
  const opening = findOpening(lines, OPENING);
  if (!opening) return undefined;
  const { match, above, rest } = opening;
  const environment = match[1] ?? match[2];
  const ending = `\\end{${environment}}`;
  const end = rest.indexOf(ending);
  if (end < 0) throw new ParseError(`has no ${ending}. It may be cut short`);
  checkTitles(above.filter((line) => line.slice(0, MAX_FRAME_LENGTH).replace(BEFORE_MATRIX, '') !== ''));
  checkFiller(match.input.slice(0, match.index), BEFORE_MATRIX);
  checkFiller(rest.slice(end + ending.length), AFTER_MATRIX);
  const texts = rest
    .slice(0, end)
    .replace(RULES_AND_COMMENTS, '')
    .replace(SPANNING_CELL, (_, span: string, text: string) => text + '&'.repeat(Math.max(0, Number(span) - 1)))
    .split(ROW_END, MAX_ROWS + 1);
  checkRowCount(texts.length);
  const rows = texts.filter((text) => text.trim() !== '').map((text) => text.split('&', MAX_ROWS));
  // Only a table in the text has headings. Every row of a matrix holds weights.
  const kind = environment === 'tabular' ? 'cells' : 'matrix';
  return { kind, rows: rows.map((cells) => cells.map((cell) => asArithmetic(cell.trim()))) };
}
