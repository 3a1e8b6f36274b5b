import type { TopRow } from '../../../math/engine/topRow.ts';

/** How a free particle moves in one step, over all levels. */
interface Drift {
  readonly slowest: number;
  readonly fastest: number;
  readonly maxVariance: number;
  /** How many sites the top level may lag behind, apart from its fluctuations. */
  readonly lag: number;
}

/** The heights between which the arctic curve stays, with a margin for the fluctuations of its edges. */
export function roughRangeOf(
  { particles: levels, gaps }: TopRow,
  { slowest, fastest, maxVariance, lag }: Drift,
): (step: number) => [low: number, high: number] {
  const spread = 2 * Math.sqrt(maxVariance) * (Math.sqrt(levels) + 1 / 2);
  // Until about this step, the top level's leftmost particle has not moved.
  const departure = (spread / (2 * slowest)) ** 2;
  return (step) => [
    step > departure ? slowest * step - lag - spread * Math.sqrt(step) - 1 : -levels - 1,
    fastest * step + gaps + spread * Math.sqrt(step) + 1,
  ];
}
