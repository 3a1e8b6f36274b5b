/** The tiles that a polygon's link adds: first the tops, which are the new particles, and then the sides. */

import { tilesOf, tileValue } from '../../../math/engine/tiles.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import { drawTile, tileTransform } from './movingTile.ts';

export function drawLinkTiles(pen: Pen, scene: Scene): void {
  const { link, state, projection } = scene;
  if (!link) return;
  const { after, level } = link.step;
  for (const tile of tilesOf(after, { ...projection.patch(), lastColumn: level })) {
    if (tileValue(state, tile) === 1) continue;
    drawTile(pen, scene, tile, tileTransform(scene, tile), link.done(tile.colour === 'black' ? 'land' : 'settle'));
  }
}
