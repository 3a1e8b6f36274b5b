/** In a growth run that is far longer than it is wide, nearly all of the region is frozen. Cameras leave that out. */
import { isGrowth, type Model } from '../model/model.ts';

/** Heights between which all particles are, but for a rare excursion, with a generous margin. */
export function livelyHeights(model: Model, step: number): [low: number, high: number] {
  if (!isGrowth(model)) return [-Infinity, Infinity];
  const levels = model.blocks * model.levelsPerBlock;
  const [p] = model.headsChances;
  const spread = Math.sqrt(p * (1 - p) * step) * (2 * Math.sqrt(levels) + 2) + 4 * levels + 4;
  return [p * step - spread, p * step + spread];
}

/** The few rows of such a run are drawn this many times further apart, to fill the pane. */
export function stretchOf(model: Model): number {
  if (!isGrowth(model)) return 1;
  const [low, high] = livelyHeights(model, model.steps);
  const rows = model.shape === 'strip' ? 2 * model.blocks : model.levelsPerBlock;
  return Math.max(1, Math.min(high - low, model.steps) / (2 * rows + 2));
}
