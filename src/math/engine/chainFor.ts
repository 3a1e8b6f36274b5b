import { Chain, type SeededChain } from './chain.ts';
import type { ChosenCoin } from './chosenCoins.ts';
import type { Kernel } from './kernel.ts';
import { LinkChain } from './links/linkChain.ts';
import { type Model, polygonRowOf } from './model.ts';

/** Starts a model's run: the chain of links for a polygon, and else the chain in time. */
export function chainFor(model: Model, seed: string, kernel: Kernel, coins: readonly ChosenCoin[] = []): SeededChain {
  const topRow = polygonRowOf(model);
  if (topRow) return new LinkChain(model, topRow, seed);
  const chain = new Chain(model, seed, kernel);
  if (coins.length > 0) chain.chooseCoins(coins);
  return chain;
}
