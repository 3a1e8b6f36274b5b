/** What each phase of a step does in each view. */
import type { Model } from '../model/model.ts';
import { type Phase, type PhaseName, phasesOf, roundOf, roundsOf } from '../model/phases.ts';
import type { Place, ViewName } from '../settings/schema.ts';
import { wordsOf } from './shapes.ts';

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
function moversOf({ model, round }: CaptionedPhase): string {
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

function tilingCaptions({ model, round }: CaptionedPhase, movers: string): Record<PhaseName, string> {
  const dominoes = model.levelsPerBlock === 1 && model.shape.hasBetaColumns;
  const common = {
    mark: dominoes
      ? 'Dominoes about to swap places are marked.'
      : 'Tiles that collide, or that a coin could displace, are marked.',
    clear: 'The marked tiles vanish.',
    slide: wordsOf(model).slideCaption,
    settle: 'Again an exact sample, one step on.',
  };
  if (!model.shape.hasBetaColumns) {
    return {
      ...common,
      holes: `The black lozenges are the particles. Next to move: ${movers}.`,
      coins: 'Each lozenge that moves adds a cube.',
    };
  }
  if (dominoes)
    return {
      ...common,
      holes: 'The holes fall into 2 × 2 squares.',
      coins: 'A coin fills each square with two dominoes.',
    };
  return round === 0
    ? {
        ...common,
        holes: 'The holes fall into separate pieces of hexagons and squares.',
        coins: 'Each piece tosses for its first level.',
      }
    : {
        ...common,
        holes: 'Some pieces still have an empty square to fill.',
        coins: 'A coin fills each of those squares.',
      };
}

/** Whether a view tells pushed, blocked and free particles apart in a phase. */
export const showsFates = (view: ViewName, { name, model }: CaptionedPhase): boolean =>
  (name === 'holes' || name === 'coins') && (view !== 'tiling' || !model.shape.hasBetaColumns);

export function paneCaption(view: ViewName, phase: CaptionedPhase): string {
  const movers = moversOf(phase);
  const copy = phase.model.levelsPerBlock === 1 ? 'y' : 'z';
  if (view === 'tiling') return tilingCaptions(phase, movers)[phase.name];
  const captions: Record<PhaseName, [particles: string, lines: string]> = {
    mark: [`The old ${copy} play no part in the next step.`, 'The slanted edges are about to be redrawn.'],
    clear: [`They are forgotten; x stays.`, 'Only the heights after each climb are kept.'],
    slide: [`Each row of x is copied to the ${copy} above it.`, 'Each line keeps its height for one more column.'],
    holes: [`The level below decides for ${movers}:`, 'Corners that may, must or cannot rise:'],
    coins: ['Pushed particles move; free ones jump on heads.', 'Pushed corners rise; free ones rise on heads.'],
    settle: ['The particles interlace again.', 'The lines still do not touch.'],
  };
  return captions[phase.name][view === 'particles' ? 0 : 1];
}
