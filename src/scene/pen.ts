import type { Colour } from './colour.ts';

export interface Stroke {
  readonly colour: Colour;
  readonly width: number;
  /** The length of each dash and each gap. */
  readonly dash?: number;
}

/** x and y in turn, in pixels from the top left. */
export type Points = readonly number[];

/** What a view draws with. The screen, SVG, PDF and TikZ each have one, so they show the same picture. */
export interface Pen {
  /** Four corners of a convex shape; a triangle repeats one. */
  quad(corners: Points, fill: Colour, stroke?: Stroke): void;
  path(points: Points, stroke: Stroke): void;
  disc(x: number, y: number, radius: number, fill: Colour, stroke?: Stroke): void;
  /** Centred on the point. Only the characters of GLYPHS. */
  text(x: number, y: number, size: number, text: string, colour: Colour): void;
}

export const GLYPHS = '0123456789-.xyz';

/** The width of a character of sans-serif type, as a share of its size. */
export const glyphWidth = (glyph: string): number => ({ '-': 0.333, '.': 0.278 })[glyph] ?? (glyph > '9' ? 0.5 : 0.556);

export const textWidth = (text: string, size: number): number =>
  size * [...text].reduce((sum, glyph) => sum + glyphWidth(glyph), 0);

export const boxCorners = (x: number, y: number, width: number, height: number): Points => [
  x,
  y,
  x + width,
  y,
  x + width,
  y + height,
  x,
  y + height,
];
