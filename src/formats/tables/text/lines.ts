/** The lines of a text that hold cells. They are found one at a time, so a huge text is given up early. */

import { withCommas } from '../../../common/commas.ts';
import { ParseError } from '../../../config/values/parseError.ts';
import { checkTableSide, MAX_TABLE_SIDE } from '../../../config/values/table.ts';
import type { Omission } from '../grid.ts';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
  /** What was passed over just before this line, comments aside. */
  readonly follows?: 'blank line' | 'empty row';
}

/** Counts blank lines too. A spreadsheet that saves all its unused rows writes half as many lines. */
const MAX_LINES = 2 ** 21;
const MAX_LINE_LENGTH = 256 * MAX_TABLE_SIDE;

/** Spreadsheets write errors such as #N/A, #DIV/0! and #ЗНАЧ!, and Julia #undef. These must not pass for comments. */
const ERROR_VALUE = String.raw`[¡¿]?[\p{Lu}\d_]{1,12}[/!?]|(?:NA|NV|YOK|HIÁNYZIK|undef)\b|#+(?:[,;\t]|$)`;
const COMMENT = new RegExp(String.raw`^\s*(?:%|//|#+\s*$)|(?:^|\s)#(?!${ERROR_VALUE})|(?<=[\s;])% ?\p{L}`, 'u');
const EMPTY_CELLS = /^[\s,;"]*$/;
/** Markdown's fence and its rule under a header, Excel's hint, the size that pandas prints, and a console's next prompt. */
const DECORATION = /^(?:```.*|\|[-:| ]*---[-:| ]*|"?sep=."?|\[\d+ rows x \d+ columns\]|>+|julia>|sage:)$/i;
/** A tibble says so in what looks like a comment. */
const MORE_NOT_SHOWN = /^# (?:\S{1,3} )?(?:with )?[\d,]+ more (?:row|variable)/;

export const SHORTENED =
  'was shortened when it was printed: dots or a remark stand for some of its entries. Save it to a file instead';

/** Adds to `leftOut` the comments and the rows of empty cells that are passed over. */
export function* linesOf(
  text: string,
  leftOut = new Set<Omission>(),
  firstNumber = 1,
): Generator<Line & { start: number }> {
  let follows: Line['follows'];
  const lineBreak = /\r\n|\r|\n/g;
  for (let start = 0, number = firstNumber; start < text.length; number++) {
    if (number > MAX_LINES) throw new ParseError(`has more than ${withCommas(MAX_LINES)} lines`);
    const end = lineBreak.exec(text)?.index ?? text.length;
    const whole = text.slice(start, end);
    // Looking for the marks first is many times quicker on a long line.
    const commentStart = ['#', '%', '//'].some((mark) => whole.includes(mark)) ? whole.search(COMMENT) : -1;
    const line = commentStart < 0 ? whole : whole.slice(0, commentStart);
    if (commentStart >= 0 && MORE_NOT_SHOWN.test(whole)) throw new ParseError(SHORTENED);
    if (commentStart >= 0) leftOut.add('comment');
    if (!EMPTY_CELLS.test(line)) {
      if (!DECORATION.test(line.slice(0, MAX_LINE_LENGTH).trim())) yield { number, text: line, start, follows };
      follows = undefined;
    } else if (line.trim() !== '') {
      leftOut.add('empty row');
      follows = 'empty row';
    } else if (commentStart < 0) follows ??= 'blank line';
    start = end === text.length ? end : lineBreak.lastIndex;
  }
}

/** Stops reading as soon as it has `count` items. */
export function firstOf<Item>(items: Iterable<Item>, count: number): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) === count) break;
  return first;
}

/** Before a line is split. */
export function checkLength({ number, text }: Line): void {
  if (text.length <= MAX_LINE_LENGTH) return;
  checkTableSide(text.split(/[\s,;:&]/, MAX_TABLE_SIDE + 1).length, 'columns');
  throw new ParseError(`has more than ${withCommas(MAX_LINE_LENGTH)} characters in line ${number}`);
}
