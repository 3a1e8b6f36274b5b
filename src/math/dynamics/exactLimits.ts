/** The limits within which exact probabilities are offered. */

import { formatCount } from '../../common/formatCount.ts';
import { largestUpTo } from '../engine/layout.ts';
import type { Model } from '../engine/model.ts';
import { levelsReached } from '../engine/timetable.ts';
import { dynamicsOf, workUpTo } from './registry.ts';

export const MAX_EXACT_LEVELS = 1500;
const MAX_EXACT_WORK = 4e9;
/**
 * Each run of particles keeps big integers for every site, whose length grows with the number of sites. So memory and
 * time both grow as runs × sites². At this bound 1,500 levels take about as long as the largest sample.
 */
const MAX_RUNS_BY_SITES_SQUARED = 8 * 3000 ** 2;
/** Measured, including uncollected garbage. */
const BYTES_PER_RUN_BY_SITE_SQUARED = 4;

/** Why a model has no exact chances at any step, apart from its size. */
export function whyNeverExact(model: Model): string | undefined {
  const { topRow } = model;
  const { whyNoExactChances } = dynamicsOf(model);
  if (whyNoExactChances || !topRow) return whyNoExactChances;
  if (topRow.q !== 1) return 'For a polygon, exact values are built in only for q = 1.';
  const { particles, gaps, runs } = topRow;
  if (particles > MAX_EXACT_LEVELS)
    return `Exact values reach a top row of ${formatCount(MAX_EXACT_LEVELS)} particles, and this row has ${formatCount(particles)}.`;
  const maxSites = Math.floor(Math.sqrt(MAX_RUNS_BY_SITES_SQUARED / runs.length));
  if (particles + gaps <= maxSites) return undefined;
  return `Exact values reach ${formatCount(maxSites)} sites in a top row of ${2 * runs.length - 1} runs, and this row has ${formatCount(particles + gaps)} sites.`;
}

/** The last step for which exact probabilities are offered, or -1 if there is none. */
export function lastExactStep(model: Model): number {
  if (whyNeverExact(model)) return -1;
  let low = -1;
  for (let high = model.steps; low < high; ) {
    const step = Math.ceil((low + high) / 2);
    const levels = levelsReached(model, Math.max(1, step));
    if (levels <= MAX_EXACT_LEVELS && workUpTo(model, step) <= MAX_EXACT_WORK) low = step;
    else high = step - 1;
  }
  return low;
}

export function exactLimitText(model: Model): string {
  const last = lastExactStep(model);
  const levels = `Exact values reach ${formatCount(MAX_EXACT_LEVELS)} levels`;
  if (last < 0) return whyNeverExact(model) ?? `${levels}, and this run has more.`;
  const cause = levelsReached(model, last + 1) > MAX_EXACT_LEVELS ? levels : 'Exact values would take too long';
  return `${cause}: in this run they stop at step ${formatCount(last)}.`;
}

/** About how much memory it takes to compute the exact chances of a step. */
export function exactBytes(model: Model, step: number): number {
  const places = largestUpTo(model, step, ({ columns, sites }) => columns * sites);
  const { runs = [], particles = 0, gaps = 0 } = model.topRow ?? {};
  // The rows that are worked on, and their copy, have two doubles at each place.
  return 32 * places + BYTES_PER_RUN_BY_SITE_SQUARED * runs.length * (particles + gaps) ** 2;
}
