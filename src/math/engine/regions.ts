/** The regions of the built-in models. */

import { LruCache } from '../../common/lruCache.ts';
import { cubeBoxUnder } from './cubeBox.ts';
import { Outline, type Vertex } from './outline.ts';
import type { Extent, Region } from './region.ts';
import { DOMINOES, LOZENGES, TOWER_TILES } from './tileSets.ts';
import { gapsOf, type Timetable } from './timetable.ts';
import type { TopRow } from './topRow.ts';

/** Each step adds one block, until all blocks are there. */
const blockByBlock = (timetable: Timetable, step: number): Extent => ({
  columns: Math.min(step, timetable.blocks) * (timetable.levelsPerBlock + 1),
  time: gapsOf(timetable) + step,
});

export const DIAMOND: Region = { name: 'diamond', tileSet: DOMINOES, extentAt: blockByBlock };

export const TOWER: Region = { name: 'tower', tileSet: TOWER_TILES, extentAt: blockByBlock };

/** Parallel growth. The levels that no beta column has reached wait beyond the tiling. */
export const STRIP: Region = {
  name: 'strip',
  tileSet: TOWER_TILES,
  extentAt: (timetable, step) => ({ ...blockByBlock(timetable, step), lastBoundary: 2 * timetable.blocks }),
};

/** Sequential growth. All levels make one block, and its beta column is not shown. */
export const TRAPEZOID: Region = {
  name: 'trapezoid',
  tileSet: LOZENGES,
  extentAt: (timetable, step) => ({ columns: timetable.levelsPerBlock, time: gapsOf(timetable) + step }),
};

/** The square root of the rightmost site passes its typical value by u with a chance below exp(-2u²). */
const SAFETY_MARGIN = 5;

/**
 * How far the rightmost particle can jump by a time, but for a chance of 10⁻²⁰. Every engine rounds square roots alike.
 */
export function reachAt(levels: number, maxRate: number, time: number): number {
  const root = Math.sqrt(maxRate * time) + Math.sqrt(levels) + SAFETY_MARGIN;
  return Math.ceil(root * root) - levels;
}

/**
 * Continuous time. Nothing bounds the rightmost particle, so the trapezoid has ample room, and has it already for the
 * step to come.
 */
export const trapezoidWithRoom = (maxRate: number): Region => ({
  ...TRAPEZOID,
  name: 'trapezoid with room',
  extentAt: (timetable, step) => ({
    columns: timetable.levelsPerBlock,
    time: gapsOf(timetable) + reachAt(timetable.levelsPerBlock, maxRate, step + 1),
  }),
});

/** The trapezoid under a top row, less the triangle of particles that each run of the row forces. */
function outlineUnder({ runs, particles: top, gaps }: TopRow): Outline {
  const triangles = runs.flatMap(([start, end]): Vertex[] => [
    [top, start - 0.5],
    [top - (end - start), end - 0.5],
    [top, end - 0.5],
  ]);
  // The first triangle and the last take the trapezoid's corners away.
  return new Outline([[[0, -0.5], ...triangles.slice(1, -1), [0, gaps - 0.5]]]);
}

/** A drag makes new settings on every frame. Keeping the outline keeps its trapezoids and its texture. */
const recentOutlines = new LruCache<string, Outline>(4);

/** A polygon of lozenges, filled from the top row down by one level a step. */
export function polygonUnder(topRow: TopRow): Region {
  const { particles: columns, gaps } = topRow;
  const outline = recentOutlines.get(`${gaps} ${topRow.runs}`, () => outlineUnder(topRow));
  return {
    name: 'polygon',
    tileSet: LOZENGES,
    // Level 1 leaves no choice to the column on its left, so the last step fills two columns.
    extentAt: (_, step) => ({ columns, time: gaps, firstBoundary: step < columns - 1 ? columns - step : 0, outline }),
    box: cubeBoxUnder(topRow),
  };
}
