/** Changing a setting with a slider, which passes through values that the user does not mean. */

import { lastStepOf, type Settings } from '../../config/settings/schema.ts';
import { changeSettings } from './settingActions.ts';
import { type AppState, useApp } from './store.ts';

/** Where the run was when the slider made it too short for that step, and the playhead that it got instead. */
let cutShort:
  | { readonly run: Pick<AppState, 'playhead' | 'playing'>; readonly shown: AppState['playhead'] }
  | undefined;

/** A slider that passes below the present step and comes back brings that step back. */
export function slideSettings(patch: Partial<Settings>): void {
  const { settings, playhead, playing } = useApp.getState();
  const isMidRun = playhead.step < lastStepOf(settings);
  const run = cutShort?.shown === playhead ? cutShort.run : isMidRun && { playhead, playing };
  changeSettings(patch, run || undefined);
  const after = useApp.getState();
  const isTooShort = run && run.playhead.step >= lastStepOf(after.settings);
  cutShort = isTooShort ? { run, shown: after.playhead } : undefined;
}

export function releaseSlider(): void {
  cutShort = undefined;
}
