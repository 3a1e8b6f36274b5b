/** The few facts about a drawn frame that the controls need. */
import { shallow } from 'zustand/shallow';
import type { RunState } from '../scene/scene.ts';
import { runKey } from '../settings/schema.ts';
import type { AppState, Displayed } from '../state/store.ts';
import { needsProbabilities } from '../views/registry.ts';
import type { Legend, StagedPane } from '../views/view.ts';
import { type CaptionedPhase, phaseOf } from '../wording/captions.ts';
import { describeTarget } from '../wording/target.ts';
import { READABLE_SPEED, speedAt } from './clock.ts';
import type { Frame } from './feed.ts';

const MOST_TABLED_LEVELS = 12;

export interface Drawn {
  readonly frame: Frame;
  readonly phase: number;
  readonly runState: RunState;
  readonly isDraft: boolean;
  readonly panes: readonly StagedPane[];
}

/** An unchanged phase keeps its identity, so that React does not render its captions on every frame. */
function captionedPhase(
  { playing, settings, place, displayed }: AppState,
  { runState, panes }: Drawn,
): CaptionedPhase | undefined {
  const isTooFast = playing && speedAt(settings, place) > READABLE_SPEED;
  if (!runState.motion || isTooFast || !panes.some(({ isMoving }) => isMoving)) return undefined;
  const phase = phaseOf(runState.motion);
  return shallow(phase, displayed?.phase) ? displayed?.phase : phase;
}

function pointedSentences({ pointer, playing }: AppState, { frame, runState, panes }: Drawn): string[] | undefined {
  const { target, motion } = runState;
  const isMoving = panes.some((pane) => pane.name === pointer?.view && pane.isMoving);
  return (
    target && describeTarget({ ...runState, motion: isMoving ? motion : undefined }, target, frame.shuffle, !playing)
  );
}

/** `isSettled` says that the frame is the one that was asked for last. */
export function displayedOf(state: AppState, drawn: Drawn, isSettled: boolean): Displayed {
  const { frame, phase, panes } = drawn;
  const isCurrentRun = runKey(frame.request.settings) === runKey(state.settings);
  const settings = isCurrentRun ? state.settings : frame.request.settings;
  const hasEveryView = shallow(
    state.settings.views,
    panes.map(({ name }) => name),
  );
  // An unchanged legend keeps its identity, so that React does not render it on every frame.
  const legendOf = (pane: StagedPane): Legend => {
    const legend = pane.legend(settings);
    const before = state.displayed?.legends[pane.name];
    return before && JSON.stringify(before) === JSON.stringify(legend) ? before : legend;
  };
  const { field } = frame.sample;
  return {
    settings,
    place: { step: frame.request.step, phase },
    complete: isSettled && hasEveryView && !drawn.isDraft,
    waiting: frame.exact ? [] : state.settings.views.filter(needsProbabilities),
    followable: panes.filter(({ isFollowable }) => isFollowable).map(({ name }) => name),
    moving: panes.some(({ isMoving }) => isMoving),
    phase: captionedPhase(state, drawn),
    legends: Object.fromEntries(panes.map((pane) => [pane.name, legendOf(pane)])),
    readout: frame.readout,
    levels: field.layout.levels <= MOST_TABLED_LEVELS ? field.levels() : undefined,
    pointed: pointedSentences(state, drawn),
    kernel: frame.kernel,
  };
}
