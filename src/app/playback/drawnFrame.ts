/** Puts frames, cameras and the pointer together into the panes of one instant. */

import { withDisplayOf } from '../../config/settings/arrangement.ts';
import { runKey, type Settings } from '../../config/settings/schema.ts';
import type { RunState } from '../../picture/scene/scene.ts';
import { styleOf } from '../../picture/scene/style.ts';
import { cameraFor } from '../../picture/views/cameras.ts';
import type { PreparedPane } from '../../picture/views/pane.ts';
import { VIEWS } from '../../picture/views/registry.ts';
import { preparePane, type StyledRun, type Viewport } from '../../picture/views/view.ts';
import { type AppState, isSamePane, type PaneId } from '../state/store.ts';
import { MAX_READABLE_SPEED, paceOf, speedAt } from './clock.ts';
import type { Frame } from './feed.ts';
import { pinnedRunStateOf, runStateOf } from './runState.ts';

export interface FrameInputs {
  readonly frame: Frame;
  readonly pinnedFrame?: Frame;
  readonly phase: number;
  readonly isDraft: boolean;
}

export interface StyledRuns {
  readonly live: StyledRun;
  readonly pinned?: StyledRun;
}

export interface DrawnFrame extends FrameInputs, StyledRuns {
  readonly panes: readonly (PreparedPane & PaneId)[];
}

/** With reduced motion, playback cuts from phase to phase if that is slow, and else from step to step. */
const withoutGliding = (phase: number, pace: number): number => (pace <= MAX_READABLE_SPEED ? Math.floor(phase) : 0);

/** The pinned panes are missing until their picture has arrived. */
export function viewportsOf(state: AppState, runs: StyledRuns, unit: 'device' | 'css' = 'device'): Viewport[] {
  const { panes = [], pixelRatio = 1, magnification = 1 } = state.canvasLayout ?? {};
  return panes
    .filter(({ isPinned }) => !isPinned || runs.pinned)
    .map(({ view, isPinned, pane, box }) => {
      const pinned = isPinned ? runs.pinned : undefined;
      const camera = cameraFor(VIEWS[view], state, runs.live, pinned);
      return {
        view: VIEWS[view],
        pinned,
        camera,
        angles: state.angles,
        ...(unit === 'css'
          ? { pane: box, pixelRatio: 1 }
          : { pane, pixelRatio: pixelRatio * magnification, magnification }),
      };
    });
}

export const paneIdOf = ({ view, pinned }: Viewport): PaneId => ({ view: view.name, isPinned: Boolean(pinned) });

function styledRunsOf(state: AppState, { frame, pinnedFrame, phase }: FrameInputs): StyledRuns {
  const { settings, playhead, playing, reducedMotion, theme, pin, viewResults } = state;
  const speed = playing ? speedAt(settings, playhead) : 0;
  const shownPhase = reducedMotion && playing ? withoutGliding(phase, paceOf(settings, speed)) : phase;
  const styled = (own: Settings, runState: RunState, side: 'live' | 'pinned'): StyledRun => ({
    settings: own,
    runState: {
      ...runState,
      viewData: Object.fromEntries(Object.entries(viewResults).map(([view, result]) => [view, result[side]])),
    },
    style: styleOf(own, theme),
  });
  const isCurrentRun = runKey(frame.request.settings) === runKey(settings);
  return {
    live: styled(
      isCurrentRun ? settings : withDisplayOf(frame.request, settings),
      runStateOf(frame, shownPhase, speed),
      'live',
    ),
    pinned:
      pin &&
      pinnedFrame &&
      styled(withDisplayOf(pin, settings), pinnedRunStateOf(pin, pinnedFrame, frame, shownPhase, speed), 'pinned'),
  };
}

export function drawnFrameOf(state: AppState, inputs: FrameInputs): DrawnFrame {
  const preparedWith = (runs: StyledRuns): DrawnFrame => ({
    ...inputs,
    ...runs,
    panes: viewportsOf(state, runs).map((viewport) => ({
      ...preparePane({ ...viewport, isDraft: inputs.isDraft }, runs.live.runState, runs.live.style),
      ...paneIdOf(viewport),
    })),
  });
  const runs = styledRunsOf(state, inputs);
  const plain = preparedWith(runs);
  const { pointer } = state;
  const target = pointer && plain.panes.find((pane) => isSamePane(pane, pointer))?.pick(pointer.x, pointer.y);
  const side = pointer?.isPinned ? 'pinned' : 'live';
  const pointedAt = runs[side];
  if (!target || !pointedAt) return plain;
  return preparedWith({ ...runs, [side]: { ...pointedAt, runState: { ...pointedAt.runState, target } } });
}
