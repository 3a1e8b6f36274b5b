/** The interlacing array: one row for each boundary, lowest level at the bottom, each shifted by half a site. */
import { nearest } from '../../scene/cells.ts';
import type { Colour } from '../../scene/colour.ts';
import { fade, mix } from '../../scene/colour.ts';
import { textWidth } from '../../scene/glyphs.ts';
import { boundariesInSight, heightsOf, linesInSight } from '../../scene/lines.ts';
import { stretchOf } from '../../scene/longRuns.ts';
import { nameOf, nearness, strokeWidth } from '../../scene/marks.ts';
import { drawCurve, drawTasepEdge } from '../../scene/overlays.ts';
import type { Pen } from '../../scene/pen.ts';
import { levelShare } from '../../scene/projection.ts';
import { lerp } from '../../scene/scalars.ts';
import type { Scene } from '../../scene/scene.ts';
import { tint } from '../../scene/style.ts';
import { targetOfParticle } from '../../scene/target.ts';
import { densityBackdrop, drawDots, drawWaitingLevels, presence } from '../lattice/dots.ts';
import type { LatticePicture } from '../lattice/picture.ts';
import { drawLocator } from '../lattice/region.ts';
import { drawTasepTrack, TRACK_HEIGHT } from './tasepTrack.ts';

/** The empty sites, and a thread from each particle to the two of the next level that it lies between. */
function drawInterlacing(pen: Pen, scene: Scene, strength: number): void {
  const { layout, style, projection } = scene;
  const patch = projection.patch();
  const width = strokeWidth(scene, 0.035, 2);
  for (const boundary of boundariesInSight(scene, layout.lastBoundary)) {
    const [low, high] = patch.heightsAt(boundary);
    const site = fade(tint(style, 0.3), strength * presence(scene, boundary));
    const top = boundary > 0 ? Math.min(high, layout.betasRight(boundary) - 1) : -Infinity;
    for (let height = Math.max(low, -layout.levelsLeft(boundary)); height <= top; height++) {
      pen.disc(...projection.point(boundary, height), 1.3 * width, site);
    }
    const [first, end] = linesInSight(scene, boundary, [low, high]);
    if (end <= first || boundary === layout.lastBoundary) continue;
    const interlaces = layout.isLevel(boundary);
    const colour = fade(tint(style, 0.36), strength * presence(scene, boundary + 1));
    const stroke = { colour, width, dash: interlaces ? undefined : 2.5 * width };
    const here = heightsOf(scene, boundary, first, end - first);
    const next = heightsOf(scene, boundary + 1, first, end - first + 1);
    for (let line = 0; line < end - first; line++) {
      const lower = interlaces ? [boundary + 1, next[line + 1]] : [];
      pen.path(projection.points([...lower, boundary, here[line], boundary + 1, next[line]]), stroke);
    }
  }
}

function drawRowNames(pen: Pen, scene: Scene, strength: number): void {
  const { layout, style, projection, ratio } = scene;
  const size = Math.min(0.5 * projection.unit, 20 * ratio);
  for (const boundary of boundariesInSight(scene, layout.lastBoundary).filter((at) => at > 0)) {
    const [letter, index] = nameOf(layout, boundary);
    const [start, y] = projection.point(boundary, -layout.levelsLeft(boundary) - 0.6);
    const indexWidth = textWidth(String(index), 0.7 * size);
    const colour = fade(style[letter], strength * presence(scene, boundary));
    pen.text(start - indexWidth - 0.3 * size, y, size, letter, colour);
    pen.text(start - indexWidth / 2, y - 0.3 * size, 0.7 * size, String(index), colour);
  }
}

function drawTarget(pen: Pen, scene: Scene): void {
  const { target, projection } = scene;
  // A red tile joins two empty sites.
  const site = target?.particle ?? (target?.tile && { boundary: target.tile.column + 1, height: target.tile.height });
  if (site) drawLocator(pen, scene, projection.point(site.boundary, site.height), 0.44 * projection.unit);
}

const densityColour = ({ style }: Scene): Colour => mix(style.x, style.paper, 0.12);

export const particlesPicture: LatticePicture = {
  moves: true,
  stretches: true,
  plane: (layout) => [levelShare(layout) / 2, stretchOf(layout.model), 1, 0, 0, 0],
  stagger: (layout, boundary) => (layout.levelsLeft(boundary) - boundary * levelShare(layout)) / 2,
  extent(layout) {
    // The rows run from level 1 to the last boundary; the widest is the one before it. Their names stand on the left.
    const last = layout.lastBoundary;
    return [1, Math.max(1, last - 1), last].flatMap((row): [number, number][] =>
      [-0.5, 0.5].flatMap((margin): [number, number][] => [
        [row + margin, -layout.levelsLeft(row) - 1.3],
        [row + margin, layout.betasRight(row) - 0.4],
      ]),
    );
  },
  footer: (style) => (style.overlays.tasep ? TRACK_HEIGHT : 0),
  backdrop: (scene) => densityBackdrop(scene, densityColour(scene)),
  draw(pen, scene) {
    const { detailed, layout, style, projection } = scene;
    drawWaitingLevels(pen, scene, densityColour(scene));
    if (detailed && nearness(scene, 9) > 0) drawInterlacing(pen, scene, nearness(scene, 9));
    if (detailed && nearness(scene, 14) > 0) drawRowNames(pen, scene, nearness(scene, 14));
    const usual = projection.unit * lerp(0.38, 0.27, nearness(scene, 9));
    const radius = Math.max(usual, Math.min(0.27 * scene.spacing, 2.5 * scene.ratio));
    drawTasepEdge(pen, scene, layout.lastBoundary, style.paper);
    if (detailed) drawDots(pen, scene, { radius, fateRadius: radius, upward: false });
    drawCurve(pen, scene, false);
    drawTarget(pen, scene);
    drawTasepTrack(pen, scene);
  },
  pick({ state }, boundary, height) {
    return targetOfParticle(state, nearest(boundary), nearest(height));
  },
};
