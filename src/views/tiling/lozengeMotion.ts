/** The sequential chain has no shuffle. The tops of its cubes are the particles, and the sides follow them. */
import { type Tile, tilesOf, tileValue } from '../../model/tiles.ts';
import type { Motion } from '../../scene/motion.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import { drawFates, drawTiesAndTrails } from '../lattice/moveMarks.ts';
import { drawTile, placing } from './movingTile.ts';

export function drawLozengeStep(pen: Pen, scene: Scene, motion: Motion): void {
  const { shuffle } = motion;
  const { style, projection } = scene;
  const moved = (tile: Tile): number => motion.doneAtLevel('coins', tile.column + 1);
  // The sides pale, so that the level whose turn it is stands out.
  const waiting = motion.done('holes') * (1 - motion.done('settle')) * motion.emphasis;
  const paled = (tile: Tile): number => 0.45 * Math.max(0, waiting - motion.marked(tile.column + 1));
  const old = [...tilesOf(shuffle.before, projection.patch())];
  for (const tile of old.filter(({ colour }) => colour !== 'black')) {
    const opacity = tileValue(shuffle.after, tile) === 1 ? 1 : 1 - moved(tile) ** 2;
    drawTile(pen, scene, tile, placing(scene, tile), opacity, paled(tile));
  }
  for (const tile of tilesOf(shuffle.after, projection.patch())) {
    const isNew = tile.colour !== 'black' && tileValue(shuffle.before, tile) === 0;
    if (isNew) drawTile(pen, scene, tile, placing(scene, tile), moved(tile), paled(tile));
  }
  for (const tile of old.filter(({ colour }) => colour === 'black')) {
    const fate = shuffle.fate(tile.column + 1, tile.height);
    const to = fate === 'pushed' || fate === 'jumps' ? { ...tile, height: tile.height + 1 } : tile;
    drawTile(pen, scene, tile, placing(scene, tile, to, moved(tile)), 1, paled(tile));
  }
  const symbols = { radius: 0.22 * projection.unit, upward: style.turn < 90 };
  drawTiesAndTrails(pen, scene, symbols);
  drawFates(pen, scene, symbols);
}
