/** Moving through a run. */
import { phasesOf } from '../model/phases.ts';
import { lastStepOf, modelOf, type Place, runKey, type Settings } from '../settings/schema.ts';
import { START, useApp } from './store.ts';

/** A link holds the phase to this many parts. */
const PHASE_PARTS = 100;

export function goTo(step: number): void {
  const last = lastStepOf(useApp.getState().settings);
  useApp.setState({ place: { step: Math.max(0, Math.min(last, step)), phase: 0 }, playing: false, goal: undefined });
}

export function play(): void {
  const { settings, place } = useApp.getState();
  useApp.setState({ playing: true, goal: undefined, place: place.step === lastStepOf(settings) ? START : place });
}

/** The place on the screen, which the clock is always a little ahead of. */
function shownPlace(): Place {
  const { shown, settings, place, playing } = useApp.getState();
  // A restart or a jump that has not been drawn yet still counts.
  if (!playing || !shown || runKey(shown.settings) !== runKey(settings) || shown.place.step > place.step) return place;
  return {
    step: shown.place.step,
    phase: shown.moving ? Math.floor(shown.place.phase * PHASE_PARTS) / PHASE_PARTS : 0,
  };
}

export const pause = (): void => useApp.setState({ place: shownPlace(), playing: false });

export const togglePlay = (): void => (useApp.getState().playing ? pause() : play());

export const restart = (): void => useApp.setState({ place: START, playing: true, goal: undefined });

export function stepBy(direction: 1 | -1): void {
  const { step, phase } = shownPlace();
  goTo(direction < 0 && phase > 0 ? step : step + direction);
}

/** Glides to the next end of a phase; where nothing is large enough to follow, takes a whole step. */
export function phaseBy(direction: 1 | -1): void {
  const { settings, goal, shown, reducedMotion } = useApp.getState();
  if (!shown?.followable.length) {
    stepBy(direction);
    return;
  }
  const phases = phasesOf(modelOf(settings)).length;
  const place = shownPlace();
  const from = (goal ?? place).step * phases + (goal ?? place).phase;
  const wanted = direction > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1;
  const to = Math.max(0, Math.min(lastStepOf(settings) * phases, wanted));
  const target = { step: Math.floor(to / phases), phase: to % phases };
  // A second press does not wait for the first glide.
  useApp.setState({
    playing: false,
    place: reducedMotion ? target : (goal ?? place),
    goal: reducedMotion ? undefined : target,
  });
}

/** Gives up a long computation, and goes back to the picture on the screen, less any view that it is waiting for. */
export function cancel(): void {
  const { shown } = useApp.getState();
  if (!shown) {
    goTo(0);
    return;
  }
  const views = shown.settings.views.filter((view) => !shown.waiting.includes(view));
  const settings: Settings = { ...shown.settings, views: views.length > 0 ? views : ['tiling'] };
  useApp.setState({
    settings,
    place: { step: shown.place.step, phase: 0 },
    playing: false,
    goal: undefined,
    notice: 'Cancelled.',
  });
}
