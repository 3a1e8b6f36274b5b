/**
 * Text in a PDF. Labels are outlines. An author's words are set in a Type 3 font made of the same outlines, so that they
 * can be searched and copied.
 */

import { GLYPH_UNITS, textOutline, textWidth } from '../../picture/scene/glyphs.ts';
import { asTyped } from '../figure/typedText.ts';
import { type Label, rounded } from './drawing.ts';

const OUTLINE_OPERATORS = { M: 'm', L: 'l', C: 'c', Z: 'h' };
/** A font has up to 256 codes, and one block of the map from codes to characters has up to 100. */
const CODES_PER_FONT = 100;
/** Every glyph lies within this box. */
const GLYPH_BOX = '-500 -1200 1700 500';

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/** Any text, as UTF-16. */
export const hexDigits = (text: string): string =>
  Array.from({ length: text.length }, (_, index) => hex(text.charCodeAt(index), 4)).join('');

const streamOf = (content: string): string => `<< /Length ${content.length} >>\nstream\n${content}\nendstream`;

/** `shift` moves the outline, which is centred on x = 0, to the right. */
function filledOutline(text: string, shift = 0): string {
  const operators = textOutline(text).map(([operator, ...points]) =>
    [...points.map((value, at) => (at % 2 === 0 ? value + shift : value)), OUTLINE_OPERATORS[operator]].join(' '),
  );
  return operators.length > 0 ? `${operators.join(' ')} f` : '';
}

const widthOf = (character: string): number => textWidth(character, GLYPH_UNITS);

const glyphProgram = (character: string): string =>
  `${widthOf(character)} 0 ${GLYPH_BOX} d1 ${filledOutline(character, -Math.round(-widthOf(character) / 2))}`;

const unicodeMap = (characters: readonly string[]): string =>
  [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def /CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <00> <ff> endcodespacerange',
    `${characters.length} beginbfchar`,
    ...characters.map((character, code) => `<${hex(code, 2)}> <${hexDigits(asTyped(character))}>`),
    'endbfchar endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');

/** Writes the labels of one page, and then the fonts that they need. The page's y runs down. */
export class PdfText {
  private readonly characters: string[] = [];

  operatorsFor({ x, baseline, size, text, role }: Label): string {
    if (role !== 'typed') {
      const scale = (size / GLYPH_UNITS).toFixed(6);
      return `q ${scale} 0 0 ${scale} ${rounded(x)} ${rounded(baseline)} cm ${filledOutline(text)} Q`;
    }
    // Characters are shown together: of a letter that is shown twice in a row, some readers keep only one.
    const runs: { font: number; codes: string }[] = [];
    for (const character of text) {
      if (!this.characters.includes(character)) this.characters.push(character);
      const index = this.characters.indexOf(character);
      const font = Math.floor(index / CODES_PER_FONT);
      if (runs.at(-1)?.font !== font) runs.push({ font, codes: '' });
      runs[runs.length - 1].codes += hex(index % CODES_PER_FONT, 2);
    }
    const shown = runs.map(({ font, codes }) => `/T${font} ${rounded(size, 4)} Tf <${codes}> Tj`);
    return `BT 1 0 0 -1 ${rounded(x - textWidth(text, size) / 2)} ${rounded(baseline)} Tm ${shown.join(' ')} ET`;
  }

  /** The fonts' objects, to be numbered from `firstNumber`, and their entry in the page's resources. */
  fonts(firstNumber: number): { objects: string[]; resources: string } {
    const objects: string[] = [];
    const referenceTo = (object: string): string => `${firstNumber + objects.push(object) - 1} 0 R`;
    const entries = Array.from({ length: Math.ceil(this.characters.length / CODES_PER_FONT) }, (_, font) => {
      const own = this.characters.slice(font * CODES_PER_FONT, (font + 1) * CODES_PER_FONT);
      const names = own.map((character) => `/uni${hexDigits(character).toUpperCase()}`);
      const programs = own.map((character, code) => `${names[code]} ${referenceTo(streamOf(glyphProgram(character)))}`);
      const parts = [
        `/Type /Font /Subtype /Type3 /FontBBox [${GLYPH_BOX}] /FontMatrix [${1 / GLYPH_UNITS} 0 0 ${-1 / GLYPH_UNITS} 0 0]`,
        `/FirstChar 0 /LastChar ${own.length - 1} /Widths [${own.map(widthOf).join(' ')}] /Resources << >>`,
        `/Encoding << /Type /Encoding /Differences [0 ${names.join(' ')}] >> /CharProcs << ${programs.join(' ')} >>`,
        `/ToUnicode ${referenceTo(streamOf(unicodeMap(own)))}`,
      ];
      return `/T${font} ${referenceTo(`<< ${parts.join(' ')} >>`)}`;
    });
    return { objects, resources: entries.length > 0 ? ` /Font << ${entries.join(' ')} >>` : '' };
  }
}
