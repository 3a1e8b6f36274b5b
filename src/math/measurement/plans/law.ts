/** The whole law of a small model: every tiling with its exact chance, and how far some samples are from that law. */

import { formatCount } from '../../../common/formatCount.ts';
import { runToEnd } from '../../../common/runToEnd.ts';
import { InfeasibleError } from '../../engine/infeasibleError.ts';
import type { Layout } from '../../engine/layout.ts';
import { partitionSize } from '../../engine/topRow.ts';
import { hasKnownWeights, tilingsOf, type WeightedTiling } from '../../theory/enumeration.ts';
import type { Estimate } from '../counts.ts';
import { type Probe, tilingKey } from '../probes.ts';

export const MAX_TILINGS = 64;

export interface LawPlan {
  readonly type: 'law';
  /** Those with the highest lines come first, whatever the weights. Undefined if there are too many. */
  readonly tilings?: readonly WeightedTiling[];
  readonly probes: readonly Probe[];
}

const areaOf = ({ rows }: WeightedTiling): number => rows.reduce((area, row) => area + partitionSize(row), 0);

export function lawPlan(layout: Layout): LawPlan {
  const { biases, steps, rates } = layout.model;
  if (rates)
    throw new InfeasibleError('In continuous time there are infinitely many tilings, so they cannot be listed.');
  if (!hasKnownWeights(layout))
    throw new InfeasibleError(
      `Only the last step has the weights that were asked for. Go to step ${formatCount(steps)}.`,
    );
  const found = tilingsOf(layout, MAX_TILINGS);
  if (!found) return { type: 'law', probes: [] };
  if (found.length === 0 && biases.by === 'face') runToEnd(biases.check());
  const tilings = found.sort((one, other) => areaOf(other) - areaOf(one));
  const keys = tilings.map(({ rows }) => tilingKey(rows));
  return { type: 'law', tilings, probes: [{ type: 'tiling', boundary: layout.columns, keys }] };
}

/** From this variance on, a binomial count is treated as normal. */
const NORMAL_VARIANCE = 100;

/** The mean absolute deviation of a binomial count, by de Moivre's formula. */
function meanDeviation(samples: number, chance: number): number {
  const rarer = Math.min(chance, 1 - chance);
  const variance = samples * rarer * (1 - rarer);
  if (variance > NORMAL_VARIANCE) return Math.sqrt((2 * variance) / Math.PI);
  if (rarer <= 0) return 0;
  const above = Math.floor(samples * rarer) + 1;
  let log = (samples - above + 1) * Math.log1p(-rarer);
  for (let index = 1; index <= above; index++) log += Math.log((rarer * (samples - index + 1)) / index);
  return 2 * above * Math.exp(log);
}

/**
 * The total variation distance between the frequencies and the chances, with its mean for an exact sampler. Samples
 * that match no listed tiling add to the distance.
 */
export function totalVariation(chances: readonly number[], counts: readonly number[], samples: number): Estimate {
  if (samples === 0) return {};
  const halfSum = (terms: readonly number[]): number => terms.reduce((sum, term) => sum + term, 0) / (2 * samples);
  const unlisted = counts.reduce((left, count) => left - count, samples);
  return {
    value: halfSum([unlisted, ...chances.map((chance, index) => Math.abs(counts[index] - samples * chance))]),
    predicted: halfSum(chances.map((chance) => meanDeviation(samples, chance))),
  };
}
