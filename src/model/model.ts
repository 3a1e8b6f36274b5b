/** What a model is: how its columns are arranged, and the bias of each coin. Every model is described here. */

export type ModelName = 'aztec' | 'tower' | 'growth';

export interface ModelSettings {
  readonly model: ModelName;
  readonly size: number;
  readonly a: number;
  readonly q: number;
  readonly alphas: readonly number[];
  readonly beta: number;
  readonly update: 'sequential' | 'parallel';
  readonly p: number;
  readonly time: number;
}

/** At step s, beta column s - k + 1 passes the levels of block k, for every block k up to s. */
interface Schedule {
  readonly shape: 'diamond' | 'tower' | 'strip' | 'lozenges';
  readonly levelsPerBlock: number;
  readonly blocks: number;
  readonly steps: number;
}

interface Biases {
  /** Whether the lists below have one entry for each step, or repeat along the levels. */
  readonly biasBy: 'step' | 'level';
  /** Chances of heads. Made with +, * and / alone, which every JavaScript engine rounds alike. */
  readonly headsChances: readonly number[];
  /** The same biases as logarithms of odds, which cannot overflow. */
  readonly logOdds: readonly number[];
  readonly logQ: number;
}

export type Model = Schedule & Biases;

const chanceOf = (odds: number): number => 1 / (1 + 1 / odds);

function aztec({ size, a, q }: ModelSettings): Model {
  const headsChances = new Array<number>(size);
  const logOdds = new Array<number>(size);
  // a q^(size - step) is monotone, so reaching 0 or Infinity still gives the right chance.
  let scaled = a;
  for (let step = size; step >= 1; step--, scaled *= q) {
    headsChances[step - 1] = chanceOf(scaled * q * scaled);
    logOdds[step - 1] = 2 * Math.log(a) + (2 * (size - step) + 1) * Math.log(q);
  }
  const schedule: Schedule = { shape: 'diamond', levelsPerBlock: 1, blocks: size, steps: size };
  return { ...schedule, biasBy: 'step', headsChances, logOdds, logQ: Math.log(q) };
}

function tower({ size, alphas, beta }: ModelSettings): Model {
  const schedule: Schedule = { shape: 'tower', levelsPerBlock: alphas.length, blocks: size, steps: size };
  const headsChances = alphas.map((alpha) => chanceOf(alpha * beta));
  const logOdds = alphas.map((alpha) => Math.log(alpha) + Math.log(beta));
  return { ...schedule, biasBy: 'level', headsChances, logOdds, logQ: 0 };
}

function growth({ size, update, p, time }: ModelSettings): Model {
  const schedule: Schedule =
    update === 'sequential'
      ? { shape: 'lozenges', levelsPerBlock: size, blocks: 1, steps: time }
      : { shape: 'strip', levelsPerBlock: 1, blocks: size, steps: time };
  return { ...schedule, biasBy: 'level', headsChances: [p], logOdds: [Math.log(p) - Math.log1p(-p)], logQ: 0 };
}

const MODELS: Record<ModelName, (parameters: ModelSettings) => Model> = { aztec, tower, growth };

export const createModel = (parameters: ModelSettings): Model => MODELS[parameters.model](parameters);

export const blockOf = (model: Model, level: number): number => Math.ceil(level / model.levelsPerBlock);

/** How many beta columns have passed a level by the end of a step. */
export const betasMet = (model: Model, level: number, step: number): number =>
  Math.max(0, step - blockOf(model, level) + 1);

/** How many levels have met a beta column by the end of a step. */
export const levelsReached = (model: Model, step: number): number =>
  Math.min(step, model.blocks) * model.levelsPerBlock;

/** The place in `chances` and `logOdds` of the meeting of a level and a beta column. */
export const biasIndex = (model: Model, level: number, beta: number): number =>
  model.biasBy === 'step' ? level + beta - 2 : (level - 1) % model.headsChances.length;

/** Whether the number of levels is fixed while time runs free. */
export const isGrowth = (model: Model): boolean => model.shape === 'strip' || model.shape === 'lozenges';

/** The faces visited from the start to the end of a step: the measure of work. */
export function facesUpTo(model: Model, step: number): number {
  let faces = 0;
  for (let level = levelsReached(model, step); level >= 1; level--) {
    const met = betasMet(model, level, step);
    faces += met * (level + (met - 1) / 2);
  }
  return faces;
}
