/**
 * Both boundaries of the two-periodic diamond. Turned into the square [-1, 1]², they are the envelope of the lines
 * X cos θ + Y sin θ = t with t⁴ - t² + (c sin θ cos θ)² = 0, where c = (1 - b²) / (1 + b²).
 */

import type { CurvePoint } from '../engine/theory.ts';

const POINTS = 1440;

export function twoPeriodicCurve(b: number, step: number, side: 'frozen' | 'gas'): CurvePoint[] {
  const cusp = Math.abs(Math.tanh(Math.log(b)));
  if (side === 'gas' && cusp === 0) return [];
  return Array.from({ length: POINTS + 1 }, (_, index) => {
    // Half a step keeps clear of the diagonals, where the two roots meet as b tends to 0.
    const angle = (2 * Math.PI * ((index % POINTS) + 0.5)) / POINTS;
    const product = cusp * Math.sin(2 * angle);
    const productSlope = 2 * cusp * Math.cos(2 * angle);
    // With sin 2φ = product the roots are cos φ and sin φ.
    const half = Math.asin(product) / 2;
    const halfSlope = productSlope / (2 * Math.cos(2 * half));
    const [distance, slope] =
      side === 'gas' ? [Math.sin(half), Math.cos(half) * halfSlope] : [Math.cos(half), -Math.sin(half) * halfSlope];
    const across = distance * Math.cos(angle) - slope * Math.sin(angle);
    const along = distance * Math.sin(angle) + slope * Math.cos(angle);
    return [step * (1 + across), (step * (along - across)) / 2];
  });
}
