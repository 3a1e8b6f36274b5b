/** The exact density across the tip of a fjord. It needs no samples. */

import { InfeasibleError } from '../../engine/infeasibleError.ts';
import type { Layout } from '../../engine/layout.ts';
import { siteRange } from '../../engine/vertices.ts';
import type { FjordTip } from '../../theory/limits/fjords.ts';
import { limitLawsOf } from '../../theory/limits/laws.ts';
import { minBy } from '../../theory/limits/numerics.ts';
import type { MeanKernel } from '../../theory/meanKernel.ts';
import type { RequestedPlace } from '../places.ts';
import { exactUpTo } from './exact.ts';

/** The chart goes this many σ to each side. */
export const FJORD_HALF_WIDTH = 4.5;

export interface FjordPlan extends FjordTip {
  readonly type: 'fjord';
  /** The chance that each site near the tip differs from the fjord. Empty if exact values are out of reach. */
  readonly densities: readonly (readonly [site: number, chance: number])[];
  readonly probes: readonly [];
}

const WEIGHTS_WITH_FJORD = 'a Tower or layers with unequal weights, such as the alphas 1/5 and 5';
const ROW_WITH_FJORD = 'q = 1 and a row with three runs of particles, such as 1:1:1:1:1';

export const tipsOf = (layout: Layout): FjordTip[] => limitLawsOf(layout)?.fjordTips() ?? [];

/** The tip nearest to the place that is asked for. */
export function* fjordPlan(
  layout: Layout,
  { boundary, height }: RequestedPlace,
  kernel?: MeanKernel,
): Generator<unknown, FjordPlan> {
  const away = (asked: number | 'auto', own: number): number => (asked === 'auto' ? 0 : asked - own);
  const tip = minBy(tipsOf(layout), (own) => Math.hypot(away(boundary, own.boundary), away(height, own.height)));
  if (!tip) {
    throw new InfeasibleError(
      `Interlace finds no tip of a fjord here. It needs ${layout.model.topRow ? ROW_WITH_FJORD : WEIGHTS_WITH_FJORD}.`,
    );
  }
  const [low, high] = siteRange(layout, tip.boundary);
  const first = Math.max(low, Math.ceil(tip.height - 0.5 - FJORD_HALF_WIDTH * tip.sigma));
  const count = Math.min(high, Math.floor(tip.height - 0.5 + FJORD_HALF_WIDTH * tip.sigma)) - first + 1;
  const lines = (yield* exactUpTo(layout, tip.boundary, kernel))?.linesAbove(tip.boundary, first, count + 1) ?? [];
  const densities = Array.from(lines.slice(1), (above, index) => {
    const particles = lines[index] - above;
    return [first + index, tip.isFull ? 1 - particles : particles] as const;
  });
  return { type: 'fjord', ...tip, densities, probes: [] };
}
