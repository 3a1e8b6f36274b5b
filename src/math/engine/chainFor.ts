import { Chain, type SeededChain } from './chain.ts';
import type { Kernel } from './kernel.ts';
import { LinkChain } from './links/linkChain.ts';
import { type Model, polygonRowOf } from './model.ts';

/** Starts the one of the paper's two chains that the model runs: the chain in time, or the chain of links. */
export function chainFor(model: Model, seed: string, kernel: Kernel): SeededChain {
  const topRow = polygonRowOf(model);
  return topRow ? new LinkChain(model, topRow, seed) : new Chain(model, seed, kernel);
}
