/** Tells the particles that are tiles of a polygon from those outside it: the top row, and what that row forces. */

import { heightsInside, runsInclude } from '../../../math/engine/inside.ts';
import type { Layout } from '../../../math/engine/layout.ts';
import { visibleBoundaries, visibleLines } from '../../scene/lines.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';

export const hasParticlesOutside = ({ outline, isEmptyOutside }: Layout): boolean =>
  Boolean(outline) && !isEmptyOutside;

export const showsLozenges = ({ style, layout }: Scene): boolean =>
  Boolean(style.overlays.lozenges) && hasParticlesOutside(layout);

/** Each particle inside the polygon as its lozenge, and the others as dots. */
export function drawAsLozenges(pen: Pen, scene: Scene, radius: number): void {
  const { layout, style, projection, state } = scene;
  const patch = projection.patch();
  const [across, up] = [1.65 * radius, 0.95 * radius];
  const stroke = { colour: style.x, width: Math.max(scene.hairline, 0.15 * radius) };
  for (const boundary of visibleBoundaries(scene, layout.lastBoundary)) {
    const inside = heightsInside(layout, boundary - 1, 'black');
    const [first, end] = visibleLines(scene, boundary, patch.heightsAt(boundary));
    for (const height of end > first ? state.lineHeights(boundary, first, end - first) : []) {
      const [x, y] = projection.point(boundary, height);
      if (runsInclude(inside, height))
        pen.quad([x - across, y, x, y - up, x + across, y, x, y + up], style.tiles.black, stroke);
      else pen.disc(x, y, radius, style.x);
    }
  }
}
