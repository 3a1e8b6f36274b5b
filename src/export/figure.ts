/** Where the panes of an exported picture lie. */
import { boundsOf, cornersOf, type Rect } from '../scene/affine.ts';
import { fittedCamera, regionBounds, VIEWS, type Viewport } from '../scene/stage.ts';
import type { Style } from '../scene/style.ts';
import type { RunState } from '../scene/view.ts';

export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly viewports: readonly Viewport[];
}

/** A whole region is drawn as in a pane at least this many CSS pixels high. */
export const LEAST_HEIGHT = 560;
/** Very long regions are not given panes longer than this, against their height. */
const LONGEST_ASPECT = 6;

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
  const shownHeight = (viewport: Viewport): number =>
    (regionBounds(viewport.view, runState, style).height * Math.min(viewport.pane.width, viewport.pane.height)) /
    fittedCamera(viewport, runState, style).span;
  const height = Math.round(
    Math.max(...viewports.map((viewport) => Math.max(LEAST_HEIGHT * viewport.ratio, shownHeight(viewport)))),
  );
  let x = 0;
  return around(
    viewports.map(({ view, ratio }) => {
      const bounds = regionBounds(view, runState, style);
      const footer = (VIEWS[view].footer?.(style) ?? 0) * ratio;
      const aspect = Math.min(
        LONGEST_ASPECT,
        Math.max(footer > 0 ? 0.6 : 1 / LONGEST_ASPECT, bounds.width / bounds.height),
      );
      const pane = { x, y: 0, width: Math.round((height - footer) * aspect), height };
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
