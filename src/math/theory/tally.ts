/** What a sample holds, counted a column at a time. */
import { countBits } from '../engine/bits.ts';
import type { State } from '../engine/state.ts';
import type { Tally } from '../engine/theory.ts';
import { colourOf } from '../engine/tiles.ts';

export function tally(state: State): Tally {
  const { layout } = state;
  const counts = { red: 0, blue: 0, yellow: 0, green: 0, black: 0 };
  const blueByLevel: number[] = [];
  let area = 0;
  for (let column = 0; column < layout.columns; column++) {
    const isLevel = layout.isLevel(column);
    const drops = countBits(state.row(column, true));
    counts[colourOf(layout, column, true)] += drops;
    counts[colourOf(layout, column, false)] +=
      (isLevel ? layout.betasRight(column) : layout.levelsLeft(column)) - drops;
    if (layout.hasBlackTiles(column + 1)) counts.black += layout.levelsLeft(column + 1);
    if (isLevel) blueByLevel.push(drops);
    area += (isLevel ? drops : -drops) * (layout.columns - 1 - column);
  }
  return {
    step: layout.step,
    counts,
    blueByLevel,
    area,
    lastParticles: () => state.particles(layout.columns),
    row: (column, drops) => state.row(column, drops),
  };
}
