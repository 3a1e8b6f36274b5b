import { toCss } from '../../scene/colour.ts';
import type { LegendEntry } from '../../views/view.ts';
import type { CaptionedPhase } from '../../wording/captions.ts';
import { phaseTitle } from '../../wording/captions.ts';
import type { Picture } from './raster.ts';

const SYMBOLS: Partial<Record<LegendEntry['symbol'], string>> = { free: '◉', pushed: '▶︎', 'pushed-up': '▲' };

/** Writes under the pictures: the step, or in slow motion the phase and what each pane shows of it. */
export function writeCaptions(
  context: OffscreenCanvasRenderingContext2D,
  { figure, style }: Picture,
  lineHeight: number,
  step: number,
  phase?: CaptionedPhase,
): void {
  const { width, height } = context.canvas;
  const write = (text: string, x: number, y: number, size: number, maxWidth: number, colour = style.ink): void => {
    const font = `500 ${size * lineHeight}px "Inter Variable", sans-serif`;
    Object.assign(context, { font, textAlign: 'center', textBaseline: 'middle', fillStyle: toCss(colour) });
    context.fillText(text, x, y, maxWidth);
  };
  write(phase ? phaseTitle(phase) : `Step ${step}`, width / 2, height - lineHeight / 2, 0.45, width);
  if (!phase) return;
  for (const { view, pane } of figure.viewports) {
    const isInLastRow = pane.y + pane.height > 0.9 * figure.height;
    const legend = view.phaseLegend?.(phase, style);
    if (!legend || !isInLastRow) continue;
    const middle = pane.x + pane.width / 2;
    write(legend.caption ?? '', middle, figure.height + 0.3 * lineHeight, 0.28, 0.96 * pane.width);
    const gap = Math.min(pane.width / 3, 1.7 * lineHeight);
    for (const [index, { symbol, colours, label }] of legend.entries.entries()) {
      const x = middle + (index - (legend.entries.length - 1) / 2) * gap;
      write(`${SYMBOLS[symbol] ?? '■'} ${label}`, x, figure.height + 0.8 * lineHeight, 0.28, gap, colours[0]);
    }
  }
}
