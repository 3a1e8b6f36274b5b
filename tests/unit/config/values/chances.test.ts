import { expect, test } from 'vitest';
import { chanceFromLog, chanceText } from '../../../../src/config/values/chances.ts';
import { shortNumber } from '../../../../src/config/values/digits.ts';

test.each([
  [0.5, '1/2'],
  [Math.fround(4 / 13), '4/13'],
  [21 / 256, '21/256'],
  [0.500001, '0.500001'],
  [0.193391355231, '0.193391'],
  [0.2505, '0.2505'],
  [1.23456e-7, '1.23e-7'],
  [0, 'below 10⁻¹⁰'],
  [1, 'above 0.999999'],
])('the chance %d is written %s', (chance, text) => expect(chanceText(chance, 6)).toBe(text));

test('a weight of a third stays a fraction', () => {
  expect([1 / 3, 0.25, Math.SQRT2, 1e300].map(shortNumber)).toEqual(['1/3', '0.25', '1.414214', '1e300']);
});

test('a chance from a logarithm is marked if it is rounded', () => {
  const chances = [3 / 8, 0.123, 0.5 + 1e-8, 1 - 1e-6];
  expect(chances.map((chance) => chanceFromLog(Math.log(chance)))).toEqual(['3/8', '0.123', '≈0.5', '≈1']);
});
