/** Moving through a run. */

import { clamp } from '../../common/scalars.ts';
import { withCarriedPlace } from '../../config/settings/carriedPlace.ts';
import {
  lastStepOf,
  lawKey,
  modelOf,
  type Playhead,
  phaseCountAt,
  SAMPLE_NAMES,
  type Settings,
  valuesOf,
} from '../../config/settings/schema.ts';
import { idlePhasesOf } from '../../math/dynamics/registry.ts';
import { lastPhasedStep } from '../../math/engine/model.ts';
import { type Displayed, isSampleAwaited, restingRun, START, useApp } from './store.ts';

/** A link holds the phase in multiples of 1 / PHASE_PARTS. */
const PHASE_PARTS = 100;

export function goTo(step: number): void {
  const last = lastStepOf(useApp.getState().settings);
  const playhead = { step: clamp(step, 0, last), phase: 0 };
  useApp.setState({ playhead, playing: false, goal: undefined, notice: undefined });
}

export const restart = (): void =>
  useApp.setState({ playhead: START, playing: true, goal: undefined, notice: undefined });

const showsEnd = ({ settings, playhead }: Displayed): boolean => playhead.step === lastStepOf(settings);

export function play(): void {
  const { settings, playhead, displayed } = useApp.getState();
  if (playhead.step < lastStepOf(settings)) useApp.setState({ playing: true, goal: undefined, notice: undefined });
  // A pending jump to the end is left to finish.
  else if (displayed && showsEnd(displayed)) restart();
}

/**
 * The playhead that the user means: that of the screen if the clock has run ahead, and else the one that was asked for.
 */
export function intendedPlayhead(state = useApp.getState()): Playhead {
  const { displayed, playhead, clockPlayhead, playing } = state;
  if (!playing || !displayed || playhead !== clockPlayhead || isSampleAwaited(state)) return playhead;
  const phase = displayed.moving ? Math.floor(displayed.playhead.phase * PHASE_PARTS) / PHASE_PARTS : 0;
  return { step: displayed.playhead.step, phase };
}

export const pause = (): void => useApp.setState({ playhead: intendedPlayhead(), playing: false });

export const togglePlay = (): void => (useApp.getState().playing ? pause() : play());

export function stepBy(direction: 1 | -1): void {
  const { step, phase } = useApp.getState().goal ?? intendedPlayhead();
  goTo(direction < 0 && phase > 0 ? step : step + direction);
}

/** The next end of a phase in a direction. The first step's idle phases are passed over. */
function adjacentPhase(settings: Settings, { step, phase }: Playhead, direction: 1 | -1): Playhead {
  const idle = step === 0 ? idlePhasesOf(modelOf(settings)) : 0;
  if (direction > 0) {
    const next = Math.max(Math.floor(phase), idle) + 1;
    return next < phaseCountAt(settings, step) ? { step, phase: next } : { step: step + 1, phase: 0 };
  }
  const previous = Math.ceil(phase) - 1;
  if (previous >= 0 || step === 0) return { step, phase: previous > idle ? previous : 0 };
  return adjacentPhase(settings, { step: step - 1, phase: phaseCountAt(settings, step - 1) }, -1);
}

/** Glides to the next end of a phase; where nothing is large enough to follow, takes a whole step. */
export function phaseBy(direction: 1 | -1): void {
  const { settings, goal, displayed, reducedMotion } = useApp.getState();
  const model = modelOf(settings);
  const playhead = intendedPlayhead();
  const from = goal ?? playhead;
  const wanted = adjacentPhase(settings, from, direction);
  const isPast = (last: number): boolean => [from, wanted].some(({ step, phase }) => step + Math.sign(phase) > last);
  const isPastPhases = model.steps > lastPhasedStep(model) && isPast(lastPhasedStep(model));
  if (!displayed?.followable.length || isPastPhases) {
    stepBy(direction);
    return;
  }
  const target = isPast(model.steps) ? { step: model.steps, phase: 0 } : wanted;
  // A second press does not wait for the first glide.
  useApp.setState({
    playing: false,
    playhead: reducedMotion ? target : (goal ?? playhead),
    goal: reducedMotion ? undefined : target,
    notice: undefined,
  });
}

/**
 * Gives up a long computation, and goes back to the picture on the screen. Views that are still waiting for their exact
 * values or their second sample are switched off.
 */
export function cancelComputation(): void {
  const state = useApp.getState();
  const { displayed, settings: asked, pin, preset } = state;
  if (!displayed) {
    goTo(0);
    useApp.setState({ pin: undefined });
    return;
  }
  const views = asked.views.filter((view) => !displayed.waiting.includes(view));
  const run = valuesOf(displayed.settings, SAMPLE_NAMES);
  const settings: Settings = { ...asked, ...run, views: views.length > 0 ? views : ['tiling'] };
  const { step } = displayed.playhead;
  useApp.setState({
    settings: withCarriedPlace(restingRun(state), { settings, step }),
    preset: lawKey(settings) === lawKey(asked) ? preset : undefined,
    playhead: { step, phase: 0 },
    playing: false,
    goal: undefined,
    pin: displayed.isPinMissing ? undefined : pin,
    notice: 'Cancelled.',
  });
}

/** Takes the clock's next playhead. The run stops at its end, and a glide at its goal. */
export const advanceClock = (next: Playhead): void =>
  useApp.setState(({ settings, playing, goal }) => ({
    playhead: next,
    clockPlayhead: next,
    goal: next === goal ? undefined : goal,
    playing: playing && next.step < lastStepOf(settings),
  }));
