import type { ComposedFigure } from '../../formats/figure/figure.ts';
import { type StepPhase, stepPhaseOf, stepPhaseTitle } from '../../picture/captions/stepPhase.ts';
import { type Colour, toCss } from '../../picture/scene/colour.ts';
import { type LegendEntry, legendInPhase } from '../../picture/views/view.ts';

const SYMBOLS: Partial<Record<LegendEntry['symbol'], string>> = {
  free: '●',

  pushed: '▶︎',
  'pushed-up': '▲',
  heads: 'H',
  tails: 'T',
  trail: '○',
  cross: '×',
  query: '?',
  piece: '·',
};

/** Splits a sentence into two lines of about equal length. */
function halves(sentence: string): string[] {
  const middle = sentence.indexOf(' ', sentence.length / 2 - 3);
  return middle < 0 ? [sentence] : [sentence.slice(0, middle), sentence.slice(middle + 1)];
}

/** Writes under the pictures: a title, or in slow motion the phase and what each pane shows of it. */
export function writeCaptions(
  context: OffscreenCanvasRenderingContext2D,
  { figure, style }: ComposedFigure,
  lineHeight: number,
  title: string,
  phase?: StepPhase,
): void {
  const { width, height } = context.canvas;
  const widthOf = (text: string, size: number): number => {
    context.font = `500 ${size * lineHeight}px "Inter Variable", sans-serif`;
    return context.measureText(text).width;
  };
  /** Centres coloured texts on one line, and makes the font smaller if they would not fit. */
  const write = (texts: [string, Colour][], middle: number, y: number, wanted: number, room: number): void => {
    const whole = texts.map(([text]) => text).join('');
    const size = wanted * Math.min(1, room / widthOf(whole, wanted));
    let x = middle - widthOf(whole, size) / 2;
    for (const [text, colour] of texts) {
      Object.assign(context, { textBaseline: 'middle', fillStyle: toCss(colour) });
      context.fillText(text, x, y);
      x += widthOf(text, size);
    }
  };
  write([[phase ? stepPhaseTitle(phase) : title, style.ink]], width / 2, height - lineHeight / 2, 0.45, 0.96 * width);
  if (!phase) return;
  for (const { view, pane, pinned } of figure.viewports) {
    const isInLastRow = pane.y === figure.viewports.at(-1)?.pane.y;
    const ownPhase = pinned ? stepPhaseOf(pinned.runState) : phase;
    const legend = ownPhase && legendInPhase(view, ownPhase, style);
    if (!legend || !isInLastRow) continue;
    const { caption = '', entries } = legend;
    const middle = pane.x + pane.width / 2;
    const room = 0.96 * pane.width;
    for (const [index, line] of (widthOf(caption, 0.28) > room ? halves(caption) : [caption]).entries())
      write([[line, style.ink]], middle, figure.height + (0.22 + 0.35 * index) * lineHeight, 0.28, room);
    const keys = entries.map(({ symbol, colours, label }): [string, Colour] => [
      `  ${SYMBOLS[symbol] ?? '■'} ${label}  `,
      colours[0],
    ]);
    write(keys, middle, figure.height + 0.98 * lineHeight, 0.24, room);
  }
}
