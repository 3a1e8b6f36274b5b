/** Lays a chart out in a pane. The chart's words are part of the picture, so an exported chart can be read alone. */

import { clamp } from '../../../common/scalars.ts';
import { inflate, type Rect } from '../../scene/affine.ts';
import type { Colour } from '../../scene/colour.ts';
import { canWrite } from '../../scene/glyphs.ts';
import type { Pen } from '../../scene/pen.ts';
import { wrapPhrase } from '../../scene/phrases.ts';
import { type Style, tint } from '../../scene/style.ts';
import { blankPane, type View, type Viewport } from '../view.ts';
import type { Chart } from './chart.ts';
import { chartIn } from './chartData.ts';
import { drawEstimateTable, estimateTableHeight, estimateTableWidth } from './estimateTable.ts';
import { type ChartContext, drawPlot, footOf, minHeightOf } from './plot.ts';

/** The range of the font size in CSS pixels, and how many font sizes should fit across and down a pane. */
const FONT = { min: 10, max: 20, across: 40, down: 36 };
const LINE_HEIGHT = 1.35;
/** A table is left out if it would need a font smaller than this share of the normal one. */
const MIN_TABLE_FONT_SCALE = 0.8;

interface Paragraph {
  readonly lines: readonly string[];
  readonly size: number;
  readonly colour: Colour;
}

const heightOf = ({ lines, size }: Paragraph): number => lines.length * LINE_HEIGHT * size;

function paragraphOf(text: string, size: number, colour: Colour, room: number): Paragraph {
  const writable = [...text].map((sign) => (canWrite(sign) ? sign : '?')).join('');
  return { lines: wrapPhrase(writable, size, room), size, colour };
}

function write({ pen }: ChartContext, { lines, size, colour }: Paragraph, middle: number, top: number): void {
  for (const [index, line] of lines.entries())
    pen.text(middle, top + (index + 0.5) * LINE_HEIGHT * size, size, line, colour);
}

/** The plots get frames of equal height. */
function drawPlots(context: ChartContext, { plots }: Chart, box: Rect): void {
  const feet = plots.map((plot) => (context.style.hasAxes ? footOf(plot) * context.em : 0));
  const each = (box.height - feet.reduce((sum, foot) => sum + foot, 0)) / plots.length;
  let { y } = box;
  for (const [index, plot] of plots.entries()) {
    drawPlot(context, plot, { ...box, y, height: each + feet[index] });
    y += each + feet[index];
  }
}

function drawChart(context: ChartContext, chart: Chart, pane: Rect): void {
  const { style, em } = context;
  const box = inflate({ ...pane, y: pane.y - 0.5 * em, height: pane.height + em }, -0.9 * em);
  const middle = box.x + box.width / 2;
  const muted = tint(style, 0.72);
  if (chart.plots.length === 0) {
    const message = paragraphOf(chart.remark, 1.1 * em, muted, Math.min(box.width, 32 * em));
    write(context, message, middle, box.y + (box.height - heightOf(message)) / 2);
    return;
  }
  if (!style.hasAxes) {
    drawPlots(context, chart, box);
    return;
  }
  const title = paragraphOf(chart.title, 1.1 * em, style.ink, box.width);
  const keyAlone = { ...chart, estimates: [] };
  const minPlotsHeight = chart.plots.reduce((sum, plot) => sum + minHeightOf(plot), 0);
  let spare = box.height - heightOf(title) - (minPlotsHeight + estimateTableHeight(keyAlone)) * em;
  const findsRoom = (height: number): boolean => {
    if (height > spare) return false;
    spare -= height;
    return true;
  };
  const ifRoom = (text: string, otherwise: string[] = []): Paragraph => {
    const paragraph = paragraphOf(text, 0.9 * em, muted, box.width);
    return findsRoom(heightOf(paragraph)) ? paragraph : { ...paragraph, lines: otherwise };
  };
  // The parts ask for room in order of importance. The reason for a missing curve comes first.
  const whyNoLaw = chart.lawName ? undefined : ifRoom(chart.remark, ['No curve. Enlarge to see why.']);
  const tableHeight = (estimateTableHeight(chart) - estimateTableHeight(keyAlone)) * em;
  const keyed =
    box.width >= MIN_TABLE_FONT_SCALE * em * estimateTableWidth(chart) && findsRoom(tableHeight) ? chart : keyAlone;
  const remark = whyNoLaw ?? ifRoom(chart.remark);
  const subject = ifRoom(chart.subject);
  const gap = findsRoom(4 * em) ? 0.4 * em : 0;

  const plotsTop = box.y + heightOf(title) + heightOf(subject);
  const remarkTop = box.y + box.height - heightOf(remark);
  const tableTop = remarkTop - estimateTableHeight(keyed) * em - gap;
  write(context, title, middle, box.y);
  write(context, subject, middle, box.y + heightOf(title));
  drawPlots(context, chart, { ...box, y: plotsTop, height: tableTop - plotsTop - gap });
  drawEstimateTable(context, keyed, { ...box, y: tableTop });
  write(context, remark, middle, remarkTop);
}

export function drawChartPane(pen: Pen, chart: Chart, { pane, pixelRatio }: Viewport, style: Style): void {
  const fitting = Math.min(pane.width / FONT.across, pane.height / FONT.down);
  drawChart({ pen, style, em: clamp(fitting, FONT.min * pixelRatio, FONT.max * pixelRatio) }, chart, pane);
}

export const statisticsParts: Partial<View> = {
  prepare(viewport, { viewData }, style) {
    const chart = chartIn(viewData?.statistics);
    return { ...blankPane(viewport), draw: (pen) => chart && drawChartPane(pen, chart, viewport, style) };
  },
};
