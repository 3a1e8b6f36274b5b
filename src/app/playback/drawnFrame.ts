/** Puts frames, cameras and the pointer together into the panes of one instant. */

import { withLooksOf } from '../../config/settings/arrangement.ts';
import { runKey, type Settings } from '../../config/settings/schema.ts';
import type { RunState } from '../../picture/scene/scene.ts';
import { styleOf } from '../../picture/scene/style.ts';
import { VIEWS } from '../../picture/views/registry.ts';
import { type StagedPane, type Subject, stagePane, type Viewport } from '../../picture/views/view.ts';
import { type AppState, isSamePane, type PaneId } from '../state/store.ts';
import { cameraFor } from './cameras.ts';
import { MAX_READABLE_SPEED, speedAt } from './clock.ts';
import type { Frame } from './feed.ts';
import { runStateOf } from './runState.ts';

export interface Instant {
  readonly frame: Frame;
  readonly pinnedFrame?: Frame;
  readonly phase: number;
  readonly isDraft: boolean;
}

export interface Subjects {
  readonly live: Subject;
  readonly pinned?: Subject;
}

export interface Drawn extends Instant, Subjects {
  readonly panes: readonly (StagedPane & PaneId)[];
}

/** With reduced motion, playback cuts from phase to phase if that is slow, and else from step to step. */
const withoutGliding = (phase: number, speed: number): number => (speed <= MAX_READABLE_SPEED ? Math.floor(phase) : 0);

/** The pinned panes are missing until their picture has arrived. */
export function viewportsOf(state: AppState, subjects: Subjects, unit: 'device' | 'css' = 'device'): Viewport[] {
  const { panes = [], ratio = 1 } = state.canvasLayout ?? {};
  return panes
    .filter(({ isPinned }) => !isPinned || subjects.pinned)
    .map(({ view, isPinned, pane, box }) => {
      const pinned = isPinned ? subjects.pinned : undefined;
      const camera = cameraFor(VIEWS[view], state, subjects.live, pinned);
      return {
        view: VIEWS[view],
        pinned,
        camera,
        angles: state.angles,
        ...(unit === 'css' ? { pane: box, ratio: 1 } : { pane, ratio }),
      };
    });
}

export const paneIdOf = ({ view, pinned }: Viewport): PaneId => ({ view: view.name, isPinned: Boolean(pinned) });

function subjectsOf(state: AppState, { frame, pinnedFrame, phase }: Instant): Subjects {
  const { settings, playhead, playing, reducedMotion, theme, pin, viewResults } = state;
  const speed = playing ? speedAt(settings, playhead) : 0;
  const shownPhase = reducedMotion && playing ? withoutGliding(phase, speed) : phase;
  const subject = (own: Settings, runState: RunState, side: 'live' | 'pinned'): Subject => ({
    settings: own,
    runState: {
      ...runState,
      viewData: Object.fromEntries(Object.entries(viewResults).map(([view, result]) => [view, result[side]])),
    },
    style: styleOf(own, theme),
  });
  const isCurrentRun = runKey(frame.request.settings) === runKey(settings);
  return {
    live: subject(
      isCurrentRun ? settings : withLooksOf(frame.request, settings),
      runStateOf(frame, shownPhase, speed),
      'live',
    ),
    pinned: pin && pinnedFrame && subject(withLooksOf(pin, settings), runStateOf(pinnedFrame, 0, 0), 'pinned'),
  };
}

export function drawnOf(state: AppState, instant: Instant): Drawn {
  const stagedWith = (subjects: Subjects): Drawn => ({
    ...instant,
    ...subjects,
    panes: viewportsOf(state, subjects).map((viewport) => ({
      ...stagePane({ ...viewport, isDraft: instant.isDraft }, subjects.live.runState, subjects.live.style),
      ...paneIdOf(viewport),
    })),
  });
  const subjects = subjectsOf(state, instant);
  const plain = stagedWith(subjects);
  const { pointer } = state;
  const target = pointer && plain.panes.find((pane) => isSamePane(pane, pointer))?.pick(pointer.x, pointer.y);
  const side = pointer?.isPinned ? 'pinned' : 'live';
  const pointedAt = subjects[side];
  if (!target || !pointedAt) return plain;
  return stagedWith({ ...subjects, [side]: { ...pointedAt, runState: { ...pointedAt.runState, target } } });
}
