/** The chains are listed apart from the other facts of a dynamics, so that reading a setting imports no sampler. */

import type { ChosenCoin } from '../engine/chosenCoins.ts';
import { InfeasibleError } from '../engine/infeasibleError.ts';
import type { Kernel } from '../engine/kernel.ts';
import type { DynamicsName, Model } from '../engine/model.ts';
import type { MeanKernel } from '../theory/meanKernel.ts';
import type { MeanChain, SeededChain } from './chain.ts';
import { ContinuousChain } from './continuous/chain.ts';
import { DescentChain, MeanDescentChain } from './descent/chains.ts';
import { EmbeddedChain, MeanEmbeddedChain } from './embedding/chains.ts';
import { embeddingIn } from './embedding/dynamics.ts';
import { dynamicsOf } from './registry.ts';
import { ShuffleChain } from './shuffle/chain.ts';
import { MeanShuffleChain } from './shuffle/meanChain.ts';

interface ChainMakers {
  seeded(model: Model, seed: string, kernel: Kernel): SeededChain;
  /** Missing where the dynamics says `whyNoExactChances`. */
  mean?(model: Model, lastStep: number, kernel?: MeanKernel): MeanChain;
}

const SHUFFLES: Required<ChainMakers> = {
  seeded: (model, seed, kernel) => new ShuffleChain(model, seed, kernel),
  mean: (model, lastStep, kernel) => new MeanShuffleChain(model, lastStep, kernel),
};

const CHAINS: Record<DynamicsName, ChainMakers> = {
  shuffling: SHUFFLES,
  sequentialUpdate: SHUFFLES,
  continuous: { seeded: (model, seed) => new ContinuousChain(model, seed) },
  descent: { seeded: (model, seed) => new DescentChain(model, seed), mean: (model) => new MeanDescentChain(model) },
  embedding: {
    seeded: (model, seed, kernel) => new EmbeddedChain(model, SHUFFLES.seeded(embeddingIn(model).host, seed, kernel)),
    mean(model, lastStep, kernel) {
      const { host } = embeddingIn(model);
      return new MeanEmbeddedChain(model, SHUFFLES.mean(host, Math.min(lastStep, host.steps), kernel));
    },
  },
};

/**
 * Starts a model's run. A chain that tosses no coins ignores `coins`. Throws an InfeasibleError for a model that says
 * why.
 */
export function chainFor(model: Model, seed: string, kernel: Kernel, coins: readonly ChosenCoin[] = []): SeededChain {
  if (model.whyInfeasible) throw new InfeasibleError(model.whyInfeasible);
  const chain = CHAINS[model.dynamics].seeded(model, seed, kernel);
  if (coins.length > 0) chain.chooseCoins?.(coins);
  return chain;
}

/** The average of the runs that `chainFor` starts, up to `lastStep`. That step must not be past `lastExactStep`. */
export function meanChainFor(model: Model, lastStep: number, kernel?: MeanKernel): MeanChain {
  const { mean } = CHAINS[model.dynamics];
  if (!mean) throw new InfeasibleError(dynamicsOf(model).whyNoExactChances);
  return mean(model, lastStep, kernel);
}
