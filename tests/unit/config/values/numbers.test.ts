import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, parseNumber } from '../../../../src/config/values/numbers.ts';
import { ParseError } from '../../../../src/config/values/parseError.ts';

test.each(['0.25', '.25', '0,25', '0,250', '1/4', '2.5e-1', '  1 / 4 ', '+0.25', '25E-2', '0,5/2', '\u00a00.25'])(
  '%j is a quarter',
  (text) => expect(parseNumber(text)).toBe(0.25),
);

test.each([
  ['１２', 12],
  ['０．５', 0.5],
  ['１／４', 0.25],
  ['٠٫٥', 0.5],
  ['۱۲', 12],
  ['१२', 12],
  ['𝟙𝟚', 12],
  ['\u200e12\u200f', 12],
  ['½', 0.5],
  ['1½', 1.5],
  ['1 ½', 1.5],
  ['-1½', -1.5],
  ['¹⁄₄', 0.25],
  ['1⁄4', 0.25],
  ['1/½', 2],
  ['2²', 4],
  ['10⁻³', 0.001],
  ['10^-3', 0.001],
  ['10^-5', 1e-5],
  ['2·10⁻³', 0.002],
  ['3 × 4 ÷ 8', 1.5],
  ['sqrt(2)', Math.SQRT2],
  ['√2/2', Math.SQRT1_2],
  ['pi', Math.PI],
  ['2*π', 2 * Math.PI],
  ['e', Math.E],
  ['EXP(−1/200)', Math.exp(-0.005)],
  ['ln(2)', Math.LN2],
  ['1+2*3^2', 19],
  ['2^3^2', 512],
  ['2**-1', 0.5],
  ['-2^2', -4],
  ['1-2-3', -4],
  ['8/4/2', 1],
  ['1/-4', -0.25],
  ['(1+0,5)*2', 3],
  ['2e-1-1', -0.8],
])('%j is %d', (text, value) => expect(parseNumber(text)).toBe(value));

test.each([
  ['1,000', 'is ambiguous: it could mean 1000 or 1'],
  ['12,500', 'is ambiguous: it could mean 12500 or 12.5'],
  ['1/1,000', 'ambiguous'],
  ['', 'is empty'],
  ['1/0', 'divides by zero'],
  ['1e999', 'too large'],
  ['1e300/1e-300', 'too large'],
  ['1e-999', 'too small'],
  ['exp(-1000)', 'too small'],
  ['1e-200*1e-200', 'too small'],
  ['9^9^9', 'too large'],
  ['0^-1', 'divides by zero'],
  ['sqrt(-1)', 'not a real number'],
  ['log(0)', 'logarithm of zero'],
  ['1·5', 'ambiguous'],
  ['sqrt(1,000)', 'ambiguous'],
  ['1/2pi', 'write a product with *'],
  ['sqrt 2', 'write sqrt(…)'],
  ['(1+2', 'brackets do not match'],
  ['1+2)', 'brackets do not match'],
  ['('.repeat(300), 'too long'],
  ...['constructor', 'alert(1)', 'Math.PI', '__proto__', 'pi.toString()', '`1`', '1;2'].map((text) => [
    text,
    'not a number',
  ]),
  ...['0x10', 'NaN', 'Infinity', '1 000', '1,000,000', '1.2.3', '1e', '/', '2₂', '①', '1 1/2', '1.5½', '2^', '()'].map(
    (text) => [text, 'not a number'],
  ),
])('%j %s', (text, reason) => expect(() => parseNumber(text)).toThrow(reason));

test('1.000 is one as a weight, and ambiguous as a count', () => {
  expect(parseNumber('1.000')).toBe(1);
  expect(() => parseNumber('1.000', true)).toThrow('ambiguous');
});

test('every positive number is written so that it reads back exactly', () => {
  const numbers = fc.oneof(
    fc.double({ min: Number.MIN_VALUE, noNaN: true, noDefaultInfinity: true }),
    fc
      .tuple(fc.integer({ min: 1, max: 20_000 }), fc.integer({ min: 1, max: 120 }))
      .map(([above, below]) => above / below),
  );
  fc.assert(
    fc.property(numbers, (value) => parseNumber(formatNumber(value)) === value),
    { seed: 1, numRuns: 3000 },
  );
  expect([1 / 3, 0.25, 1e300].map(formatNumber)).toEqual(['1/3', '0.25', '1e300']);
});

test('any text gives a finite number or a rejection', () => {
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'0123456789.,/eE+-− *^()√²½π') }),
  );
  const isHandled = (text) => {
    try {
      return Number.isFinite(parseNumber(text));
    } catch (error) {
      return error instanceof ParseError;
    }
  };
  fc.assert(fc.property(texts, isHandled), {
    seed: 2,
    numRuns: 5000,
    examples: [[`${'1'.repeat(1e6)}x`], [`0.${'0'.repeat(1e6)}`]],
  });
});
