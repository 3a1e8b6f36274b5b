import { expect, test } from 'vitest';
import { fromLog, logText } from '../../../../src/config/values/digits.ts';

test('a mantissa that rounds to 10 goes to the next power', () => {
  expect([9.994e20, 9.996e20, 1e21].map((value) => fromLog(Math.log(value)))).toEqual([
    '9.99 × 10²⁰',
    '1.00 × 10²¹',
    '1.00 × 10²¹',
  ]);
  expect([9.94e-5, 9.952e-5, 1e-4].map((value) => logText(Math.log(value)))).toEqual(['9.9e-5', '1.0e-4', '1.0e-4']);
});
