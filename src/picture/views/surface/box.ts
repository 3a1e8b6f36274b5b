/** The box in which a polygon's cubes are stacked. Lengths count cubes, with X and Y as in cubes.ts. */

import type { TileColour } from '../../../math/engine/colours.ts';
import type { TopRow } from '../../../math/engine/topRow.ts';
import type { Corner } from './terrain.ts';

/** A wall as high as the row has gaps, with the stack on its right. Where no cube hides it, the tiling shows its tiles. */
export interface BoxWall {
  readonly from: Corner;
  readonly to: Corner;
  readonly colour: TileColour;
}

/** The floor, as a rectangle in front of the forced columns of each run but the lowest. The highest run comes first. */
export function floorRectangles({ runs, particles }: TopRow): Corner[][] {
  let end = 0;
  return runs
    .slice(1)
    .reverse()
    .map(([first, afterLast]) => {
      const start = end;
      end += afterLast - first;
      return [
        [start, 0],
        [end, 0],
        [end, particles - end],
        [start, particles - end],
      ];
    });
}

/** The two back walls. The forced columns of a middle run stand in the box as a step, and are their own wall. */
export function boxWalls(topRow: TopRow): BoxWall[] {
  const [back] = floorRectangles(topRow);
  if (!back) return [];
  return [
    { from: back[0], to: back[3], colour: 'red' },
    { from: back[3], to: back[2], colour: 'blue' },
  ];
}
