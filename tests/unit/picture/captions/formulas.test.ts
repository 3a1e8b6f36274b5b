import { expect, test } from 'vitest';
import { splitAtDollars, splitAtFormulas } from '../../../../src/picture/captions/formulas.ts';

test.each([
  ['The Tower of size 4, with α = (0.25, 1) and β = 1e-9.', ['α = (0.25, 1)', 'β = 1e-9']],
  ['With a = 1.23 × 10⁻⁷ and q = 2. Only the last step has a = 1.', ['a = 1.23 × 10⁻⁷', 'q = 2', 'a = 1']],
  ['Particle x²₁ = −2 is replaced by a copy of y³', ['x²₁ = −2', 'y³']],
  ['alpha-tilde: "a \\"b\\"" is not a number.', ['alpha-tilde', '"a \\"b\\""']],
  ['Saved interlace_aztec_seed-red-rose_step-3.png', ['interlace_aztec_seed-red-rose_step-3.png']],
  ['Exactly a lazy box of 2 × 2 squares.', []],
])('%s', (sentence, formulas) => {
  const parts = splitAtFormulas(sentence);
  expect(parts.join('')).toBe(sentence);
  expect(parts.filter((_, index) => index % 2 === 1)).toEqual(formulas);
});

test.each([
  ['So $a^2$ and $$b$$.', ['So ', 'a^2', ' and ', 'b', '.']],
  ['$ x $', ['', ' x ', '']],
  ['It costs $5 or $6.', ['It costs $5 or $6.']],
  ['A lone $.', ['A lone $.']],
  ['An empty $$.', ['An empty $$.']],
  ['\\$a\\$ and $\\$ + 1$', ['$a$ and ', '\\$ + 1', '']],
  ['\\alpha <b>', ['\\alpha <b>']],
])('%s splits into text and TeX', (text, parts) => {
  expect(splitAtDollars(text)).toEqual(parts);
});
