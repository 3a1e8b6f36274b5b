import { sumOver } from '../../../math/theory/meetings.ts';

/** log k! for each k from 0 to `last`. */
export function logFactorialsUpTo(last: number): Float64Array {
  const logs = new Float64Array(last + 1);
  for (let value = 2; value <= last; value++) logs[value] = logs[value - 1] + Math.log(value);
  return logs;
}

/**
 * The log of dim λ / |λ|! for a row's particles, sorted ascending. Counted from the lowest site, that is the product of
 * their distances over the product of their sites' factorials.
 */
export function logRowWeight(particles: readonly number[]): number {
  const positions = particles.map((height) => height + particles.length);
  const last = positions[positions.length - 1];
  const logs = Float64Array.from({ length: last + 1 }, (_, value) => Math.log(value));
  const logFactorials = logFactorialsUpTo(last);
  return sumOver(positions, (position, index) => {
    let distances = 0;
    for (let lower = 0; lower < index; lower++) distances += logs[position - positions[lower]];
    return distances - logFactorials[position];
  });
}
