/** The exact chance of each kind of tile: all kinds blended, or one on a colour scale. */

import { tilePlaces, tileValue } from '../../model/tiles.ts';
import type { Chances } from '../../theory/chances.ts';
import { dimerOf } from '../cells.ts';
import { type Colour, fade } from '../colour.ts';
import type { Look, TileColours } from '../look.ts';
import { drawTag, nearness, tileOutline } from '../marks.ts';
import { drawCurve } from '../overlays.ts';
import type { Pen } from '../pen.ts';
import type { Scene, View } from '../view.ts';
import { COLOUR_BAR_HEIGHT, drawColourBar } from './colourBar.ts';
import { drawTargetTile, region } from './region.ts';

/** Colours whose blend has the chance of one kind in its red channel. */
function indicator({ kind }: Look): TileColours {
  const of = (colour: string): Colour => [colour === kind ? 255 : 0, 0, 0, 1];
  const [red, blue] = [of('red'), of('blue')];
  return { red, blue, paleRed: red, paleBlue: blue, yellow: of('yellow'), green: of('green'), black: of('black') };
}

/** Each tile's chance, written across the side that it would cover. */
function drawChances(pen: Pen, scene: Scene, chances: Chances): void {
  const { layout, look, projection, ratio } = scene;
  const strength = nearness(scene, look.kind === 'all' ? 64 : 40);
  for (const tile of strength > 0 ? tilePlaces(layout, projection.patch()) : []) {
    if (look.kind !== 'all' && look.kind !== tile.colour) continue;
    const [x0, y0, x1, y1] = projection.points(dimerOf(layout, tile));
    const label = tileValue(chances, tile)
      .toFixed(2)
      .replace(/^0|\.00$/, '');
    drawTag(pen, look, [(x0 + x1) / 2, (y0 + y1) / 2], 11 * ratio, label, strength);
  }
}

export const probabilities: View = {
  ...region,
  moves: false,
  footer: ({ kind }) => (kind === 'all' ? 0 : COLOUR_BAR_HEIGHT),
  backdrop(scene) {
    const { chances, look } = scene;
    const edge = tileOutline(scene);
    const outline = edge && { ...edge, colour: fade(edge.colour, 0.3) };
    const colouring = look.kind === 'all' ? { colours: look.tiles } : { colours: indicator(look), ramp: look.evenRamp };
    return chances && { type: 'tiles', source: chances, outline, ...colouring };
  },
  draw(pen, scene) {
    if (!scene.chances) return;
    drawCurve(pen, scene, true);
    drawTargetTile(pen, scene);
    drawChances(pen, scene, scene.chances.field);
    if (scene.look.kind !== 'all') drawColourBar(pen, scene, scene.look.evenRamp, [0, 1]);
  },
};
