/** How the playhead moves with time. */

import { clamp } from '../../common/scalars.ts';
import { lastStepOf, modelOf, type Playhead, phaseCountAt, type Settings } from '../../config/settings/schema.ts';
import { idlePhasesOf } from '../../math/dynamics/registry.ts';
import { presentationOf } from '../../picture/dynamics/registry.ts';

/**
 * Three limits on the pace (see `paceOf`): captions can be read up to the first, marks fade from the second, and no
 * phases are shown beyond the third.
 */
export const MAX_READABLE_SPEED = 0.3;
const FADING_SPEED = 0.8;
const MAX_SLOW_MOTION_SPEED = 3;
/** The speed that the menu calls slow motion. */
export const SLOW_MOTION_SPEED = 0.1;
/** Beyond this speed every frame shows another step anyway. */
const MAX_SMOOTH_SPEED = 30;
const PHASES_PER_SECOND = 1.3;
/** Caps the clock's advance after a stall, so that the clock never races ahead of the picture. */
export const MAX_TICK_SECONDS = 0.15;

function phaseDensityOf(settings: Settings): number {
  const model = modelOf(settings);
  return presentationOf(model).phaseDensity?.(model) ?? 1;
}

/** The speed, in steps per second, at which a shuffle's phases would pass as quickly. */
export const paceOf = (settings: Settings, speed: number): number => speed * phaseDensityOf(settings);

export function playsSmoothly(settings: Settings): boolean {
  const model = modelOf(settings);
  return presentationOf(model).playsSmoothly?.(model) ?? false;
}

/** Whether playback at a speed shows what lies between two steps. */
export const showsInstants = (settings: Settings, speed: number): boolean =>
  paceOf(settings, speed) <= MAX_SLOW_MOTION_SPEED || (playsSmoothly(settings) && speed <= MAX_SMOOTH_SPEED);

/** In steps per second. At automatic speed a run starts slowly, and speeds up as it grows. */
export function speedAt(settings: Settings, { step }: Playhead): number {
  if (settings.speed === SLOW_MOTION_SPEED) return settings.speed / phaseDensityOf(settings);
  if (settings.speed !== 'auto') return settings.speed;
  const growing = 0.4 + 0.3 * step;
  const model = modelOf(settings);
  const { maxRunSeconds = Infinity } = presentationOf(model);
  return Math.max(growing, model.steps / maxRunSeconds);
}

export const emphasisAt = (pace: number): number =>
  clamp((MAX_SLOW_MOTION_SPEED - 1 - pace) / (MAX_SLOW_MOTION_SPEED - 1 - FADING_SPEED));

/** The playhead at a possibly fractional number of steps from the start. */
export function playheadAt(settings: Settings, steps: number): Playhead {
  const within = clamp(steps, 0, lastStepOf(settings));
  const step = Math.floor(within);
  return { step, phase: (within % 1) * phaseCountAt(settings, step) };
}

const stepsTo = (settings: Settings, { step, phase }: Playhead): number => step + phase / phaseCountAt(settings, step);

const idleSteps = (settings: Settings): number => idlePhasesOf(modelOf(settings)) / phaseCountAt(settings, 0);

export const playheadAfterPlaying = (settings: Settings, playhead: Playhead, seconds: number): Playhead =>
  playheadAt(
    settings,
    Math.max(idleSteps(settings), stepsTo(settings, playhead)) + seconds * speedAt(settings, playhead),
  );

/** Returns `goal` itself on arrival. */
export function playheadAfterGliding(
  settings: Settings,
  playhead: Playhead,
  goal: Playhead,
  seconds: number,
): Playhead {
  const [from, to] = [playhead, goal].map((end) => Math.max(idleSteps(settings), stepsTo(settings, end)));
  const reach = (seconds * PHASES_PER_SECOND) / phaseCountAt(settings, Math.floor(Math.min(from, to)));
  return Math.abs(to - from) <= reach ? goal : playheadAt(settings, from + Math.sign(to - from) * reach);
}
