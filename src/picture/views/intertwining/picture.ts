/** Lays the square out in a pane. Its words are part of the picture, so an exported square can be read alone. */

import { clamp } from '../../../common/scalars.ts';
import type { State } from '../../../math/engine/state.ts';
import type { Rect } from '../../scene/affine.ts';
import { contains, inflate, middleOf } from '../../scene/affine.ts';
import type { Paragraph } from '../../scene/paragraphs.ts';
import { paragraphHeight, paragraphOf, writeMessage, writeParagraph } from '../../scene/paragraphs.ts';
import type { Style } from '../../scene/style.ts';
import type { Legend, LegendEntry, View } from '../view.ts';
import { blankPane } from '../view.ts';
import { actualColour, arrowParts, drawFrame, routeColour, writeEquation } from './frame.ts';
import { outcomeContent } from './outcomes.ts';
import { siteContent } from './sites.ts';
import type { Square } from './square.ts';
import { FIRST_ARROWS, squareOf } from './square.ts';
import { ROUTE_NAMES } from './words.ts';

/** The range of the font size in CSS pixels, and how many font sizes should fit across and down a pane. */
const FONT = { min: 9.5, max: 22, across: 42, down: 34 };
/** In font sizes: the equation and the sentence under it, and the margins in which paths pass the boxes. */
const EQUATION_HEIGHT = 1.9;
const SIDE_MARGIN = 1.2;

function verdict(agrees: boolean, showsSites: boolean): string {
  if (!agrees) return 'The two routes disagree, which is a fault in Interlace.';
  return showsSites
    ? 'The outcomes are too many to draw. Both routes give each site the same chance of a particle.'
    : 'Both routes give every outcome the same chance.';
}

function legendOf({ actual }: Square, { layout }: State, style: Style, showsSites: boolean): Legend {
  const routes = FIRST_ARROWS.map(
    (first): LegendEntry => ({
      symbol: 'tile',
      colours: [routeColour(style, first)],
      label: ROUTE_NAMES[first].toLowerCase(),
    }),
  );
  const hasEnded = layout.step === layout.model.steps;
  const advice = showsSites
    ? 'For single outcomes, go back to an early step or choose a lower level'
    : 'Point at an outcome for its paths, or at an arrow for its formula';
  return {
    entries: [
      ...routes,
      { symbol: 'tile', colours: [actualColour(style)], label: actual.far ? 'what this run does' : 'this run now' },
    ],
    note: hasEnded ? 'The run ends at this step' : undefined,
    advice,
  };
}

export const intertwiningParts: Partial<View> = {
  prepare(viewport, runState, style) {
    const { pane, pixelRatio } = viewport;
    const em = clamp(
      Math.min(pane.width / FONT.across, pane.height / FONT.down),
      FONT.min * pixelRatio,
      FONT.max * pixelRatio,
    );
    const square = squareOf(runState, style.level);
    if (typeof square === 'string')
      return {
        ...blankPane(viewport),
        legend: () => ({ entries: [], description: square }),
        draw: (pen) => writeMessage(pen, square, inflate(pane, -em), em, style),
      };

    const width = pane.width - 2 * SIDE_MARGIN * em;
    const areaUnder = (heading: Paragraph): Rect => {
      const head = EQUATION_HEIGHT * em + paragraphHeight(heading) + 0.3 * em;
      return { x: pane.x + SIDE_MARGIN * em, y: pane.y + head, width, height: pane.height - head - 0.3 * em };
    };
    const headingOf = (agrees: boolean, showsSites: boolean): Paragraph =>
      paragraphOf(verdict(agrees, showsSites), 0.95 * em, style.ink, width);
    const outcomes = outcomeContent(square, areaUnder(headingOf(true, false)), em);
    const content = outcomes ?? siteContent(square, areaUnder(headingOf(true, true)), em);
    const parts = [...arrowParts(square, content.boxes), ...content.parts];
    return {
      ...blankPane(viewport),

      draw(pen) {
        const context = { pen, style, em };
        const pointed = runState.target?.part?.key;
        const [middle] = middleOf(pane);
        writeEquation(context, square.n, [middle, pane.y + 0.5 * EQUATION_HEIGHT * em]);
        writeParagraph(pen, headingOf(content.agrees, !outcomes), middle, pane.y + EQUATION_HEIGHT * em);
        drawFrame(context, square, content.boxes, pointed);
        content.draw(context, pointed);
      },
      pick(x, y) {
        const part = parts.find(({ box }) => contains(box, [x, y]));
        return part && { part: { key: part.key, sentences: part.sentences() } };
      },
      pointables: () => parts.map(({ box }) => middleOf(box)),
      legend: () => ({
        ...legendOf(square, runState.sample.field, style, !outcomes),
        description: `Level ${square.n}. ${verdict(content.agrees, !outcomes)}`,
      }),
    };
  },
};
