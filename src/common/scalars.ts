export type Interval = readonly [low: number, high: number];

export const lerp = (from: number, to: number, t: number): number => from + (to - from) * t;

export const clamp = (value: number, min = 0, max = 1): number => Math.min(max, Math.max(min, value));

/** The smallest of 1, 2, 5, 10, 20 and so on that is at least `min`. */
export function niceStride(min: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, min)));
  return [1, 2, 5, 10].map((factor) => factor * power).find((stride) => stride >= min) ?? 1;
}

/** Smoothstep: from 0 to 1, with zero slope at both ends. */
export const smoothstep = (t: number): number => t * t * (3 - 2 * t);

/** Adding 0 turns -0 into 0. */
export const roundedTo = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;
