import { CanvasSource } from 'pixi.js';
import { BASELINE_DROP, GLYPH_UNITS, GLYPHS, outlineData, textOutline } from '../scene/glyphs.ts';

/** Each glyph stands in the middle of a square cell, in type of this share of the cell. */
export const GLYPH_CELL = 128;
export const GLYPH_SHARE = 0.75;
export const GLYPH_CELLS = 16;

export function glyphAtlas(): CanvasSource {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: GLYPH_CELL * GLYPH_CELLS,
    height: GLYPH_CELL,
  });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context) {
    const size = GLYPH_CELL * GLYPH_SHARE;
    const scale = size / GLYPH_UNITS;
    context.fillStyle = 'white';
    for (const [index, glyph] of GLYPHS.entries()) {
      context.setTransform(scale, 0, 0, scale, (index + 0.5) * GLYPH_CELL, GLYPH_CELL / 2 + BASELINE_DROP * size);
      context.fill(new Path2D(outlineData(textOutline(glyph))));
    }
  }
  return new CanvasSource({ resource: canvas, autoGenerateMipmaps: true });
}
