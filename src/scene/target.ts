/** Finding the counterparts of what is pointed at. */
import type { State } from '../model/state.ts';
import { type Tile, tileValue } from '../model/tiles.ts';
import { cellsOf } from './cells.ts';
import type { Target } from './scene.ts';

/** A blue tile is a climb that ends at a particle; a yellow or green one leaves from a particle; a black one is one. */
export function targetOfTile(state: State, tile: Tile | undefined): Target | undefined {
  if (!tile || tile.colour === 'red') return tile && { tile };
  const boundary = state.layout.isLevel(tile.column) ? tile.column + 1 : tile.column;
  let { height } = tile;
  while (tile.colour === 'blue' && state.valueAt(tile.column, true, height + 1) === 1) height++;
  return { tile, particle: { boundary, height } };
}

export function targetOfParticle(state: State, boundary: number, height: number): Target | undefined {
  const { layout } = state;
  if (boundary < 1 || boundary > layout.lastBoundary || !state.hasParticle(boundary, height)) return undefined;
  const tiles = cellsOf(layout, boundary, height).flatMap(({ sides }) => sides.map(({ tile }) => tile));
  const tile = boundary > layout.columns ? undefined : tiles.find((candidate) => tileValue(state, candidate) === 1);
  return { tile, particle: { boundary, height } };
}

/** The number of the line through a target; the top line is 0. */
export const lineOf = (state: State, { particle }: Target): number | undefined =>
  particle && state.linesAbove(particle.boundary, particle.height)[0] - 1;
