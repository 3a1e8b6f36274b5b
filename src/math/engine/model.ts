/** What the engine needs of a model: how its columns are arranged, and the bias of each coin. See src/config/models. */

import type { Shape } from './shapes.ts';
import type { Theory } from './theory.ts';
import type { TopRow } from './topRow.ts';
import type { Shades } from './weights/shades.ts';
import { chancesOfLevel } from './weights/stepOdds.ts';
import type { WeightTable } from './weights/table.ts';
import type { TableOdds } from './weights/tableOdds.ts';

/** At step s, beta column s - k + 1 passes the levels of block k, for every block k up to s. */
export interface Timetable {
  readonly levelsPerBlock: number;
  readonly blocks: number;
  readonly topRow?: Pick<TopRow, 'gaps'>;
}

export interface Schedule extends Timetable {
  readonly shape: Shape;
  readonly steps: number;
  /** The row under which the links Λ draw a pattern. Without such a row, the particles start packed. */
  readonly topRow?: TopRow;
}

/** One chance of heads for all faces of a meeting: an entry for each step, or entries that repeat along the levels. */
export interface BiasTable {
  readonly by: 'step' | 'level';
  readonly headsChances: readonly number[];
}

export interface Model extends Schedule {
  /** Made with +, * and / alone, which every JavaScript engine rounds alike. */
  readonly biases: BiasTable | TableOdds;
  readonly theory: Theory;
  /** For random weights: whether the samples of a batch share these weights, or each seed draws its own. */
  readonly environment?: 'fixed' | 'fresh';
  /** The shades of a step, for a model whose dominoes are shaded by their place in a period. */
  readonly shadesAt?: (step: number) => Shades;
  /** For a model with fixed levels: the heights between which all particles stay, but for a rare excursion. */
  particleRange?(step: number): [low: number, high: number];
}

export const chanceOfOdds = (odds: number): number => 1 / (1 + 1 / odds);

export const blockOf = (timetable: Timetable, level: number): number => Math.ceil(level / timetable.levelsPerBlock);

/** A pattern under a row with W gaps lies as if W beta columns had passed its levels already. */
export const gapsOf = ({ topRow }: Timetable): number => topRow?.gaps ?? 0;

/** The top row of a model whose steps are links. */
export const polygonRowOf = ({ shape, topRow }: Schedule): TopRow | undefined => (shape.isPolygon ? topRow : undefined);

/** How many beta columns have passed a level by the end of a step, counting those that a top row's gaps stand for. */
export const betasMet = (timetable: Timetable, level: number, step: number): number =>
  gapsOf(timetable) + Math.max(0, step - blockOf(timetable, level) + 1);

/** How many levels have met a beta column by the end of a step. */
export const levelsReached = (timetable: Timetable, step: number): number =>
  Math.min(step, timetable.blocks) * timetable.levelsPerBlock;

/** The place of the meeting of a level and a beta column, in a table with `count` entries. */
export const biasIndex = (by: BiasTable['by'], count: number, level: number, beta: number): number =>
  by === 'step' ? level + beta - 2 : (level - 1) % count;

/** Face u of the meeting has the entry u modulo the list's length. */
export const headsChancesAt = ({ biases }: Model, level: number, beta: number): ArrayLike<number> =>
  biases.by === 'face'
    ? chancesOfLevel(biases.chancesAt(level + beta - 1), level)
    : [biases.headsChances[biasIndex(biases.by, biases.headsChances.length, level, beta)]];

/** Does the work, if any, that makes `headsChancesAt` quick in a step. It yields the share that is done. */
export function* prepareChances({ biases }: Model, step: number): Generator<number> {
  if (biases.by === 'face') yield* biases.prepareStep(step);
}

/** The weights of the last step's dominoes, where a table gives them. */
export const tableOf = ({ biases }: Model): WeightTable | undefined =>
  biases.by === 'face' ? biases.table : undefined;

/** Whether each seed draws its own weights. What is known for the weights of one sample then says nothing of a batch. */
export const hasFreshWeights = ({ environment }: Model): boolean => environment === 'fresh';

/** A link takes about as long for each site as the move does for this many faces. */
const FACES_PER_LINKED_SITE = 200;

/** The faces visited from the start to the end of a step: the measure of work. */
export function facesUpTo(schedule: Schedule, step: number): number {
  const gaps = gapsOf(schedule);
  const topLevel = schedule.topRow?.particles ?? 0;
  const facesPerLink = FACES_PER_LINKED_SITE * (topLevel + gaps);
  if (schedule.shape.isPolygon) return facesPerLink * (step + 1);
  let faces = facesPerLink * topLevel;
  for (let level = levelsReached(schedule, step); level >= 1; level--) {
    const met = betasMet(schedule, level, step) - gaps;
    faces += met * (level + gaps + (met - 1) / 2);
  }
  return faces;
}
