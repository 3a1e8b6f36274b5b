import { Chain, type SeededChain } from './chain.ts';
import type { Kernel } from './kernel.ts';
import { LinkChain } from './links/linkChain.ts';
import { type Model, polygonRowOf } from './model.ts';

/** Starts a model's run: the chain of links for a polygon, and else the chain in time. */
export function chainFor(model: Model, seed: string, kernel: Kernel): SeededChain {
  const topRow = polygonRowOf(model);
  return topRow ? new LinkChain(model, topRow, seed) : new Chain(model, seed, kernel);
}
