/** Turns a figure into a drawing. */

import type { Layout } from '../../model/layout.ts';
import { tileCount } from '../../model/tiles.ts';
import type { Colour } from '../../scene/colour.ts';
import { boxCorners } from '../../scene/pen.ts';
import { stageScene } from '../../scene/stage.ts';
import type { Style } from '../../scene/style.ts';
import type { RunState } from '../../scene/view.ts';
import type { ViewName } from '../../settings/schema.ts';
import { withCommas } from '../../values/numbers.ts';
import type { Figure } from '../figure.ts';
import { clipped } from './clip.ts';
import { type Drawing, type Layer, MergingPen } from './drawing.ts';
import { drawMergedTiles } from './mergeTiles.ts';

export type VectorFormat = 'svg' | 'pdf' | 'tikz';

export const VECTOR_VIEWS: readonly ViewName[] = ['tiling', 'particles', 'lines'];

/** Tiles in sight, added up over the panes. Past TikZ's limit pdfLaTeX runs out of memory. */
const MOST_TILES: Record<VectorFormat, number> = { svg: 400_000, pdf: 400_000, tikz: 41_000 };
const FORMAT_NAMES: Record<VectorFormat, string> = { svg: 'SVG', pdf: 'PDF', tikz: 'TikZ' };

/** Why so many tiles cannot be had in a format, if they cannot. */
export function vectorLimitText(format: VectorFormat, tiles: number): string | undefined {
  if (tiles <= MOST_TILES[format]) return undefined;
  return `${FORMAT_NAMES[format]} holds up to ${withCommas(MOST_TILES[format])} tiles, and this figure has about ${withCommas(Math.round(tiles))}.`;
}

/** What a whole view costs. Waiting levels have no tiles, but their particles are drawn. */
export const regionCost = (layout: Layout): number =>
  tileCount(layout) + (layout.lastBoundary ** 2 - layout.columns ** 2) / 4;

export function tilesInSight({ viewports }: Figure, runState: RunState, style: Style): number {
  return viewports.reduce((sum, viewport) => {
    const { layout, projection } = stageScene(viewport, runState, style);
    const inSight = projection.sitesInSight(layout) * (layout.model.levelsPerBlock > 1 ? 1 : 0.5);
    return sum + Math.min(regionCost(layout), viewport.camera ? inSight : Infinity);
  }, 0);
}

export function traceFigure(
  figure: Figure,
  runState: RunState,
  style: Style,
  background: Colour,
  about: Pick<Drawing, 'title' | 'link'>,
): Drawing {
  const { width, height } = figure;
  const ground = new MergingPen();
  ground.quad(boxCorners(0, 0, width, height), background);
  const layers = figure.viewports.map((viewport): Layer => {
    const scene = stageScene({ ...viewport, allDetail: true }, runState, style);
    const pen = new MergingPen();
    const backdrop = scene.view.backdrop(scene);
    if (backdrop?.type === 'tiles') drawMergedTiles(pen, scene, backdrop.outline);
    scene.view.draw(pen, scene);
    return clipped({ clip: viewport.pane, shapes: pen.shapes, labels: pen.labels });
  });
  return {
    width,
    height,
    layers: [{ clip: { x: 0, y: 0, width, height }, shapes: ground.shapes, labels: [] }, ...layers],
    ...about,
  };
}
