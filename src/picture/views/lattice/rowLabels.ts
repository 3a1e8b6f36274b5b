/**
 * The labels of the rows of particles. Where every row has room for a label and a step can be followed, the labels are
 * the paper's letters, such as x², which the captions use. Elsewhere they are the numbers of some levels.
 */

import { niceStride } from '../../../common/scalars.ts';
import { boundaryPeriod } from '../../../math/engine/vertices.ts';
import { fade } from '../../scene/colour.ts';
import { textWidth } from '../../scene/glyphs.ts';
import type { Pen } from '../../scene/pen.ts';
import { rowNameParts } from '../../scene/rowNames.ts';
import type { Scene } from '../../scene/scene.ts';
import { tint } from '../../scene/style.ts';
import { axisColour, drawBacking, drawLabel, ticks } from './axes.ts';
import { rowOpacity } from './dots.ts';

const INDEX_FRACTION = 0.72;
/** Two levels' numbers lie at least this many times the room of a label apart. */
const NUMBER_SPACING = 1.4;
/** More letters than this are legible only with some room between them. */
const [FEW_ROWS, MANY_LETTERS_SPACING] = [16, 1.5];

export interface RowLabels {
  /** Whether the labels are numbers, which need the title "level". */
  readonly areLevels: boolean;
  /** The boundaries from `first` to `last` that get a label. */
  rowsBetween(first: number, last: number): number[];
  widthOf(row: number): number;
  /** Centred on a point. */
  draw(pen: Pen, row: number, at: readonly number[]): void;
}

export function letterWidth({ layout }: Scene, row: number, size: number): number {
  const [letter, index] = rowNameParts(layout, row);
  return textWidth(letter, size) + textWidth(index, INDEX_FRACTION * size);
}

const letterLabels = (scene: Scene, size: number): RowLabels => ({
  areLevels: false,
  rowsBetween: (first, last) => ticks(Math.max(1, first), Math.min(scene.layout.lastBoundary, last), 1),
  widthOf: (row) => letterWidth(scene, row, size),
  draw(pen, row, [x, y]) {
    const [letter, index] = rowNameParts(scene.layout, row);
    const half = letterWidth(scene, row, size) / 2;
    const opacity = rowOpacity(scene, row);
    const colour = fade(tint(scene.style, letter === 'x' ? 0.82 : 0.72), opacity);
    const indexSize = INDEX_FRACTION * size;
    drawBacking(pen, scene, [x, y], size, 2 * half, opacity);
    pen.text(x - half + textWidth(letter, size) / 2, y, size, letter, colour);
    pen.text(x + half - textWidth(index, indexSize) / 2, y - 0.3 * size, indexSize, index, colour);
  },
});

function levelLabels(scene: Scene, size: number, room: number): RowLabels {
  const { layout, projection } = scene;
  const period = boundaryPeriod(layout);
  // Each period ends with its row of x, or with a beta column after that row.
  const beforeEnd = layout.isLevel(period - 1) ? 0 : 1;
  const stride = niceStride((NUMBER_SPACING * room) / projection.columnWidth / period);
  const textOf = (row: number): string => String(layout.levelsLeft(row));
  return {
    areLevels: true,
    rowsBetween(first, last) {
      const [low, high] = [Math.max(1, first), Math.min(layout.lastBoundary, last)];
      const rowsAt = (periods: number): number[] =>
        ticks((low + beforeEnd) / period, (high + beforeEnd) / period, periods).map((at) => at * period - beforeEnd);
      const spaced = rowsAt(stride);
      // A narrow picture may contain no round level. A single label cannot overlap a neighbour.
      return spaced.length > 0 ? spaced : rowsAt(niceStride(stride / 4)).slice(-1);
    },
    widthOf: (row) => textWidth(textOf(row), size),
    draw: (pen, row, at) =>
      drawLabel(pen, scene, at, size, textOf(row), fade(axisColour(scene), rowOpacity(scene, row))),
  };
}

/** `room` is what a letter needs along the axis, in pixels. */
export function rowLabels(scene: Scene, size: number, room: number): RowLabels {
  const spacing = scene.layout.lastBoundary > FEW_ROWS ? MANY_LETTERS_SPACING : 1;
  const showsLetters = scene.followable && scene.projection.columnWidth >= spacing * room;
  return showsLetters ? letterLabels(scene, size) : levelLabels(scene, size, room);
}
