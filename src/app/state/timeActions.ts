/** Moving through a run. */

import { lastStepOf, modelOf, type Place, runKey, SAMPLE_NAMES, type Settings } from '../../config/settings/schema.ts';
import { idlePhases, phasesOf } from '../../math/engine/phases.ts';
import { START, useApp } from './store.ts';

/** A link holds the phase to this many parts. */
const PHASE_PARTS = 100;

export function goTo(step: number): void {
  const last = lastStepOf(useApp.getState().settings);
  const place = { step: Math.max(0, Math.min(last, step)), phase: 0 };
  useApp.setState({ place, playing: false, goal: undefined, notice: undefined });
}

export const restart = (): void => useApp.setState({ place: START, playing: true, goal: undefined });

function play(): void {
  const { settings, place, displayed } = useApp.getState();
  if (place.step < lastStepOf(settings)) useApp.setState({ playing: true, goal: undefined });
  // A jump to the end that is still on its way is left to arrive.
  else if (displayed?.place.step === place.step) restart();
}

/** The place that the viewer means: the one on the screen if the clock has run ahead of it, else the one asked for. */
function displayedPlace(): Place {
  const { displayed, settings, place, ticked, playing } = useApp.getState();
  if (!playing || !displayed || place !== ticked || runKey(displayed.settings) !== runKey(settings)) return place;
  const phase = displayed.moving ? Math.floor(displayed.place.phase * PHASE_PARTS) / PHASE_PARTS : 0;
  return { step: displayed.place.step, phase };
}

export const pause = (): void => useApp.setState({ place: displayedPlace(), playing: false });

export const togglePlay = (): void => (useApp.getState().playing ? pause() : play());

export function stepBy(direction: 1 | -1): void {
  const { step, phase } = useApp.getState().goal ?? displayedPlace();
  goTo(direction < 0 && phase > 0 ? step : step + direction);
}

/** Glides to the next end of a phase; where nothing is large enough to follow, takes a whole step. */
export function phaseBy(direction: 1 | -1): void {
  const { settings, goal, displayed, reducedMotion } = useApp.getState();
  if (!displayed?.followable.length) {
    stepBy(direction);
    return;
  }
  const phases = phasesOf(modelOf(settings)).length;
  const place = displayedPlace();
  const from = (goal ?? place).step * phases + (goal ?? place).phase;
  const wanted = direction > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1;
  const idle = idlePhases(modelOf(settings));
  const to = wanted > idle ? Math.min(lastStepOf(settings) * phases, wanted) : direction > 0 ? idle + 1 : 0;
  const target = { step: Math.floor(to / phases), phase: to % phases };
  // A second press does not wait for the first glide.
  useApp.setState({
    playing: false,
    place: reducedMotion ? target : (goal ?? place),
    goal: reducedMotion ? undefined : target,
    notice: undefined,
  });
}

/** Gives up a long computation, and goes back to the picture on the screen, less any view that it is waiting for. */
export function cancel(): void {
  const { displayed, settings: asked, pin } = useApp.getState();
  if (!displayed) {
    goTo(0);
    useApp.setState({ pin: undefined });
    return;
  }
  const views = asked.views.filter((view) => !displayed.waiting.includes(view));
  const isPinWaiting = displayed.pinned === 'nothing';
  const run = Object.fromEntries(SAMPLE_NAMES.map((name) => [name, displayed.settings[name]]));
  const settings: Settings = { ...asked, ...run, views: views.length > 0 ? views : ['tiling'] };
  useApp.setState({
    settings,
    place: { step: displayed.place.step, phase: 0 },
    playing: false,
    goal: undefined,
    pin: isPinWaiting ? undefined : pin,
    notice: 'Cancelled.',
  });
}

/** Takes the clock's next playhead. The run stops at its end, and a glide at its goal. */
export const advanceClock = (next: Place): void =>
  useApp.setState(({ settings, playing, goal }) => ({
    place: next,
    ticked: next,
    goal: next === goal ? undefined : goal,
    playing: playing && next.step < lastStepOf(settings),
  }));
