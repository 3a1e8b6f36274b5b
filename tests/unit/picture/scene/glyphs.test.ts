import { expect, test } from 'vitest';
import { textWidth } from '../../../../src/picture/scene/glyphs.ts';

test('a character without an outline is named, and phrases.ts brings the alphabet', async () => {
  expect(() => textWidth('1Q', 10)).toThrow('the character "Q"');
  await import('../../../../src/picture/scene/phrases.ts');
  expect(textWidth('1Q', 10)).toBeGreaterThan(textWidth('1', 10));
});
