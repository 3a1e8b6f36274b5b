/** Which place in the run each frame of a film shows. It depends on the settings alone, not on the machine. */

import { lastStepOf, modelOf, type Place, type Settings } from '../../config/settings/schema.ts';
import { phasesOf } from '../../math/engine/phases.ts';
import { placeAt } from '../playback/clock.ts';

export const FRAMES_PER_SECOND = 30;
const SECONDS_PER_PHASE = 1.2;
const MAX_GROWTH_SECONDS = 10;
const FINAL_REST_S = 1;

export interface Cue {
  readonly place: Place;
  /** Steps a second. */
  readonly speed: number;
}

function cues(settings: Settings, seconds: number, stepsAt: (share: number) => number): Cue[] {
  const frameCount = Math.round(seconds * FRAMES_PER_SECOND);
  return Array.from({ length: frameCount + FINAL_REST_S * FRAMES_PER_SECOND }, (_, frame) => ({
    place: placeAt(settings, frame < frameCount ? stepsAt(frame / frameCount) : Math.round(stepsAt(1))),
    speed: (stepsAt((frame + 1) / frameCount) - stepsAt(frame / frameCount)) * FRAMES_PER_SECOND,
  }));
}

/** The whole run, slowly at first. */
export function growthScript(settings: Settings): Cue[] {
  const last = lastStepOf(settings);
  return cues(settings, Math.min(MAX_GROWTH_SECONDS, last), (share) => 3 * ((1 + last / 3) ** share - 1));
}

/** The step after this one in slow motion; at the end of the run, the last step. */
export function shuffleScript(settings: Settings, step: number): Cue[] {
  const from = Math.min(step, lastStepOf(settings) - 1);
  return cues(settings, SECONDS_PER_PHASE * phasesOf(modelOf(settings)).length, (share) => from + share);
}
