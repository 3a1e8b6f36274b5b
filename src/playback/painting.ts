/** Paints no more than has changed: without a graphics card, painting takes the cores from the worker. */

import { shallow } from 'zustand/shallow';
import type { Painter } from '../render/painter.ts';
import type { AppState, PaneId } from '../state/store.ts';
import { needsSurvey } from '../views/registry.ts';
import type { Drawn } from './drawn.ts';

/** All but the cameras and the charts that decides the pixels while the run is not playing. */
function contentOf(
  { isLinked, canvasLayout }: AppState,
  { frame, pinnedFrame, phase, live, pinned }: Drawn,
): unknown[] {
  const marks = [live, pinned].map((subject) => [subject?.runState.target, subject?.runState.survey?.chart.spot]);
  return [isLinked, canvasLayout, frame, pinnedFrame, phase, JSON.stringify([live.style, marks])];
}

export class Painting {
  paintedAt = 0;
  private painted: (Pick<AppState, 'cameras' | 'surveys'> & { content?: unknown[]; isDraft: boolean }) | undefined;

  paint(painter: Painter, state: AppState, drawn: Drawn): void {
    const { painted } = this;
    const { cameras, isLinked, playing, surveys } = state;
    const content = playing ? undefined : [painter, ...contentOf(state, drawn)];
    const hasSameContent = painted && content && shallow(content, painted.content);
    const isGoodEnough = drawn.isDraft || !painted?.isDraft;
    const isKept = hasSameContent && isGoodEnough;
    if (isKept && cameras === painted.cameras && surveys === painted.surveys) return;
    if (isKept && (!isLinked || cameras === painted.cameras)) {
      const isChanged = ({ view }: PaneId): boolean =>
        needsSurvey(view) ? surveys !== painted.surveys : cameras[view] !== painted.cameras[view];
      painter.update(drawn.panes.filter(isChanged));
    } else painter.show(drawn.panes);
    this.painted = { content, cameras, surveys, isDraft: drawn.isDraft };
    this.paintedAt = performance.now();
  }
}
