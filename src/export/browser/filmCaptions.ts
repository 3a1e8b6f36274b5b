import { toCss } from '../../scene/colour.ts';
import { VIEWS, type Viewport } from '../../scene/stage.ts';
import { type CaptionedPhase, paneCaption, phaseTitle, showsFates } from '../../wording/captions.ts';
import type { Picture } from './raster.ts';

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
  const bottom = (viewport: Viewport): number => viewport.pane.y + viewport.pane.height;
  for (const { view, pane } of figure.viewports.filter(
    (viewport) => VIEWS[viewport.view].moves && bottom(viewport) > 0.9 * figure.height,
  )) {
    const middle = pane.x + pane.width / 2;
    write(paneCaption(view, phase), middle, figure.height + 0.3 * lineHeight, 0.28, 0.96 * pane.width);
    const symbols = { free: '◉', pushed: view === 'particles' ? '▶︎' : '▲', blocked: '■' };
    for (const [index, fate] of showsFates(view, phase) ? (['free', 'pushed', 'blocked'] as const).entries() : []) {
      const gap = Math.min(pane.width / 3, 1.7 * lineHeight);
      write(
        `${symbols[fate]} ${fate}`,
        middle + (index - 1) * gap,
        figure.height + 0.8 * lineHeight,
        0.28,
        gap,
        style[fate],
      );
    }
  }
}
