/** Lays the chart of every tiling out in a pane: its title, the cards, their key and the fit. */

import { tilingKey } from '../../../math/measurement/probes.ts';
import { rowsUpTo } from '../../../math/theory/particleRows.ts';
import { contains, cornersOf, inflate, middleOf } from '../../scene/affine.ts';
import { CLEAR, type Colour, fade } from '../../scene/colour.ts';
import {
  type ChartContext,
  type Paragraph,
  paragraphHeight,
  paragraphOf,
  writeParagraph,
} from '../../scene/paragraphs.ts';
import type { RunState } from '../../scene/scene.ts';
import { tint } from '../../scene/style.ts';
import type { PreparedPane } from '../pane.ts';
import { blankPane, type Viewport } from '../view.ts';
import { type Chart, isUniform, type TilingLaw } from './chart.ts';
import { barSentences, fitSentence, sourceText, weightSentence } from './charts/words.ts';
import { drawKey, frameStroke, type KeyEntry } from './key.ts';
import { cardGrid, cardRegionOf, drawCards } from './lawCards.ts';

/** The index of the tiling that is on the screen, or -1. */
function shownIndex({ sample: { field } }: RunState, law: TilingLaw): number {
  const { columns, step } = field.layout;
  if (step !== law.step || columns !== law.bars[0].rows.length - 1) return -1;
  const key = tilingKey(rowsUpTo(field, columns));
  return law.bars.findIndex(({ rows }) => tilingKey(rows) === key);
}

const keyOfCard = (index: number): string => `tiling ${index}`;

export function lawPane(
  viewport: Viewport,
  runState: RunState,
  { style, em }: Omit<ChartContext, 'pen'>,
  chart: Chart,
  law: TilingLaw,
): PreparedPane {
  const box = inflate(viewport.pane, -0.4 * em);
  const { samples = 0 } = chart;
  const muted = tint(style, 0.72);
  const paragraph = (text: string, size: number, colour: Colour): Paragraph =>
    paragraphOf(style.hasAxes ? text : '', size, colour, box.width);
  const title = paragraph(chart.title, 1.1 * em, style.ink);
  const rule = paragraph(box.height > 24 * em && !isUniform(law) ? weightSentence(law) : '', 0.9 * em, muted);
  const subject = paragraph(box.height > 30 * em ? chart.subject : '', 0.9 * em, muted);
  const fit = paragraph(chart.remark, 0.95 * em, style.ink);
  const head = paragraphHeight(title) + paragraphHeight(rule) + paragraphHeight(subject);
  // The fit's room does not depend on its digits, so the cards stay put.
  const fitHeight = paragraphHeight(paragraph(fitSentence('0.000000', '0.000000'), fit.size, fit.colour));
  const keyHeight = style.hasAxes ? 1.6 * em : 0;
  const cardsBox = { ...box, y: box.y + head, height: box.height - head - keyHeight - fitHeight };
  const region = cardRegionOf(law, style);
  const { bounds } = region;
  const grid = cardGrid(law.bars.length, bounds.width / bounds.height, cardsBox, em, style.hasAxes && !isUniform(law));
  return {
    ...blankPane(viewport),
    draw(pen) {
      if (grid.height <= 0) return;
      const context = { pen, style, em };
      const [middle] = middleOf(box);
      const shown = shownIndex(runState, law);
      const pointed = grid.cards.find((_, index) => keyOfCard(index) === runState.target?.part?.key);
      if (pointed) pen.quad(cornersOf(pointed).flat(), fade(style.pointed, 0.12));
      if (shown >= 0) pen.quad(cornersOf(inflate(grid.cards[shown], -0.07 * em)).flat(), CLEAR, frameStroke(context));
      drawCards(context, law, samples, grid, region);
      if (!style.hasAxes) return;
      writeParagraph(pen, title, middle, box.y);
      writeParagraph(pen, subject, middle, box.y + paragraphHeight(title));
      writeParagraph(pen, rule, middle, box.y + head - paragraphHeight(rule));
      const key: KeyEntry[] = [
        ['bar', `frequency in ${sourceText(chart)}`],
        ['curve', 'exact chance'],
      ];
      if (shown >= 0) key.push(['frame', 'this run’s tiling']);
      drawKey(context, key, { ...box, y: cardsBox.y + cardsBox.height, height: keyHeight });
      writeParagraph(pen, fit, middle, box.y + box.height - fitHeight);
    },
    pick(x, y) {
      const index = grid.cards.findIndex((card) => contains(card, [x, y]));
      return index < 0 ? undefined : { part: { key: keyOfCard(index), sentences: barSentences(index, law, samples) } };
    },
    pointables: () => grid.cards.map(middleOf),
  };
}
