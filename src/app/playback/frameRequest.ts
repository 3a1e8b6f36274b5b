import { pinnedRunAt, type RunAtStep } from '../../config/settings/arrangement.ts';
import { lastStepOf, modelOf } from '../../config/settings/schema.ts';
import { lastExactStep } from '../../math/dynamics/exactLimits.ts';
import { Layout } from '../../math/engine/layout.ts';
import { lastPhasedStep } from '../../math/engine/model.ts';
import { stateWords } from '../../math/engine/state.ts';
import { isNeeded } from '../../picture/views/registry.ts';
import type { AppState } from '../state/store.ts';
import { playsSmoothly, showsInstants, speedAt } from './clock.ts';
import type { FrameRequest } from './feed.ts';

/** Up to this size a paused frame always prefetches the next step, so that slow motion starts at once. */
const SMALL_STATE_WORDS = 2 ** 16;

function needsNextStep({ settings, playhead, playing, displayed, pointer }: AppState): boolean {
  const model = modelOf(settings);
  if (playhead.step >= lastPhasedStep(model)) return false;
  const isWanted = isNeeded('nextStep', settings);
  const canShowStep = isWanted || Boolean(displayed?.followable.length) || playsSmoothly(settings);
  if (playing) return canShowStep && showsInstants(settings, speedAt(settings, playhead));
  const isSmall = stateWords(new Layout(model, playhead.step)) <= SMALL_STATE_WORDS;
  return isWanted || playhead.phase > 0 || Boolean(pointer) || isSmall;
}

function needForProbabilities(
  { settings, playing, pointer }: AppState,
  picture: RunAtStep,
  isPinned: boolean,
): FrameRequest['probabilities'] {
  const areOnShow = isNeeded('probabilities', settings);
  const arePointedAt = pointer?.isPinned === isPinned && !playing;
  if (!areOnShow && !arePointedAt) return 'none';
  if (picture.step > lastExactStep(modelOf(picture.settings))) return 'none';
  return areOnShow ? 'needed' : 'welcome';
}

/** Pointing names the phase, and the readout counts the gases. */
const needForCurves = ({ settings, readoutOpen, pointer }: AppState): FrameRequest['curves'] =>
  settings.overlays.includes('curve') || readoutOpen || pointer ? 'welcome' : 'none';

/** What the workers must supply for the store's state to be drawn. */
export const frameRequestOf = (state: AppState): FrameRequest => ({
  settings: state.settings,
  step: state.playhead.step,
  withNext: needsNextStep(state),
  withSecond: isNeeded('secondSample', state.settings),
  withReadout: state.readoutOpen,
  probabilities: needForProbabilities(state, { settings: state.settings, step: state.playhead.step }, false),
  curves: needForCurves(state),
});

export function pinnedRequestOf(state: AppState): FrameRequest | undefined {
  const { pin, playhead } = state;
  if (!pin) return undefined;
  const run = pinnedRunAt(pin, playhead.step);
  const wantsNext = pin.followsClock ? needsNextStep(state) : isNeeded('nextStep', state.settings);
  return {
    ...run,
    withNext: wantsNext && run.step < lastStepOf(run.settings),
    withSecond: isNeeded('secondSample', state.settings),
    withReadout: false,
    probabilities: needForProbabilities(state, run, true),
    curves: needForCurves(state),
  };
}
