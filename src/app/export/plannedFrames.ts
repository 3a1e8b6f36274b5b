/** The playhead of each frame of a video. The frames depend on the settings alone, and not on the machine's speed. */

import { lastStepOf, modelOf, type Playhead, phaseCountAt, type Settings } from '../../config/settings/schema.ts';
import type { ViewSettings } from '../../config/views/registry.ts';
import { lastPhasedStep } from '../../math/engine/model.ts';
import { playheadAt } from '../playback/clock.ts';

export const FRAMES_PER_SECOND = 30;
const SECONDS_PER_PHASE = 1.2;
/** A step in continuous time may have millions of phases. */
const MAX_FILMED_PHASES = 25;
const MAX_GROWTH_SECONDS = 10;
const FINAL_REST_S = 1;

/** One frame of a view's own animation. */
export interface AnimationFrame {
  readonly change: Partial<ViewSettings>;
  readonly caption: string;
}

/** How a view moves while the run stands still. */
export interface ViewAnimation {
  /** For the choice of what to record. */
  readonly label: string;
  readonly seconds: number;
  frameAt(progress: number): AnimationFrame;
}

export interface PlannedFrame {
  readonly playhead: Playhead;
  /** Steps per second. */
  readonly speed: number;
  /** What a view's own animation shows in this frame. */
  readonly animated?: AnimationFrame;
}

function plannedFrames(
  settings: Settings,
  seconds: number,
  stepsAt: (progress: number) => number,
  end = stepsAt(1),
): PlannedFrame[] {
  const frameCount = Math.round(seconds * FRAMES_PER_SECOND);
  return Array.from({ length: frameCount + FINAL_REST_S * FRAMES_PER_SECOND }, (_, frame) => ({
    playhead: playheadAt(settings, frame < frameCount ? stepsAt(frame / frameCount) : end),
    speed: (stepsAt((frame + 1) / frameCount) - stepsAt(frame / frameCount)) * FRAMES_PER_SECOND,
  }));
}

/** The whole run, slowly at first. */
export function growthFrames(settings: Settings): PlannedFrame[] {
  const last = lastStepOf(settings);
  return plannedFrames(
    settings,
    Math.min(MAX_GROWTH_SECONDS, last),
    (progress) => 3 * ((1 + last / 3) ** progress - 1),
    last,
  );
}

/** The frames of the step after `step`, in slow motion. At the end of the run, they show the last step. */
export function shuffleFrames(settings: Settings, step: number): PlannedFrame[] {
  const from = Math.min(step, lastPhasedStep(modelOf(settings)) - 1);
  const phases = phaseCountAt(settings, from);
  const filmed = Math.min(phases, MAX_FILMED_PHASES);
  // Ending just short of a phase's end keeps rounding from starting the next one.
  const part = filmed === phases ? 1 : (filmed - 0.01) / phases;
  return plannedFrames(settings, SECONDS_PER_PHASE * filmed, (progress) => from + progress * part);
}

/** A view's own animation, while the run rests at a step. */
export function animationFrames(settings: Settings, step: number, { seconds, frameAt }: ViewAnimation): PlannedFrame[] {
  return plannedFrames(settings, seconds, () => step).map((frame, index) => ({
    ...frame,
    animated: frameAt(Math.min(1, index / (seconds * FRAMES_PER_SECOND))),
  }));
}
