/** What a ring draws: the jumping tops with their new sides, and the marks of the particles that take part. */

import type { Particle } from '../../../math/engine/particles.ts';
import type { Tile } from '../../../math/engine/tiles.ts';
import { CLEAR, fade, WHITE } from '../../scene/colour.ts';
import { drawMark, markOfFate } from '../../scene/marks.ts';
import type { Pen } from '../../scene/pen.ts';
import type { ParticleSymbols, Scene } from '../../scene/scene.ts';
import { drawArrow } from '../../scene/strokes.ts';
import { strokeWidth } from '../../scene/zoom.ts';
import { drawTile, tileTransform } from '../../views/tiling/movingTile.ts';
import type { RingMotion } from './motion.ts';

/** In CSS pixels. The halo has to be found at a glance among thousands of particles. */
const MIN_HALO_RADIUS = 8;

const oldSiteOf = ({ before }: RingMotion, { boundary, line }: Particle): number =>
  before.lineHeights(boundary, line, 1)[0];

const pixelOf = ({ projection }: Scene, motion: RingMotion, { boundary, line }: Particle): [number, number] =>
  projection.point(boundary, motion.lineHeights(boundary, line, 1)[0]);

/** A jump adds a stick of cubes, with a blue side at its end and a red one along each cube. */
export function drawRingTiles(pen: Pen, scene: Scene, motion: RingMotion): void {
  const { ring, progress, particles } = motion;
  if (!ring?.jumps || progress % 1 === 0) return;
  const site = oldSiteOf(motion, ring.particle);
  const sides: Tile[] = [
    { colour: 'blue', column: ring.particle.boundary - 1, height: site + 1 },
    ...particles.map(({ boundary }): Tile => ({ colour: 'red', column: boundary, height: site })),
  ];
  const { columns } = scene.layout;
  for (const side of sides) if (side.column < columns) drawTile(pen, scene, side, tileTransform(scene, side), progress);
  // The last level's tops lie outside the region.
  for (const { boundary } of particles.filter((particle) => particle.boundary < columns)) {
    const top: Tile = { colour: 'black', column: boundary - 1, height: site };
    drawTile(pen, scene, top, tileTransform(scene, top, { ...top, height: site + 1 }, progress));
  }
}

/** A tie to the particle that blocks, or an arrow from where each particle stood. Call before drawing the particles. */
export function drawRingTrails(pen: Pen, scene: Scene, motion: RingMotion, { radius }: ParticleSymbols): void {
  const { ring, marking } = motion;
  if (!ring) return;
  const { style, projection } = scene;
  if (ring.jumps === 0) {
    const { boundary, line } = ring.particle;
    const ends = [ring.particle, { boundary: boundary - 1, line: line - 1 }].flatMap((end) =>
      pixelOf(scene, motion, end),
    );
    pen.path(ends, { colour: fade(style.blocked, marking), width: strokeWidth(scene, 0.1, 5) });
    return;
  }
  const site = oldSiteOf(motion, ring.particle);
  for (const [index, particle] of motion.particles.entries()) {
    const [x, y] = projection.point(particle.boundary, site);
    const [nowX, nowY] = pixelOf(scene, motion, particle);
    const t = 1 - (1.25 * radius) / Math.hypot(nowX - x, nowY - y);
    const stroke = {
      colour: fade(index === 0 ? style.free : style.pushed, marking),
      width: strokeWidth(scene, 0.06, 3),
    };
    if (t > 0) drawArrow(pen, [x, y, t * (nowX - x), t * (nowY - y)], 0.45 * radius, stroke);
  }
}

export function drawRingFates(pen: Pen, scene: Scene, motion: RingMotion, { radius, upward }: ParticleSymbols): void {
  const { style, pixelRatio } = scene;
  const opacity = motion.marking;
  for (const [index, particle] of motion.particles.entries()) {
    const [x, y] = pixelOf(scene, motion, particle);
    const mark = markOfFate(motion.fateOf(particle) ?? 'jumps');
    if (index === 0) {
      const haloRadius = Math.max(2.2 * radius, MIN_HALO_RADIUS * pixelRatio);
      pen.disc(x, y, haloRadius, CLEAR, { colour: fade(WHITE, opacity), width: 4.5 * pixelRatio });
      pen.disc(x, y, haloRadius, CLEAR, { colour: fade(style[mark], opacity), width: 2.5 * pixelRatio });
    }
    drawMark(pen, style, mark, { x, y, radius, upward, opacity });
  }
}
