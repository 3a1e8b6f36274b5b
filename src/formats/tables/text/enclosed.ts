/** What the matrices in brackets and in LaTeX share: where one starts, and what may stand before and after it. */

import { ParseError, quoted } from '../../../config/values/parseError.ts';
import { MAX_TITLE_LINES, type Omission } from '../grid.ts';
import { isTitle } from '../titles.ts';
import { isAnnouncement } from './console.ts';
import { checkLength, firstOf, type Line, linesOf } from './lines.ts';

/** An opening or an ending is looked for in this many characters. */
export const MAX_FRAME_LENGTH = 500;

export interface Opening {
  readonly match: RegExpExecArray;
  /** The offset in the whole text just past the match. */
  readonly end: number;
  readonly line: number;
  readonly above: readonly Line[];
}

/** The first of the first lines that matches. */
export function findOpening(text: string, pattern: RegExp): Opening | undefined {
  const lines = firstOf(linesOf(text), MAX_TITLE_LINES + 1);
  for (const [index, { number, start, text: line }] of lines.entries()) {
    const match = pattern.exec(line.slice(0, MAX_FRAME_LENGTH));
    if (match) return { match, end: start + match.index + match[0].length, line: number, above: lines.slice(0, index) };
  }
  return undefined;
}

/** A factor, a function or a transposition would change the weights, and a row outside would be lost. */
export const outsideMatrix = (text: string): ParseError =>
  new ParseError(`has ${quoted(text.trim())} outside the matrix. Give only the matrix, row by row`);

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

export const leavesBracketOpen = (text: string): boolean => countOf(text, /[([{]/g) > countOf(text, /[)\]}]/g);

/** Throws unless all the lines are titles. */
export function titlesAbove(lines: readonly Line[]): Omission[] {
  for (const line of lines) {
    checkLength(line);
    const isPlainTitle = isAnnouncement(line) || isTitle(line.text.split(/[\s,;]+/), ['1']);
    if (leavesBracketOpen(line.text) || !isPlainTitle) throw outsideMatrix(line.text);
  }
  return lines.length > 0 ? ['title'] : [];
}

/** Throws unless, comments aside, the text between the rows or after the last one holds only what is `allowed`. */
export function checkFiller(text: string, allowed: RegExp): void {
  for (const line of linesOf(text)) {
    const isFiller = line.text.length <= MAX_FRAME_LENGTH && line.text.replace(allowed, '') === '';
    if (!isFiller) throw outsideMatrix(line.text);
  }
}

/** Counts the lines of a text up to places that never go back. */
export function lineCounter(text: string, { end, line }: Opening): (offset: number) => number {
  let [reached, number] = [end, line];
  return (offset) => {
    for (; reached < offset; reached++) if (text[reached] === '\n') number++;
    return number;
  };
}
