import type { Layout } from '../model/layout.ts';

/**
 * The height at the vertex just below site (boundary, height), given how many lines cross above that vertex.
 * On the diamond it is Thurston's height, 0 at the West corner. Elsewhere it is that number of lines.
 */
export function heightAt(layout: Layout, boundary: number, height: number, linesAbove: number): number {
  return heightPerLine(layout) * linesAbove + (layout.model.shape === 'diamond' ? 2 * height - (boundary & 1) : 0);
}

export const heightPerLine = (layout: Layout): number => (layout.model.shape === 'diamond' ? 4 : 1);

/** The heights on the edge of the region run from 0 to this. */
export const greatestHeight = (layout: Layout): number =>
  Math.max(1, layout.model.shape === 'diamond' ? 2 * layout.step : layout.levelsLeft(layout.columns));
