/** What an author types for a figure. It may hold far more characters than the product's own phrases do. */

// The page's own copy of Inter is cut into subsets, which lack the mathematical signs.
import typedGlyphs from 'inter-ui/web/Inter-Regular.woff2?outlines=typed';
import { addGlyphs, canWrite } from '../../picture/scene/glyphs.ts';
import { TRUE_HYPHEN } from '../../picture/scene/phrases.ts';

/** The screen's pen keeps all its glyphs in one texture, so it is given these only when they are typed. */
const RARE_GLYPHS = typedGlyphs as Record<string, unknown>;

export function loadGlyphsFor(text: string): void {
  const rare = [...text].filter((character) => character in RARE_GLYPHS);
  if (rare.length > 0) addGlyphs(Object.fromEntries(rare.map((character) => [character, RARE_GLYPHS[character]])));
}

/** Unlike `canWrite`, this does not depend on what has been typed so far. */
export const hasCommonCharacters = (text: string): boolean =>
  canWrite(text) && ![...text].some((character) => character in RARE_GLYPHS);

const hasGlyph = (character: string): boolean => character in RARE_GLYPHS || canWrite(character);

/** Joins an accent to its letter, splits a ligature such as a PDF's "fi", and makes spaces plain unless unbreakable. */
const normalised = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/[^\S\u00a0]/g, ' ');

/** The characters of a text that the font lacks, each once. */
export const missingCharacters = (text: string): string[] =>
  [...new Set(normalised(text))].filter((character) => !hasGlyph(character));

/** The text as a pen draws it, with a question mark for each missing character. Its glyphs are loaded. */
export function drawableText(typed: string): string {
  const characters = [...normalised(typed)].map((character) => (hasGlyph(character) ? character : '?'));
  const text = characters.join('').replaceAll('-', TRUE_HYPHEN);
  loadGlyphsFor(text);
  return text;
}

/** A drawable text with the keyboard's hyphens again, so that a search finds it. */
export const asTyped = (drawable: string): string => drawable.replaceAll(TRUE_HYPHEN, '-');
