/** Where the playhead and the cameras are after a change of settings. */

import type { Cameras, RunAtStep } from '../../config/settings/arrangement.ts';
import { lastStepOf, modelOf, phaseCountAt, type Settings } from '../../config/settings/schema.ts';
import { resizedCameras } from '../../picture/views/cameras.ts';
import type { AppState } from './store.ts';

export type RunOnScreen = Pick<AppState, 'settings' | 'playhead' | 'playing' | 'goal' | 'cameras'>;

/** Cameras and phases need no change for as long as this key stays the same. */
export function geometryOf(settings: Settings): string {
  const { region, levelsPerBlock, blocks, topRow } = modelOf(settings);
  return [region.name, levelsPerBlock, blocks, topRow?.gaps].join();
}

/** The earlier steps of a board do not show it. */
export const opensFinished = (settings: Settings): boolean => Boolean(modelOf(settings).embedding);

/** Another size or shape of the same model keeps the zoom on the same part of the picture. */
function carriedCameras(cameras: Cameras, from: RunAtStep, to: RunAtStep): Cameras {
  const [old, now] = [from.settings, to.settings];
  if (old.turn !== now.turn) return {};
  if (geometryOf(old) === geometryOf(now)) return cameras;
  const hasSameTiles = modelOf(old).region.tileSet.name === modelOf(now).region.tileSet.name;
  return old.model === now.model && hasSameTiles ? resizedCameras(cameras, from, to) : {};
}

/** Keeps the playhead. A run that had ended stays at its end. */
export function carriedRun(before: RunOnScreen, settings: Settings): RunOnScreen {
  const { settings: old, playhead: was } = before;
  const last = lastStepOf(settings);
  const isNewBoard = opensFinished(settings) && modelOf(settings).region !== modelOf(old).region;
  const isAtEnd = isNewBoard || was.step >= Math.min(last, lastStepOf(old));
  // In continuous time, the number of phases depends on the seed and on the speeds.
  const hasPhase = (): boolean => was.phase === 0 || was.phase < phaseCountAt(settings, was.step);
  const keepsPhase = !isAtEnd && geometryOf(old) === geometryOf(settings) && hasPhase();
  const playhead = keepsPhase ? was : { step: isAtEnd ? last : was.step, phase: 0 };
  return {
    settings,
    playhead,
    playing: before.playing && !isAtEnd,
    goal: keepsPhase ? before.goal : undefined,
    cameras: carriedCameras(before.cameras, { settings: old, step: was.step }, { settings, step: playhead.step }),
  };
}
