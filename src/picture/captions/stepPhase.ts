/** The words for the phase on show, whether the step is a shuffle or a link. */

import type { RunState } from '../scene/scene.ts';
import { type CaptionedPhase, phaseOf, phasePrompt, phaseTitle } from './captions.ts';
import { type LinkPhase, linkPhaseOf, linkPhasePrompt, linkPhaseTitle } from './links.ts';

export type StepPhase = CaptionedPhase | LinkPhase;

export const isLinkPhase = (phase: StepPhase): phase is LinkPhase => 'newRow' in phase;

/** Missing outside slow motion. */
export const stepPhaseOf = ({ motion, link }: RunState): StepPhase | undefined =>
  motion ? phaseOf(motion) : link && linkPhaseOf(link);

export const stepPhaseTitle = (phase: StepPhase): string =>
  isLinkPhase(phase) ? linkPhaseTitle(phase) : phaseTitle(phase);

export const stepPhasePrompt = (phase: StepPhase): string =>
  isLinkPhase(phase) ? linkPhasePrompt(phase) : phasePrompt(phase);
