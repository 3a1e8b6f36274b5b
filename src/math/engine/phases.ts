/** How slow motion divides a step. */
import type { Model } from './model.ts';

export type PhaseName = 'mark' | 'clear' | 'slide' | 'holes' | 'coins' | 'settle';

/** `holes` and `coins` come once for each round: the levels of a block move one after another. */
export interface Phase {
  readonly name: PhaseName;
  readonly round: number;
}

const MAX_ROUNDS = 8;

export const roundsOf = (model: Model): number => Math.min(model.levelsPerBlock, MAX_ROUNDS);

/** Only the sequential chain has so many levels in a block that several share a round. */
export const roundOf = (model: Model, level: number): number =>
  Math.floor((((level - 1) % model.levelsPerBlock) * roundsOf(model)) / model.levelsPerBlock);

/** How many phases the very first step skips, because packed particles have no tiles to destroy or slide. */
export const idlePhases = (model: Model): number =>
  model.topRow ? 0 : phasesOf(model).findIndex(({ name }) => name === 'holes');

/** The phases of a link: where each new particle may stand, where it lands, and the tiles that follow. */
export const LINK_PHASES = ['ranges', 'land', 'settle'] as const;
export type LinkPhaseName = (typeof LINK_PHASES)[number];

export const phaseCountOf = (model: Model): number => (model.shape.isPolygon ? LINK_PHASES : phasesOf(model)).length;

/** The phases of a shuffle. */
export function phasesOf(model: Model): Phase[] {
  // In the sequential chain no beta column is on show, so there is nothing to destroy, slide or copy.
  const opening: PhaseName[] = model.shape.hasBetaColumns ? ['mark', 'clear', 'slide'] : [];
  const phases = opening.map((name) => ({ name, round: 0 }));
  for (let round = 0; round < roundsOf(model); round++) phases.push({ name: 'holes', round }, { name: 'coins', round });
  return [...phases, { name: 'settle', round: 0 }];
}
