/** Two discrete laws, from +, * and / alone. Saved samples depend on the order of the operations. */

/** Counts that are this much less likely than the mode lie beyond the reach of a double. */
const NEGLIGIBLE = 1e-20;

/**
 * The inverse of the Poisson distribution function. The weights are relative to the mode's, so no exponential is
 * needed.
 */
export function poissonQuantile(mean: number): (uniform: number) => number {
  const mode = Math.floor(mean);
  const below: number[] = [];
  for (let count = mode, weight = 1; count > 0 && weight > NEGLIGIBLE; count--) {
    weight *= count / mean;
    below.push(weight);
  }
  const weights = [...below.toReversed(), 1];
  for (let count = mode + 1, weight = 1; weight > NEGLIGIBLE; count++) {
    weight *= mean / count;
    weights.push(weight);
  }
  const sums = Float64Array.from(weights);
  for (let index = 1; index < sums.length; index++) sums[index] += sums[index - 1];
  return (uniform) => {
    const wanted = uniform * sums[sums.length - 1];
    let [low, high] = [0, sums.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sums[middle] > wanted) high = middle;
      else low = middle + 1;
    }
    return mode - below.length + low;
  };
}

/**
 * Walker's alias method, as Vose builds it. Pick a column uniformly. With the chance of its threshold keep it, and else
 * take its alias. The result has a chance in proportion to its weight.
 */
export function aliasTable(weights: readonly number[]): { thresholds: number[]; aliases: number[] } {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const left = weights.map((weight) => (weight / total) * weights.length);
  const thresholds = weights.map(() => 1);
  const aliases = [...weights.keys()];
  const light = aliases.filter((column) => left[column] < 1);
  const heavy = aliases.filter((column) => left[column] >= 1);
  for (let column = light.pop(); column !== undefined && heavy.length > 0; column = light.pop()) {
    const donor = heavy[heavy.length - 1];
    thresholds[column] = left[column];
    aliases[column] = donor;
    left[donor] = left[donor] + left[column] - 1;
    if (left[donor] >= 1) continue;
    heavy.pop();
    light.push(donor);
  }
  return { thresholds, aliases };
}
