import type { Control } from './definition.ts';

/** The most alphas, or betas, in a list. */
export const MAX_WEIGHTS = 8;

/** The two buttons that take the last weight off a list, and add a weight of 1. */
export function countControl<Values>(
  noun: string,
  title: string,
  weights: readonly number[],
  changeTo: (weights: readonly number[]) => Partial<Values>,
): Control<Values> {
  const { length } = weights;
  return {
    type: 'count',
    name: `count of ${noun}`,
    text: `${title}: ${length}`,
    fewer: { label: `Fewer ${noun}`, change: length > 1 ? changeTo(weights.slice(0, -1)) : undefined },
    more: { label: `More ${noun}`, change: length < MAX_WEIGHTS ? changeTo([...weights, 1]) : undefined },
  };
}
