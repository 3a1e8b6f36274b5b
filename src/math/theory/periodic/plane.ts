/** A point or a direction in a plane, or the powers of z and w in a term. */
export type Pair = readonly [number, number];

export const moved = ([x, y]: Pair, [alongX, alongY]: Pair, times: number): Pair => [
  x + times * alongX,
  y + times * alongY,
];

export const between = (from: Pair, to: Pair, t = 1 / 2): Pair => moved(from, [to[0] - from[0], to[1] - from[1]], t);

export const distance = (from: Pair, to: Pair): number => Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);

/** A unit vector. */
export function directionTo(from: Pair, to: Pair): Pair {
  const length = distance(from, to);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}
