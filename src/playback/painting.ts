/** Paints no more than has changed: without a graphics card, painting takes the cores from the worker. */
import { shallow } from 'zustand/shallow';
import type { Painter } from '../render/painter.ts';
import type { Cameras } from '../settings/arrangement.ts';
import type { AppState } from '../state/store.ts';
import type { Drawn } from './drawn.ts';

/** All but the cameras that decides the pixels while the run is not playing. */
function contentOf(
  { isLinked, canvasLayout }: AppState,
  { frame, pinnedFrame, phase, live, pinned }: Drawn,
): unknown[] {
  const styleAndTargets = JSON.stringify([live.style, live.runState.target, pinned?.runState.target]);
  return [isLinked, canvasLayout, frame, pinnedFrame, phase, styleAndTargets];
}

export class Painting {
  paintedAt = 0;
  private painted: { content?: unknown[]; cameras: Cameras; isDraft: boolean } | undefined;

  paint(painter: Painter, state: AppState, drawn: Drawn): void {
    const { painted } = this;
    const { cameras, isLinked, playing } = state;
    const content = playing ? undefined : [painter, ...contentOf(state, drawn)];
    const hasSameContent = painted && content && shallow(content, painted.content);
    const isGoodEnough = drawn.isDraft || !painted?.isDraft;
    const isKept = hasSameContent && isGoodEnough;
    if (isKept && cameras === painted.cameras) return;
    if (isKept && !isLinked) painter.update(drawn.panes.filter(({ view }) => cameras[view] !== painted.cameras[view]));
    else painter.show(drawn.panes);
    this.painted = { content, cameras, isDraft: drawn.isDraft };
    this.paintedAt = performance.now();
  }
}
