/** The interlacing array: one row for each boundary, lowest level at the bottom, each shifted by half a site. */

import { clamp, lerp } from '../../../common/scalars.ts';
import { roundHalfUp } from '../../../math/engine/cells.ts';
import { Layout } from '../../../math/engine/layout.ts';
import { boundariesIn } from '../../../math/engine/tiles.ts';
import { neighboursInNextRow } from '../../../math/theory/boardLines.ts';
import { NO_INSETS } from '../../scene/camera.ts';
import { type Colour, fade, mix } from '../../scene/colour.ts';
import { heightsOf, visibleBoundaries, visibleLines } from '../../scene/lines.ts';
import { rowSpreadOf } from '../../scene/longRuns.ts';
import { drawCurve, drawTasepEdge } from '../../scene/overlays.ts';
import { boxCorners, type Pen } from '../../scene/pen.ts';
import { targetOfParticle, tileToMark } from '../../scene/picking.ts';
import { levelsPerColumn } from '../../scene/projection.ts';
import { isTooFineToPrint } from '../../scene/quality.ts';
import type { Scene } from '../../scene/scene.ts';
import { tint } from '../../scene/style.ts';
import { strokeWidth, zoomFade } from '../../scene/zoom.ts';
import {
  copiesFaded,
  densityBackdrop,
  drawDots,
  drawNextState,
  drawWaitingLevels,
  rowOpacity,
} from '../lattice/dots.ts';
import type { LatticePicture } from '../lattice/picture.ts';
import { drawBoardOutline, drawRing, drawTargetParticle, regionExtent } from '../lattice/region.ts';
import { drawParticleAxes, drawSiteNumbers, numbersEverySite, particleAxesInsets, sitesOfRow } from './axes.ts';
import { drawAsLozenges, showsLozenges } from './lozenges.ts';
import { drawTasepTrack, trackHeight } from './tasepTrack.ts';

/** In rows. The numbers under the top level's sites stay clear of the veil. */
const VEIL_GAP = 0.68;

/** The empty sites, and a thread from each particle to the two of the next level that it lies between. */
function drawInterlacing(pen: Pen, scene: Scene, strength: number): void {
  const { layout, style, projection, motion } = scene;
  if (strength === 0) return;
  const patch = projection.patch();
  const width = strokeWidth(scene, 0.035, 2);
  for (const boundary of visibleBoundaries(scene, layout.lastBoundary)) {
    const site = fade(tint(style, 0.3), strength * rowOpacity(scene, boundary));
    for (const height of boundary > 0 ? sitesOfRow(layout, patch, boundary) : [])
      pen.disc(...projection.point(boundary, height), 1.3 * width, site);
    const [first, end] = visibleLines(scene, boundary, patch.heightsAt(boundary));
    if (end <= first || boundary === layout.lastBoundary) continue;
    const interlaces = layout.isLevel(boundary);
    const faded = (copiesFaded(scene, boundary) + copiesFaded(scene, boundary + 1)) * (1 - (motion?.growth ?? 0));
    const colour = fade(tint(style, 0.3), strength * rowOpacity(scene, boundary + 1) * (1 - faded));
    const stroke = { colour, width, dash: interlaces ? undefined : 2.5 * width };
    const here = heightsOf(scene, boundary, first, end - first);
    if (layout.isEmptyOutside) {
      for (const height of Array.from(here))
        for (const next of neighboursInNextRow(scene.state, boundary, height))
          pen.path(projection.points([boundary, height, boundary + 1, next]), stroke);
      continue;
    }
    const next = heightsOf(scene, boundary + 1, first, end - first + 1);
    for (let line = 0; line < end - first; line++) {
      const lower = interlaces ? [boundary + 1, next[line + 1]] : [];
      pen.path(projection.points([...lower, boundary, here[line], boundary + 1, next[line]]), stroke);
    }
  }
}

/** A pale background for the levels that are still to be filled. */
function drawUnfilledLevels(pen: Pen, { layout, projection, style, motion }: Scene): void {
  if (layout.isComplete) return;
  const last = boundariesIn(layout)[0] - 0.5 - (motion?.fadeIn ?? 0);
  const [low, high] = [-0.5, layout.time - 0.5];
  pen.quad(projection.points([0.5, low - 0.5, 0.5, high, last, high, last, low - last]), tint(style, 0.05));
}

/** Dims all levels below the top level. */
function veilLowerLevels(pen: Pen, { layout, projection, style, pane }: Scene): void {
  const topLevel = layout.columnOfLevel(layout.levels) + 1;
  const [, y] = projection.point(topLevel - VEIL_GAP, 0);
  pen.quad(boxCorners(pane.x, y, pane.width, Math.max(0, pane.y + pane.height - y)), fade(style.paper, 0.88));
}

function drawTarget(pen: Pen, scene: Scene): void {
  const { target, projection } = scene;
  const radius = 0.48 * projection.unit;
  const gap = target?.particle ? undefined : tileToMark(scene);
  // A red tile joins two empty sites.
  if (gap) drawRing(pen, scene, projection.point(gap.column + 1, gap.height), radius);
  drawTargetParticle(pen, scene, radius);
}

/** While there are few rows they stand further apart, to leave room for the positions between them. */
function rowGap(layout: Layout, step: number): number {
  const { model } = layout;
  const rows = lerp(layout.lastBoundary, new Layout(model, layout.step + 1).lastBoundary, step - layout.step);
  return Math.max(lerp(1.25, 1, clamp((rows - 12) / 12)), rowSpreadOf(model));
}

const densityColour = ({ style }: Scene): Colour => mix(style.x, style.paper, 0.15);

export const showsDensity = (scene: Scene): boolean => !scene.detailed || isTooFineToPrint(scene, scene.spacing);

/** Dots of one colour that overlap, as a density that vector formats can hold. */
function drawBlendedDots(pen: Pen, scene: Scene): void {
  const colour = densityColour(scene);
  drawDots(pen, { ...scene, style: { ...scene.style, x: colour, y: colour, z: colour } }, 0.62 * scene.projection.unit);
}

export function particleRadius(scene: Scene): number {
  const normalRadius = scene.projection.unit * lerp(0.38, 0.27, zoomFade(scene, 9));
  return Math.max(normalRadius, Math.min(0.27 * scene.spacing, 2.5 * scene.pixelRatio));
}

export const particlesPicture: LatticePicture = {
  moves: true,
  spreadsRows: true,
  plane: (layout, step) => [levelsPerColumn(layout) / 2, rowGap(layout, step), 1, 0, 0, 0],
  stagger: (layout, boundary) => (layout.levelsLeft(boundary) - boundary * levelsPerColumn(layout)) / 2,
  extent(layout) {
    if (layout.isEmptyOutside) return regionExtent(layout);
    // The rows run from level 1 to the last boundary; the widest is the one before it.
    const last = layout.lastBoundary;
    return [1, Math.max(1, last - 1), last].flatMap((row): [number, number][] =>
      [-0.5, 0.5].flatMap((margin): [number, number][] => [
        [row + margin, -layout.levelsLeft(row) - 0.7],
        [row + margin, layout.betasRight(row) - 0.4],
      ]),
    );
  },
  insets(style, layout) {
    const axes = style.hasAxes ? particleAxesInsets(layout) : NO_INSETS;
    return { ...axes, bottom: axes.bottom + trackHeight(style) };
  },
  backdrop: (scene) => densityBackdrop(scene, densityColour(scene), 'tiles'),
  draw(pen, scene) {
    const { detailed, layout, style, motion } = scene;
    drawWaitingLevels(pen, scene, densityColour(scene));
    motion?.drawUnderRows?.(pen, scene);
    const radius = particleRadius(scene);
    drawUnfilledLevels(pen, scene);
    drawBoardOutline(pen, scene, { colour: tint(style, 0.3), width: scene.pixelRatio });
    drawNextState(pen, scene, (faded, next) => {
      drawInterlacing(faded, next, zoomFade(scene, 9));
      drawDots(faded, next, radius);
    });
    if (detailed) drawInterlacing(pen, scene, zoomFade(scene, 9));
    drawTasepEdge(pen, scene, layout.lastBoundary, style.paper);
    motion?.drawUnderParticles(pen, scene, { radius, upward: false });
    if (style.hasAxes && numbersEverySite(scene)) drawSiteNumbers(pen, scene);
    if (!showsDensity(scene)) (showsLozenges(scene) ? drawAsLozenges : drawDots)(pen, scene, radius);
    else if (detailed) drawBlendedDots(pen, scene);
    motion?.drawOverParticles?.(pen, scene, { radius, upward: false });
    if (style.overlays.top) veilLowerLevels(pen, scene);
    drawCurve(pen, scene, false);
    drawTarget(pen, scene);
    if (style.hasAxes) drawParticleAxes(pen, scene);
    drawTasepTrack(pen, scene);
  },
  pick: (scene, boundary, height) => targetOfParticle(scene, roundHalfUp(boundary), roundHalfUp(height)),
};
