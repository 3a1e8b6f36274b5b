/** Under the plots: a row for the samples and a row for the law, each with its symbol and its estimates. */
import type { Rect } from '../../scene/affine.ts';
import { textWidth } from '../../scene/glyphs.ts';
import type { ChartContext } from '../../scene/paragraphs.ts';
import { writePhrase } from '../../scene/phrases.ts';
import { tint } from '../../scene/style.ts';
import type { Chart } from './chart.ts';
import { decimalText, estimateText, sourceText } from './charts/words.ts';
import { drawKeySymbol } from './keySymbols.ts';

/** These lengths are shares of the font size. */
const ROW = 1.45;
const SYMBOL = 1.6;
const COLUMN_GAP = 1.1;

/** The first row is empty where there are no estimates. */
function rowsOf(chart: Chart): string[][] {
  const { estimates, lawName, samples } = chart;
  const source = `${sourceText(chart)}${samples === undefined ? '' : ' ± s.e.'}`;
  return [
    ['', ...estimates.map(({ name }) => name)],
    [source, ...estimates.map(estimateText)],
    ...(lawName ? [[lawName, ...estimates.map(({ predicted }) => decimalText(predicted))]] : []),
  ];
}

export const estimateTableHeight = (chart: Chart): number =>
  (chart.estimates.length > 0 ? rowsOf(chart).length : 1) * ROW;

/** Digits differ in width, and the columns must not twitch as samples come in. */
const steadyWidth = (text: string): number => textWidth(text.replace(/\d/g, '0').replace(/^(?=0\.)/, '-'), 1);

/** The width of each column of the table. For a chart without estimates, the width of each entry of its key. */
function widthsOf(chart: Chart): number[] {
  const [headings, ...rows] = rowsOf(chart);
  if (chart.estimates.length === 0) return rows.map(([name]) => steadyWidth(name) + SYMBOL);
  return headings.map(
    (heading, column) =>
      Math.max(...[heading, ...rows.map((row) => row[column])].map(steadyWidth)) + (column === 0 ? SYMBOL : 0),
  );
}

export const estimateTableWidth = (chart: Chart): number =>
  widthsOf(chart).reduce((sum, width) => sum + width + COLUMN_GAP, -COLUMN_GAP);

export function drawEstimateTable(context: ChartContext, chart: Chart, box: Rect): void {
  const { pen, style, em } = context;
  const [headings, ...rows] = rowsOf(chart);
  const isTable = chart.estimates.length > 0;
  const [widths, total] = [widthsOf(chart), estimateTableWidth(chart)];
  const size = Math.min(0.95 * em, box.width / total);
  const startOf = (column: number): number =>
    box.x +
    (box.width - size * total) / 2 +
    size * widths.slice(0, column).reduce((sum, one) => sum + one + COLUMN_GAP, 0);
  const middleOf = (row: number): number => box.y + (row + 0.5) * ROW * em;

  for (const [index, [name]] of rows.entries()) {
    const [x, y] = isTable ? [startOf(0), middleOf(index + 1)] : [startOf(index), middleOf(0)];
    const sampleSymbol = chart.plots[0].barWidth ? 'bar' : 'dot';
    drawKeySymbol(context, index > 0 ? 'curve' : sampleSymbol, x, y, size);
    writePhrase(pen, x + SYMBOL * size, y, size, name, style.ink);
  }
  for (const [row, [, ...cells]] of [headings, ...rows].entries()) {
    for (const [index, cell] of cells.entries()) {
      const x = startOf(index + 1) + (size * widths[index + 1]) / 2;
      pen.text(x, middleOf(row), size, cell, row === 0 ? tint(style, 0.72) : style.ink);
    }
  }
}
