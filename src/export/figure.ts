/** Where the panes of an exported picture lie. */
import { boundsOf, cornersOf, type Rect } from '../scene/affine.ts';
import type { Look } from '../scene/look.ts';
import { fittedCamera, regionBounds, type Shot, VIEWS } from '../scene/stage.ts';
import type { Moment } from '../scene/view.ts';

export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly shots: readonly Shot[];
}

/** A whole region is drawn as in a pane at least this many CSS pixels high. */
export const LEAST_HEIGHT = 560;
/** Very long regions are not given panes longer than this, against their height. */
const LONGEST_ASPECT = 6;

function around(shots: readonly Shot[]): Figure {
  const { x, y, width, height } = boundsOf(shots.flatMap(({ pane }) => cornersOf(pane)));
  return {
    width,
    height,
    shots: shots.map((shot) => ({ ...shot, pane: { ...shot.pane, x: shot.pane.x - x, y: shot.pane.y - y } })),
  };
}

/** The panes as they are, with their zoom. */
export const screenFigure = around;

/** Each whole region, closely framed, side by side. */
export function wholeFigure(shots: readonly Shot[], moment: Moment, look: Look): Figure {
  const shownHeight = (shot: Shot): number =>
    (regionBounds(shot.view, moment, look).height * Math.min(shot.pane.width, shot.pane.height)) /
    fittedCamera(shot, moment, look).span;
  const height = Math.round(Math.max(...shots.map((shot) => Math.max(LEAST_HEIGHT * shot.ratio, shownHeight(shot)))));
  let x = 0;
  return around(
    shots.map(({ view, ratio }) => {
      const bounds = regionBounds(view, moment, look);
      const footer = (VIEWS[view].footer?.(look) ?? 0) * ratio;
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
  return around(figure.shots.map((shot) => ({ ...shot, pane: scaled(shot.pane), ratio: shot.ratio * scale })));
}
