/** Turns a figure into a drawing. */
import type { Rect } from '../../picture/scene/affine.ts';
import { boxCorners } from '../../picture/scene/pen.ts';
import { preparePane } from '../../picture/views/view.ts';
import type { ComposedFigure } from '../figure/figure.ts';
import { drawNotes } from '../figure/notes.ts';
import { clippedLayer } from './clip.ts';
import { type Drawing, type Layer, MergingPen } from './drawing.ts';
import { drawMergedTiles } from './mergeTiles.ts';

export type FigureMetadata = Pick<Drawing, 'title' | 'link' | 'printedWidth'>;

function layerOf(clip: Rect, draw: (pen: MergingPen) => void): Layer {
  const pen = new MergingPen();
  draw(pen);
  return clippedLayer({ clip, shapes: pen.shapes, labels: pen.labels });
}

export function traceFigure(
  { figure, runState, style, background }: ComposedFigure,
  metadata: FigureMetadata,
): Drawing {
  const { width, height, notes = [] } = figure;
  const all = { x: 0, y: 0, width, height };
  const panes = figure.viewports.flatMap((viewport) => {
    const pane = preparePane({ ...viewport, allDetail: true }, runState, style);
    const picture = layerOf(viewport.pane, (pen) => {
      const placed = pane.backdrop();
      if (placed?.backdrop.type === 'tiles') drawMergedTiles(pen, placed.scene, placed.backdrop);
      pane.draw(pen);
    });
    return [picture, layerOf(viewport.pane, (pen) => pane.drawOver?.(pen))];
  });
  const layers = [
    layerOf(all, (pen) => pen.quad(boxCorners(0, 0, width, height), background)),
    ...panes,
    layerOf(all, (pen) => drawNotes(pen, notes, style)),
  ];
  return {
    width,
    height,
    layers: layers.filter(({ shapes, labels }) => shapes.length + labels.length > 0),
    ...metadata,
  };
}
