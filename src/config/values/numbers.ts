/** Numbers as people type them, and back. */
import { evaluate } from './arithmetic.ts';
import { toAscii } from './numerals.ts';
import { ParseError } from './parseError.ts';

const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
/** Room for every digit of any double. A longer text is refused before it is taken apart. */
export const MAX_NUMBER_LENGTH = 2000;

function parseDecimal(text: string, whole: boolean): number {
  const grouped = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/.exec(text);
  if (grouped && (whole || grouped[1] === ',')) {
    const readings = `${text.replace(/[.,]/, '')} or ${Number(text.replace(',', '.'))}`;
    throw new ParseError(`is ambiguous: it could mean ${readings}`);
  }
  if (!DECIMAL.test(text)) throw new ParseError('is not a number');
  const value = Number(text.replace(',', '.'));
  if (!Number.isFinite(value)) throw new ParseError('is too large to hold');
  if (value === 0 && /^[^e]*[1-9]/i.test(text)) throw new ParseError('is too small to hold');
  return value;
}

/** Takes 0.25, 0,25, 2.5e-1, ¼ and arithmetic. Where a `whole` number is wanted, 1.000 is as ambiguous as 1,000. */
export function parseNumber(text: string, whole = false): number {
  if (text.trim() === '') throw new ParseError('is empty');
  if (text.trim().length > MAX_NUMBER_LENGTH) throw new ParseError('is too long');
  // Adding zero turns -0 into 0.
  return evaluate(toAscii(text.trim()), (decimal) => parseDecimal(decimal, whole)) + 0;
}

/** Reads back as exactly the same number. Thirds and the like stay fractions. */
export function formatNumber(value: number): string {
  const decimal = String(value).replace('e+', 'e');
  for (let below = 3; below < 100 && decimal.length > 12; below++) {
    const above = Math.round(value * below);
    if (above < 1e4 && above / below === value) return `${above}/${below}`;
  }
  return decimal;
}
