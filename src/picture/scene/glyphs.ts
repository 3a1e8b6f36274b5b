/** The characters that a pen writes. They are outlines from Inter, so no picture depends on a machine's fonts. */
import outlines from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?outlines=labels';

/** Outlines and widths count in thousandths of the font size, from the left end of the baseline, with y down. */
export const GLYPH_UNITS = 1000;
/** Centred text has its baseline this share of the font size below its middle. */
export const BASELINE_DROP = 0.35;

export type Outline = readonly (readonly [operator: 'M' | 'L' | 'C' | 'Z', ...coordinates: number[]])[];

const GLYPH_TABLE: Record<string, { readonly width: number; readonly outline: Outline }> = {};

/** The characters that are loaded so far. The list only grows. */
export const GLYPHS: string[] = [];

export function addGlyphs(more: unknown): void {
  Object.assign(GLYPH_TABLE, more);
  GLYPHS.push(...Object.keys(GLYPH_TABLE).filter((glyph) => !GLYPHS.includes(glyph)));
}

addGlyphs(outlines);

function glyphOf(character: string): (typeof GLYPH_TABLE)[string] {
  const glyph = GLYPH_TABLE[character];
  if (!glyph) throw new Error(`no outline is loaded for the character "${character}"`);
  return glyph;
}

export const textWidth = (text: string, size: number): number =>
  (size / GLYPH_UNITS) * [...text].reduce((sum, glyph) => sum + glyphOf(glyph).width, 0);

/** The outline of a text that is centred on x = 0. */
export function textOutline(text: string): Outline {
  let right = Math.round(-textWidth(text, GLYPH_UNITS) / 2);
  return [...text].flatMap((glyph): Outline => {
    const { width, outline } = glyphOf(glyph);
    const left = right;
    right += width;
    return outline.map(([operator, ...points]) => [
      operator,
      ...points.map((value, at) => (at % 2 ? value : value + left)),
    ]);
  });
}

/** As the data of an SVG path. */
export const outlineData = (outline: Outline): string =>
  outline.map(([operator, ...points]) => operator + points.join(' ')).join('');

export const canWrite = (text: string): boolean => [...text].every((glyph) => glyph in GLYPH_TABLE);
