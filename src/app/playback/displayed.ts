/** The few facts about a drawn frame that the controls need. */
import { shallow } from 'zustand/shallow';
import type { ViewName } from '../../config/views/registry.ts';
import { describeLimitPhase, describeTarget } from '../../picture/dynamics/describeTarget.ts';
import { asShown } from '../../picture/scene/asShown.ts';
import type { Legend, PhaseCaption } from '../../picture/scene/legend.ts';
import { VIEWS } from '../../picture/views/registry.ts';
import { type Need, viewNeeds } from '../../picture/views/view.ts';
import { type AppState, type Displayed, isSamePane, resultsOf } from '../state/store.ts';
import { MAX_READABLE_SPEED, paceOf, speedAt } from './clock.ts';
import type { DrawnFrame } from './drawnFrame.ts';
import type { Frame } from './feed.ts';

export const MAX_LISTED_LEVELS = 12;

/** Reuses the old object if the new one is equal, so that React does not re-render on every frame. */
const keptIfEqual = <Words>(words: Words, old: Words | undefined): Words =>
  old && JSON.stringify(old) === JSON.stringify(words) ? old : words;

function captionedPhase(
  { playing, settings, playhead, displayed }: AppState,
  drawn: DrawnFrame,
  isPinned: boolean,
): PhaseCaption | undefined {
  const isTooFast = playing && paceOf(settings, speedAt(settings, playhead)) > MAX_READABLE_SPEED;
  const [run, old] = isPinned ? [drawn.pinned, displayed?.pinnedPhase] : [drawn.live, displayed?.phase];
  if (isTooFast || !run || !drawn.panes.some((pane) => pane.isMoving && pane.isPinned === isPinned)) return undefined;
  return keptIfEqual(run.runState.motion?.caption(run.style), old);
}

function pointedSentences(
  { pointer, playing, slideshow, settings }: AppState,
  { frame, pinnedFrame, live, pinned, panes }: DrawnFrame,
): string[] | undefined {
  const [run, transition] = pointer?.isPinned ? [pinned, pinnedFrame?.transition] : [live, frame.transition];
  if (!pointer || !run?.runState.target) return undefined;
  const { runState, style } = run;
  const isMoving = panes.some((pane) => isSamePane(pane, pointer) && pane.isMoving);
  const shown = asShown(runState, isMoving);
  const counts = shown.motion?.caption(style).legends[pointer.view]?.counts;
  const isTilesOnly = Boolean(slideshow) && shallow(settings.views, ['tiling']);
  const namesPhase = style.overlays.curve || runState.solvedCurves;
  const phase = namesPhase ? describeLimitPhase(shown, run.runState.target) : [];
  return [
    ...describeTarget(shown, run.runState.target, transition, !playing, isTilesOnly).toSpliced(1, 0, ...phase),
    ...(counts ? [counts] : []),
  ];
}

/** The views that need more than a frame has. */
function waitingViews({ settings }: AppState, { exact, second }: Frame): ViewName[] {
  return settings.views.filter((view) => {
    const needs = (need: Need): boolean => viewNeeds(VIEWS[view], need, settings);
    return (!exact && needs('probabilities')) || (!second && needs('secondSample'));
  });
}

/** `isSettled` says that the frame is the one that was asked for last. */
export function displayedOf(state: AppState, drawn: DrawnFrame, isSettled: boolean): Displayed {
  const { frame, phase, panes } = drawn;
  const isCurrentRun = drawn.live.settings === state.settings;
  const settings = isCurrentRun ? state.settings : frame.request.settings;
  const livePanes = panes.filter(({ isPinned }) => !isPinned);
  const hasEveryPane =
    shallow(
      state.settings.views,
      livePanes.map(({ view }) => view),
    ) && panes.length === livePanes.length * (state.pin ? 2 : 1);
  const legendOf = (pane: DrawnFrame['panes'][number]): Legend =>
    keptIfEqual(
      pane.legend(((pane.isPinned && drawn.pinned) || drawn.live).settings),
      state.displayed?.legends[pane.name],
    );
  const isViewBusy = resultsOf(state).some((result) => result.status === 'working');
  const { field } = frame.sample;
  const lacksCurves = frame.lacksCurves || Boolean(drawn.pinnedFrame?.lacksCurves);
  const isCurvePending = lacksCurves && state.settings.overlays.includes('curve');
  return {
    settings,
    playhead: { step: frame.request.step, phase },
    complete: isSettled && hasEveryPane && !drawn.isDraft && !isViewBusy && !isCurvePending,
    waiting: waitingViews(state, frame),
    isPinMissing: Boolean(state.pin) && !drawn.pinnedFrame,
    pinnedWaiting: drawn.pinnedFrame ? waitingViews(state, drawn.pinnedFrame) : [],
    followable: livePanes.filter(({ isFollowable }) => isFollowable).map(({ view }) => view),
    moving: panes.some(({ isMoving }) => isMoving),
    showsLattice: livePanes.some(({ projection }) => projection),
    phase: captionedPhase(state, drawn, false),
    pinnedStep: drawn.pinnedFrame?.request.step,
    pinnedPhase: captionedPhase(state, drawn, true),
    legends: Object.fromEntries(panes.map((pane) => [pane.name, legendOf(pane)])),
    readout: frame.readout,
    isCurvePending,
    solvedCurves: frame.lacksCurves ? undefined : frame.curves,
    levels: field.layout.levels <= MAX_LISTED_LEVELS && !field.layout.isEmptyOutside ? field.levels() : undefined,
    pointed: pointedSentences(state, drawn),
    kernel: frame.kernel,
  };
}
