/** In a growth run that is far longer than it is wide, nearly all of the region is frozen. Cameras leave that out. */
import { Layout } from '../../math/engine/layout.ts';
import type { Model } from '../../math/engine/model.ts';
import type { State } from '../../math/engine/state.ts';

export const particleRange = (model: Model, step: number): [low: number, high: number] =>
  model.particleRange?.(step) ?? [-Infinity, Infinity];

/** What a camera frames: the rough region, and any particle of the state that has strayed from it. */
export function framedRange(model: Model, step: number, state?: State): [low: number, high: number] {
  const [low, high] = model.roughRange?.(step) ?? [-Infinity, Infinity];
  if (!state || !model.roughRange) return [low, high];
  const { levels } = state.layout;
  const [rightmost] = state.lineHeights(state.layout.columnOfLevel(levels) + 1, 0, 1);
  return [Math.min(low, state.leftmost(levels) - 1), Math.max(high, rightmost + 1)];
}

/** The few rows of such a run are drawn this many times further apart, to fill the pane. */
export function rowSpreadOf(model: Model): number {
  const [low, high] = model.spreadRange ?? [-Infinity, Infinity];
  const { time, lastBoundary: rows } = new Layout(model, model.steps);
  return Math.max(1, Math.min(high - low, time) / (2 * rows + 2));
}
