import type { ComposedFigure } from '../../formats/figure/figure.ts';
import { preparePane } from '../../picture/views/view.ts';

/** Why a picture cannot be recorded in slow motion. Undefined if it can. */
export function slowMotionObstacle({ figure, runState, style }: ComposedFigure): string | undefined {
  const live = figure.viewports.filter(({ pinned }) => !pinned);
  if (live.some((viewport) => preparePane(viewport, runState, style).isFollowable)) return undefined;
  return live.some(({ view }) => view.showsPhases)
    ? 'The tiles are too small for slow motion. Go to an early step, or zoom in and choose “As on screen”.'
    : 'Slow motion needs the tiling, the particles or the lines.';
}
