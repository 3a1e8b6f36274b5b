/** Changing a setting with a slider, which passes through values that the user does not mean. */

import type { Settings } from '../../config/settings/schema.ts';
import type { RunOnScreen } from './carriedRun.ts';
import { changeSettings } from './settingActions.ts';
import { useApp } from './store.ts';

interface Drag {
  /** The run before the drag, and after its latest move. */
  readonly before: RunOnScreen;
  readonly latest: RunOnScreen;
}

let drag: Drag | undefined;

/** A drag that passes through a small size and comes back brings the step and the zoom back. */
export function slideSettings(patch: Partial<Settings>): void {
  const state = useApp.getState();
  // The clock or a key may have moved the run on.
  const isUntouched = (['settings', 'playhead', 'cameras'] as const).every(
    (part) => drag?.latest[part] === state[part],
  );
  const before = drag && isUntouched ? drag.before : state;
  changeSettings(patch, before);
  drag = { before, latest: useApp.getState() };
}

export function releaseSlider(): void {
  drag = undefined;
}
