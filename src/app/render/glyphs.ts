import { CanvasSource } from 'pixi.js';
import { BASELINE_DROP, GLYPH_UNITS, GLYPHS, outlineData, textOutline } from '../../picture/scene/glyphs.ts';

/** Each glyph is centred in a square cell of the atlas. The font size is GLYPH_SHARE of the cell's side. */
export const GLYPH_CELL = 128;
export const GLYPH_SHARE = 0.75;
const ATLAS_COLUMNS = 16;
/** A power of two, so that a glyph is sampled alike before and after more are loaded. */
const atlasRows = (): number => 2 ** Math.ceil(Math.log2(GLYPHS.length / ATLAS_COLUMNS));

/** Where a glyph's cell lies, in shares of the atlas. */
export function atlasCell(glyph: string): [left: number, top: number, right: number, bottom: number] {
  const index = GLYPHS.indexOf(glyph);
  const column = index % ATLAS_COLUMNS;
  const row = Math.floor(index / ATLAS_COLUMNS);
  return [column / ATLAS_COLUMNS, row / atlasRows(), (column + 1) / ATLAS_COLUMNS, (row + 1) / atlasRows()];
}

export function glyphAtlas(): CanvasSource {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: GLYPH_CELL * ATLAS_COLUMNS,
    height: GLYPH_CELL * atlasRows(),
  });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context) {
    const size = GLYPH_CELL * GLYPH_SHARE;
    const scale = size / GLYPH_UNITS;
    context.fillStyle = 'white';
    for (const glyph of GLYPHS) {
      const [left, top] = atlasCell(glyph);
      const baseline = top * canvas.height + GLYPH_CELL / 2 + BASELINE_DROP * size;
      context.setTransform(scale, 0, 0, scale, left * canvas.width + GLYPH_CELL / 2, baseline);
      context.fill(new Path2D(outlineData(textOutline(glyph))));
    }
  }
  return new CanvasSource({ resource: canvas, autoGenerateMipmaps: true });
}
