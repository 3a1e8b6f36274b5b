/** The phases of a step in words. Each view has its own captions for them. */
import type { Model } from '../model/model.ts';
import { type Phase, type PhaseName, phasesOf, roundOf, roundsOf } from '../model/phases.ts';
import type { Place } from '../settings/schema.ts';

export interface CaptionedPhase extends Phase {
  readonly model: Model;
  readonly step: number;
  readonly index: number;
}

/** The phase that is running or has just ended. */
export function phaseAt(model: Model, { step, phase }: Place): CaptionedPhase {
  const index = Math.max(0, Math.ceil(phase) - 1);
  return { ...phasesOf(model)[index], model, step, index };
}

const TITLES: Record<PhaseName, string> = {
  mark: 'Find the collisions',
  clear: 'Destroy',
  slide: 'Slide',
  holes: 'Find the choices',
  coins: 'Toss the coins',
  settle: 'Done',
};

/** The particles that move in a phase's round. */
export function moversOf({ model, round }: CaptionedPhase): string {
  const { levelsPerBlock, shape } = model;
  if (shape.hasBetaColumns)
    return round === levelsPerBlock - 1 ? 'x' : levelsPerBlock === 2 ? 'y' : `y (level ${round + 1} of each block)`;
  const levels = Array.from({ length: levelsPerBlock }, (_, index) => index + 1).filter(
    (level) => roundOf(model, level) === round,
  );
  return levels.length === 1 ? `level ${levels[0]}` : `levels ${levels[0]} to ${levels.at(-1)}`;
}

export function phaseTitle(phase: CaptionedPhase): string {
  const { model, name, step, index } = phase;
  const movers = roundsOf(model) > 1 && (name === 'holes' || name === 'coins') ? ` for ${moversOf(phase)}` : '';
  return `Step ${step} → ${step + 1}, phase ${index + 1} of ${phasesOf(model).length}: ${TITLES[name]}${movers}`;
}
