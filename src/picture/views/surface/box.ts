/** The box in which a polygon's cubes are stacked. Lengths count cubes, with X, Y and Z as in cubes.ts. */

import type { TileColour } from '../../../math/engine/colours.ts';
import type { TopRow } from '../../../math/engine/topRow.ts';
import type { Corner } from './terrain.ts';

/** An upright wall that has the stack on its right. Where no cube hides it, the tiling shows it as tiles. */
export interface BoxWall {
  readonly from: Corner;
  readonly to: Corner;
  readonly height: number;
  readonly colour: TileColour;
}

/** A red wall along X = 0, and a blue wall for each run but the lowest, as high as that run's columns. */
export function boxWalls({ runs, particles, gaps }: TopRow): BoxWall[] {
  const walls: BoxWall[] = [];
  let x = 0;
  for (const [start, end] of runs.slice(1).reverse()) {
    const y = particles - x - (end - start);
    if (x === 0) walls.push({ from: [0, 0], to: [0, y], height: gaps, colour: 'red' });
    walls.push({ from: [x, y], to: [x + end - start, y], height: end + x, colour: 'blue' });
    x += end - start;
  }
  return walls;
}

/** The floor, as a rectangle in front of each blue wall. */
export const floorRectangles = (topRow: TopRow): Corner[][] =>
  boxWalls(topRow)
    .filter(({ colour }) => colour === 'blue')
    .map(({ from, to }) => [[from[0], 0], [to[0], 0], to, from]);
