import type { Layout } from '../model/layout.ts';

/** The height at the vertex just below site (boundary, height), given how many lines cross above that vertex. */
export function heightAt({ model }: Layout, boundary: number, height: number, linesAbove: number): number {
  const { perLine, base } = model.shape.heights;
  return perLine * linesAbove + base(boundary, height);
}

/** The heights on the edge of the region run from 0 to this. */
export const greatestHeight = (layout: Layout): number =>
  Math.max(1, layout.model.shape.heights.greatest(layout.step, layout.levelsLeft(layout.columns)));
