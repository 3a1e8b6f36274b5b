/** Plays and scrubs the unfolding, and marks what the user points at. Its position and its mark are settings. */

import { create } from 'zustand';
import { clamp, lerp } from '../../../common/scalars.ts';
import { DEFAULTS } from '../../../config/settings/schema.ts';
import { LAST_STOP } from '../../../config/views/unfold.ts';
import { siteOfTarget } from '../../../picture/views/unfold/mark.ts';
import { LEAD_IN_SECONDS, positionAt, secondsAt } from '../../../picture/views/unfold/stops.ts';
import { MAX_TICK_SECONDS } from '../../playback/clock.ts';
import { display } from '../../playback/display.ts';
import { setPointer } from '../../state/interfaceActions.ts';
import { changeSettings } from '../../state/settingActions.ts';
import { isSamePane, type Pointer, useApp } from '../../state/store.ts';

interface UnfoldingState {
  /** The stop that the picture is moving to. */
  readonly goal?: number;
}

export const useUnfolding = create<UnfoldingState>(() => ({}));

/** A link holds the position to this many decimals. */
const DECIMALS = 3;
/** A move to a stop that was asked for is this many times as fast as playing, and takes at most this long. */
const GLIDE_SPEED = 1.6;
const MAX_GLIDE_SECONDS = 2.5;

let animationFrame = 0;

/** The site under a pointer in the live pane of this view. */
function siteUnder(pointer: Pointer | undefined): readonly number[] | undefined {
  const pane = display.panes.find((candidate) => isSamePane(candidate, pointer));
  const state = display.runs?.live.runState.sample.field;
  const target = pointer && pane?.view === 'unfold' && !pane.isPinned && pane.pick(pointer.x, pointer.y);
  return target && state ? siteOfTarget(state, target) : undefined;
}

/** The picture is about to move away under the pointer, so what is pointed at becomes the mark. */
function markWhatIsPointedAt(): void {
  const marked = siteUnder(useApp.getState().pointer);
  if (marked) changeSettings({ marked });
}

function setPosition(position: number): void {
  if (useApp.getState().pointer?.view === 'unfold') setPointer(undefined);
  const unfold = Number(position.toFixed(DECIMALS));
  if (unfold !== useApp.getState().settings.unfold) changeSettings({ unfold });
}

function stopUnfolding(): void {
  cancelAnimationFrame(animationFrame);
  useUnfolding.setState({ goal: undefined });
}

export function scrubTo(position: number): void {
  stopUnfolding();
  markWhatIsPointedAt();
  setPosition(position);
}

/** `positionAfter` is given the seconds since the start. Any other change of the position ends the motion. */
function animate(goal: number, positionAfter: (seconds: number) => number): void {
  stopUnfolding();
  markWhatIsPointedAt();
  useUnfolding.setState({ goal });
  let seconds = 0;
  let tickedAt = performance.now();
  let { unfold } = useApp.getState().settings;
  const tick = (): void => {
    if (useApp.getState().settings.unfold !== unfold) {
      stopUnfolding();
      return;
    }
    const now = performance.now();
    seconds += Math.min(MAX_TICK_SECONDS, (now - tickedAt) / 1000);
    tickedAt = now;
    setPosition(positionAfter(seconds));
    ({ unfold } = useApp.getState().settings);
    if (unfold === goal) stopUnfolding();
    else animationFrame = requestAnimationFrame(tick);
  };
  animationFrame = requestAnimationFrame(tick);
}

export function glideTo(goal: number): void {
  const { settings, reducedMotion } = useApp.getState();
  const { unfold: start } = settings;
  const duration = Math.min(MAX_GLIDE_SECONDS, Math.abs(secondsAt(goal) - secondsAt(start)) / GLIDE_SPEED);
  if (reducedMotion || duration === 0) scrubTo(goal);
  else animate(goal, (seconds) => lerp(start, goal, clamp(seconds / duration)));
}

/** Moves on from the stop that the picture is heading for, so that no press is lost. */
export function glideBy(direction: 1 | -1): void {
  const from = useUnfolding.getState().goal ?? useApp.getState().settings.unfold;
  glideTo(clamp(direction > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1, 0, LAST_STOP));
}

/**
 * Plays to the end, from the start if it is there already; or pauses. With reduced motion it cuts from stop to stop.
 */
export function toggleUnfolding(): void {
  const { settings, reducedMotion } = useApp.getState();
  const isAtEnd = settings.unfold === LAST_STOP;
  const start = isAtEnd ? -LEAD_IN_SECONDS : secondsAt(settings.unfold);
  const shown = (position: number): number => (reducedMotion ? Math.ceil(position) : position);
  if (useUnfolding.getState().goal !== undefined) stopUnfolding();
  else animate(LAST_STOP, (seconds) => shown(positionAt(start + seconds)));
}

/** A click marks a tile or a particle. A click on the mark, or on nothing, takes the mark away. */
export function followUnfolding(signal: AbortSignal): void {
  const unsubscribe = useApp.subscribe(({ tap, settings, slideshow }, old) => {
    // Another part of a talk has a position of its own.
    if (slideshow?.prepared !== old.slideshow?.prepared) stopUnfolding();
    if (tap === old.tap || tap?.view !== 'unfold') return;
    const site = siteUnder(tap);
    changeSettings({ marked: site && String(site) !== String(settings.marked) ? site : DEFAULTS.marked });
  });
  signal.addEventListener('abort', () => {
    unsubscribe();
    stopUnfolding();
  });
}
