/** Paints no more than has changed: without a graphics card, painting takes the cores from the worker. */

import { shallow } from 'zustand/shallow';
import { VIEWS } from '../../picture/views/registry.ts';
import type { Painter } from '../render/painter.ts';
import type { AppState } from '../state/store.ts';
import type { Drawn } from './drawn.ts';

/** All but the cameras, the angles and the charts that decides the pixels while the run is not playing. */
function contentOf(
  { isLinked, canvasLayout, isSurfaceLoaded }: AppState,
  { frame, pinnedFrame, phase, live, pinned }: Drawn,
): unknown[] {
  const marks = [live, pinned].map((subject) => [subject?.runState.target, subject?.runState.survey?.chart.spot]);
  return [isLinked, canvasLayout, isSurfaceLoaded, frame, pinnedFrame, phase, JSON.stringify([live.style, marks])];
}

export class Painting {
  paintedAt = 0;
  private painted:
    | (Pick<AppState, 'cameras' | 'angles' | 'surveys'> & { content?: unknown[]; isDraft: boolean })
    | undefined;

  paint(painter: Painter, state: AppState, drawn: Drawn): void {
    const { painted } = this;
    const { cameras, isLinked, playing, surveys, angles } = state;
    const content = playing ? undefined : [painter, ...contentOf(state, drawn)];
    const hasSameContent = painted && content && shallow(content, painted.content);
    const isGoodEnough = drawn.isDraft || !painted?.isDraft;
    const isKept = hasSameContent && isGoodEnough;
    if (isKept && (!isLinked || cameras === painted.cameras)) {
      const changed = drawn.panes.filter(({ view }) => {
        const { needsSurvey, isSolid } = VIEWS[view];
        const isTurned = isSolid && angles !== painted.angles;
        return isTurned || (needsSurvey ? surveys !== painted.surveys : cameras[view] !== painted.cameras[view]);
      });
      if (changed.length === 0) return;
      painter.update(changed);
    } else painter.show(drawn.panes);
    this.painted = { content, cameras, angles, surveys, isDraft: drawn.isDraft };
    this.paintedAt = performance.now();
  }
}
