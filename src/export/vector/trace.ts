/** Turns a figure into a drawing. */

import type { Colour } from '../../scene/colour.ts';
import { boxCorners } from '../../scene/pen.ts';
import type { RunState } from '../../scene/scene.ts';
import type { Style } from '../../scene/style.ts';

import { withCommas } from '../../values/numbers.ts';
import { stagePane } from '../../views/view.ts';
import type { Figure } from '../figure.ts';
import { clipped } from './clip.ts';
import { type Drawing, type Layer, MergingPen } from './drawing.ts';
import { drawMergedTiles } from './mergeTiles.ts';

export type VectorFormat = 'svg' | 'pdf' | 'tikz';

/** Tiles in sight, added up over the panes. Past TikZ's limit pdfLaTeX runs out of memory. */
const MOST_TILES: Record<VectorFormat, number> = { svg: 400_000, pdf: 400_000, tikz: 41_000 };
const FORMAT_NAMES: Record<VectorFormat, string> = { svg: 'SVG', pdf: 'PDF', tikz: 'TikZ' };

/** Why so many tiles cannot be had in a format, if they cannot. */
export function vectorLimitText(format: VectorFormat, tiles: number): string | undefined {
  if (tiles <= MOST_TILES[format]) return undefined;
  return `${FORMAT_NAMES[format]} holds up to ${withCommas(MOST_TILES[format])} tiles, and this figure has about ${withCommas(Math.round(tiles))}.`;
}

export const tilesInSight = ({ viewports }: Figure, runState: RunState, style: Style): number =>
  viewports.reduce((sum, viewport) => sum + stagePane(viewport, runState, style).vectorCost(), 0);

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
    const pane = stagePane({ ...viewport, allDetail: true }, runState, style);
    const pen = new MergingPen();
    const placed = pane.backdrop();
    if (placed?.backdrop.type === 'tiles') drawMergedTiles(pen, placed.scene, placed.backdrop.outline);
    pane.draw(pen);
    return clipped({ clip: viewport.pane, shapes: pen.shapes, labels: pen.labels });
  });
  return {
    width,
    height,
    layers: [{ clip: { x: 0, y: 0, width, height }, shapes: ground.shapes, labels: [] }, ...layers],
    ...about,
  };
}
