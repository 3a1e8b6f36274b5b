import { type Model, polygonRowOf } from '../engine/model.ts';
import { type AveragedChain, MeanChain } from './meanChain.ts';
import type { MeanKernel } from './meanKernel.ts';
import { MeanLinkChain } from './patterns/meanLinkChain.ts';

/** The average of the runs that `chainFor` starts, up to `lastStep`. That step must not be past `lastExactStep`. */
export function meanChainFor(model: Model, lastStep: number, kernel?: MeanKernel): AveragedChain {
  const topRow = polygonRowOf(model);
  return topRow ? new MeanLinkChain(model, topRow) : new MeanChain(model, lastStep, kernel);
}
