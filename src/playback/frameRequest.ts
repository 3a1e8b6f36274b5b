import { Layout } from '../model/layout.ts';
import { stateWords } from '../model/state.ts';
import { needsProbabilities } from '../scene/stage.ts';
import { modelOf } from '../settings/schema.ts';
import type { AppState } from '../state/store.ts';
import { lastExactStep } from '../theory/probabilities.ts';
import { FASTEST_SLOW_MOTION, speedAt } from './clock.ts';
import type { FrameRequest } from './feed.ts';

/** Up to this size a paused frame always brings the next step along, so that slow motion starts at once. */
const SMALL_STATE_WORDS = 2 ** 16;

/** What the workers must supply for the store's state to be drawn. */
export function frameRequestOf({ settings, place, playing, displayed, pointer, readoutOpen }: AppState): FrameRequest {
  const model = modelOf(settings);
  const { step } = place;
  const withNext = playing
    ? Boolean(displayed?.followable.length) && speedAt(settings, place) <= FASTEST_SLOW_MOTION
    : place.phase > 0 || Boolean(pointer) || stateWords(new Layout(model, step)) <= SMALL_STATE_WORDS;
  const interest = settings.views.some(needsProbabilities) ? 'needed' : pointer && !playing ? 'welcome' : 'none';
  const probabilities = interest !== 'none' && step <= lastExactStep(model) ? interest : 'none';
  return { settings, step, withNext: withNext && step < model.steps, withReadout: readoutOpen, probabilities };
}
