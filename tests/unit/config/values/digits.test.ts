import { expect, test } from 'vitest';
import { abridged, fromLog, logText } from '../../../../src/config/values/digits.ts';

test('a mantissa that rounds to 10 goes to the next power', () => {
  expect([9.994e20, 9.996e20, 1e21].map((value) => fromLog(Math.log(value)))).toEqual([
    '9.99 × 10²⁰',
    '1.00 × 10²¹',
    '1.00 × 10²¹',
  ]);
  expect([9.94e-5, 9.952e-5, 1e-4].map((value) => logText(Math.log(value)))).toEqual(['9.9e-5', '1.0e-4', '1.0e-4']);
});

test.each([
  [1.018091234e-7, '1.0180…e-7'],
  [1.018091234e-123, '1.01…e-123'],
  [0.00000123456789, '1.2345…e-6'],
  [0.000001234, '1.234e-6'],
  [123456789012, '1.2345…e11'],
  [123456.7890123, '123456.78…'],
  [0.123456789012, '0.1234567…'],
  [1 / 3, '1/3'],
])('%s is abridged to %s', (value, text) => {
  expect(abridged(value, 10)).toBe(text);
});
