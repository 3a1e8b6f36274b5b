/** The region of a polygon: the trapezoid under its top row, less a notch for the triangle that each run forces. */

import type { Layout } from './layout.ts';
import { polygonRowOf } from './model.ts';
import { forcedRuns, type ParticleRun } from './topRow.ts';
import { siteRange } from './vertices.ts';

/** The sites of a boundary that lie in each notch, rising. Other shapes have no notches. */
export function notchesOn({ model }: Layout, boundary: number): ParticleRun[] {
  const topRow = polygonRowOf(model);
  return topRow ? forcedRuns(topRow, boundary) : [];
}

export function isInNotch({ model }: Layout, boundary: number, height: number): boolean {
  const topRow = polygonRowOf(model);
  return topRow?.runs.some(([start, end]) => height >= start + topRow.particles - boundary && height < end) ?? false;
}

/** The polygon's corners as (boundary, height), anticlockwise. Missing for other shapes. */
export function polygonCorners({ model }: Layout): [boundary: number, height: number][] | undefined {
  const topRow = polygonRowOf(model);
  if (!topRow) return undefined;
  const { runs, particles: top, gaps } = topRow;
  const notches = runs.flatMap(([start, end]): [number, number][] => [
    [top, start - 0.5],
    [top - (end - start), end - 0.5],
    [top, end - 0.5],
  ]);
  // The first notch and the last take the trapezoid's corners away.
  return [[0, -0.5], ...notches.slice(1, -1), [0, gaps - 0.5]];
}

/** Takes the forced particles out of a boundary's row of particles. */
export function clearNotches(layout: Layout, boundary: number, particleRow: Uint32Array): void {
  for (const [start, end] of notchesOn(layout, boundary))
    for (let bit = start + boundary; bit < end + boundary; bit++) particleRow[bit >> 5] &= ~(1 << (bit & 31));
}

/** The lowest and highest site of a boundary, but for the sites in a polygon's first and last notch. */
export function sitesBetweenNotches(layout: Layout, boundary: number): [low: number, high: number] {
  const notches = notchesOn(layout, boundary);
  const depthOf = ([start, end]: ParticleRun = [0, 0]): number => end - start;
  const [low, high] = siteRange(layout, boundary);
  return [low + depthOf(notches.at(0)), high - depthOf(notches.at(-1))];
}
