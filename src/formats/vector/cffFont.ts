/** A font of the pen's own outlines, in the Compact Font Format that PDF embeds. */

import { Font, Glyph, Path } from 'opentype.js';
import { GLYPH_UNITS, glyphOf } from '../../picture/scene/glyphs.ts';

/** In the glyphs' units, with y up. */
export const FONT_METRICS = { ascent: 969, descent: -241, capHeight: 728, stemWidth: 90 };

/** An OpenType file lists its tables after a header: each with a tag, a checksum, an offset and a length. */
const HEADER_BYTES = 12;
const RECORD_BYTES = 16;

function pathOf(character: string): Path {
  const path = new Path();
  for (const [operator, ...points] of glyphOf(character).outline) {
    const [x, y, x2, y2, x3, y3] = points.map((value, at) => (at % 2 ? -value : value));
    if (operator === 'M') path.moveTo(x, y);
    else if (operator === 'L') path.lineTo(x, y);
    else if (operator === 'C') path.curveTo(x, y, x2, y2, x3, y3);
    else path.close();
  }
  return path;
}

/** A whole OpenType file would need PDF 1.6, and pdfLaTeX warns of figures above 1.5. */
function cffTableOf(file: ArrayBuffer): Uint8Array {
  const view = new DataView(file);
  const tagAt = (at: number): string => String.fromCharCode(...new Uint8Array(file, at, 4));
  let record = HEADER_BYTES;
  while (tagAt(record) !== 'CFF ') record += RECORD_BYTES;
  return new Uint8Array(file, view.getUint32(record + 8), view.getUint32(record + 12));
}

export function cffFont(name: string, characters: readonly string[], glyphNames: readonly string[]): Uint8Array {
  const glyphs = characters.map(
    (character, index) =>
      new Glyph({ name: glyphNames[index], advanceWidth: glyphOf(character).width, path: pathOf(character) }),
  );
  const font = new Font({
    familyName: name,
    styleName: 'Regular',
    postScriptName: name,
    unitsPerEm: GLYPH_UNITS,
    ascender: FONT_METRICS.ascent,
    descender: FONT_METRICS.descent,
    glyphs: [new Glyph({ name: '.notdef', advanceWidth: 0, path: new Path() }), ...glyphs],
  });
  return cffTableOf(font.toArrayBuffer());
}
