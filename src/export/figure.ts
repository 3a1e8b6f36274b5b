/** Where the panes of an exported picture lie. */
import { boundsOf, cornersOf, type Rect } from '../scene/affine.ts';
import { clamp } from '../scene/scalars.ts';
import type { RunState } from '../scene/scene.ts';
import type { Style } from '../scene/style.ts';
import type { Viewport } from '../views/view.ts';

export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly viewports: readonly Viewport[];
}

/** A whole region is drawn as in a pane at least this many CSS pixels high. */
export const LEAST_HEIGHT = 560;
/** Very long regions are not given panes longer than this, against their height. */
const LONGEST_ASPECT = 6;
/** A colour bar, a track or an axis needs this much width. */
const NARROWEST_WITH_FOOTER = 0.6;

function around(viewports: readonly Viewport[]): Figure {
  const { x, y, width, height } = boundsOf(viewports.flatMap(({ pane }) => cornersOf(pane)));
  return {
    width,
    height,
    viewports: viewports.map((viewport) => ({
      ...viewport,
      pane: { ...viewport.pane, x: viewport.pane.x - x, y: viewport.pane.y - y },
    })),
  };
}

/** The panes as they are, with their zoom. */
export const screenFigure = around;

/** Each whole region, closely framed, side by side. */
export function wholeFigure(viewports: readonly Viewport[], runState: RunState, style: Style): Figure {
  const sizes = viewports.map((viewport) => viewport.view.fittedSize(viewport, runState, style));
  const height = Math.round(
    Math.max(...viewports.map(({ ratio }, index) => Math.max(LEAST_HEIGHT * ratio, sizes[index].height))),
  );
  let x = 0;
  return around(
    viewports.map(({ view, ratio }, index) => {
      const { top, left, bottom } = sizes[index].insets;
      const narrowest = bottom > 0 ? NARROWEST_WITH_FOOTER : 1 / LONGEST_ASPECT;
      const aspect = clamp(sizes[index].aspect, narrowest, LONGEST_ASPECT);
      const pane = { x, y: 0, width: Math.round((height - top - bottom) * aspect + left), height };
      x += pane.width;
      return { view, ratio, pane };
    }),
  );
}

/** The same figure with this many pixels on its longer side. */
export function resized(figure: Figure, longestSide: number): Figure {
  const scale = longestSide / Math.max(figure.width, figure.height);
  const scaled = ({ x, y, width, height }: Rect): Rect => {
    const [left, top, right, bottom] = [x, y, x + width, y + height].map((edge) => Math.round(edge * scale));
    return { x: left, y: top, width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
  };
  return around(
    figure.viewports.map((viewport) => ({ ...viewport, pane: scaled(viewport.pane), ratio: viewport.ratio * scale })),
  );
}
