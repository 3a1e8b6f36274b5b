import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, parseNumber, Rejection } from '../../../src/settings/numbers.ts';

test.each(['0.25', '.25', '0,25', '0,250', '1/4', '2.5e-1', '  1 / 4 ', '+0.25', '25E-2', '0,5/2', '\u00a00.25'])(
  '%j is a quarter',
  (text) => expect(parseNumber(text)).toBe(0.25),
);

test.each([
  ['1,000', 'is ambiguous: it could mean 1000 or 1'],
  ['12,500', 'is ambiguous: it could mean 12500 or 12.5'],
  ['1/1,000', 'ambiguous'],
  ['', 'is empty'],
  ['1/0', 'divides by zero'],
  ['1e999', 'too large'],
  ['1e300/1e-300', 'too large'],
  ['1e-999', 'too small'],
  ...['0x10', 'NaN', 'Infinity', '1 000', '1,000,000', '1.2.3', '1/2/3', '1½', '1e', '/'].map((text) => [
    text,
    'not a number',
  ]),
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
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'0123456789.,/eE+-− ') }));
  const isHandled = (text) => {
    try {
      return Number.isFinite(parseNumber(text));
    } catch (error) {
      return error instanceof Rejection;
    }
  };
  fc.assert(fc.property(texts, isHandled), {
    seed: 2,
    numRuns: 5000,
    examples: [[`${'1'.repeat(1e6)}x`], [`0.${'0'.repeat(1e6)}`]],
  });
});
