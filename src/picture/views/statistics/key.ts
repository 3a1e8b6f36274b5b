/** The symbols in the key of a chart. */

import { CLEAR } from '../../scene/colour.ts';
import type { ChartContext } from '../../scene/paragraphs.ts';
import { boxCorners, type Stroke } from '../../scene/pen.ts';
import { barColour, lawStroke } from './plot.ts';

export type KeySymbol = 'bar' | 'dot' | 'curve' | 'frame';

export const frameStroke = ({ style, em }: ChartContext): Stroke => ({ colour: style.ink, width: 0.13 * em });

/** Draws a symbol that starts at `x`, for a text of this size. */
export function drawKeySymbol(context: ChartContext, symbol: KeySymbol, x: number, y: number, size: number): void {
  const { pen, style } = context;
  const square = boxCorners(x + 0.1 * size, y - 0.45 * size, 0.9 * size, 0.9 * size);
  if (symbol === 'curve') pen.path([x, y, x + 1.1 * size, y], lawStroke(context));
  else if (symbol === 'dot') pen.disc(x + 0.55 * size, y, 0.22 * size, style.x);
  else if (symbol === 'bar') pen.quad(square, barColour(style));
  else pen.quad(square, CLEAR, frameStroke(context));
}
