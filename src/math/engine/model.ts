/** What the engine needs of a model: its region, its dynamics, and the bias of each coin. See src/config/models. */

import { memoizedByObject } from '../../common/lazy.ts';
import type { Board } from './embedding/board.ts';
import type { HostDiamond } from './embedding/hostDiamond.ts';
import type { Region } from './region.ts';
import type { Theory } from './theory.ts';
import type { Timetable } from './timetable.ts';
import type { TopRow } from './topRow.ts';
import type { Shades } from './weights/shades.ts';
import { chancesOfLevel } from './weights/stepOdds.ts';
import type { WeightTable } from './weights/table.ts';
import type { TableOdds } from './weights/tableOdds.ts';

/** The keys of the registries in math/dynamics and picture/dynamics. */
export type DynamicsName = 'shuffling' | 'sequentialUpdate' | 'continuous' | 'descent' | 'embedding';

export interface Schedule extends Timetable {
  readonly region: Region;
  readonly dynamics: DynamicsName;
  readonly steps: number;
  /** The row under which the Markov link Λ draws a pattern. Without such a row, the particles start packed. */
  readonly topRow?: TopRow;
}

/** One chance of heads for all faces of a meeting: an entry for each step, or entries that repeat along the levels. */
export interface BiasTable {
  readonly by: 'step' | 'level';
  readonly headsChances: readonly number[];
}

/** How a board is sampled: the steps before the last shuffle a weighted diamond, and the last cuts the board out. */
export interface Embedding {
  readonly host: Model;
  readonly board: Board;
  /** Undefined for a board that is too large. */
  readonly diamond: HostDiamond | undefined;
  /** The weight of the dropping tiles that start on each of the board's diagonals. All other tiles weigh 1. */
  readonly dropWeights: readonly number[];
  /** Throws an InfeasibleError if the board cannot be sampled. */
  check(): void;
}

export interface Model extends Schedule {
  /** Computed with +, * and / alone, which every JavaScript engine rounds identically. */
  readonly biases: BiasTable | TableOdds;
  /** In continuous time: the rate of each level's clocks. */
  readonly rates?: readonly number[];
  readonly theory: Theory;
  /** For settings that are valid one by one, but cannot be run together. It starts with the setting at fault. */
  readonly whyInfeasible?: string;
  /** For random weights: whether the samples of a batch share these weights, or each seed draws its own. */
  readonly environment?: 'fixed' | 'fresh';
  /** The shades of a step, for a model whose dominoes are shaded by their place in a period. */
  readonly shadesAt?: (step: number) => Shades;
  /** For a model with fixed levels: the heights between which all particles stay, except for a rare excursion. */
  particleRange?(step: number): [low: number, high: number];
  /** Narrower: the heights of the rough region, which a camera frames together with the sample's particles. */
  roughRange?(step: number): [low: number, high: number];
  /** The heights whose span decides how far apart the rows are drawn. The zooms in saved links depend on it. */
  readonly spreadRange?: readonly [low: number, high: number];
  readonly embedding?: Embedding;
  /** Whether this is the host of an embedding, whose run goes on for one more step. */
  readonly isHost?: boolean;
}

/** The model whose state a run has at a step. */
export const modelAt = (model: Model, step: number): Model =>
  model.embedding && step < model.steps ? model.embedding.host : model;

/** The last step that slow motion leads to. Cutting a board out of its host has no phases. */
export const lastPhasedStep = (model: Model): number => (model.embedding?.host ?? model).steps;

/** In continuous time: the mean number of rings in a unit of time. */
export const totalRate = memoizedByObject(({ rates = [] }: Model): number =>
  rates.reduce((sum, rate, index) => sum + rate * (index + 1), 0),
);

export const chanceOfOdds = (odds: number): number => 1 / (1 + 1 / odds);

/** The index of the meeting of a level and a beta column, in a table with `count` entries. */
export const biasIndex = (by: BiasTable['by'], count: number, level: number, beta: number): number =>
  by === 'step' ? level + beta - 2 : (level - 1) % count;

/** Face u of the meeting has the entry u modulo the list's length. */
export const headsChancesAt = ({ biases }: Model, level: number, beta: number): ArrayLike<number> =>
  biases.by === 'face'
    ? chancesOfLevel(biases.chancesAt(level + beta - 1), level)
    : [biases.headsChances[biasIndex(biases.by, biases.headsChances.length, level, beta)]];

/** Precomputes whatever `headsChancesAt` needs for a step. Yields progress. */
export function* prepareChances({ biases }: Model, step: number): Generator<number> {
  if (biases.by === 'face') yield* biases.prepareStep(step);
}

/** The weights of the last step's dominoes, where a table gives them. */
export const tableOf = ({ biases }: Model): WeightTable | undefined =>
  biases.by === 'face' ? biases.table : undefined;

/** Whether each seed draws its own weights. Exact values for one sample's weights then say nothing of a batch. */
export const hasFreshWeights = ({ environment }: Model): boolean => environment === 'fresh';
