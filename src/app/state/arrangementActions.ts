/** Moving the cameras, enlarging a pane, and pinning a picture to compare with. */

import { type Angles, type Cameras, pinnedRunAt } from '../../config/settings/arrangement.ts';
import { DEFAULTS } from '../../config/settings/schema.ts';
import { VIEW_NAMES, type ViewName } from '../../config/views/registry.ts';
import { VIEWS } from '../../picture/views/registry.ts';
import { changeSettings } from './settingActions.ts';
import { hasNoSample, isPaneZoomed, type PaneId, useApp } from './store.ts';
import { goTo, intendedPlayhead } from './timeActions.ts';

export const setCameras = (cameras: Cameras): void => useApp.setState({ cameras });

export const setLinkedCameras = (isLinked: boolean, cameras: Cameras): void => useApp.setState({ isLinked, cameras });

/** Without angles, a view in three dimensions is seen from its default direction. */
export const setAngles = (angles: Angles | undefined): void => useApp.setState({ angles });

/** Undoes a pane's zoom. A pane that is fitted already is turned back, if it can be turned. */
export function fitPane({ view }: PaneId): void {
  const state = useApp.getState();
  const { cameras, isLinked, angles } = state;
  const isTurnedBack = VIEWS[view].cameraControls?.turned && !isPaneZoomed(state, view);
  useApp.setState({
    cameras: isLinked ? {} : { ...cameras, [view]: undefined },
    angles: isTurnedBack ? undefined : angles,
  });
}

/** After a second fold, such as Enlarge after Pin, the views of the first are still the ones to bring back. */
function fold(views: readonly ViewName[]): void {
  const { settings, foldedViews = settings.views } = useApp.getState();
  changeSettings({ views });
  useApp.setState({ foldedViews });
}

/** Brings back the views that were folded away, or else the default views. */
function unfold(): void {
  const { settings, foldedViews = DEFAULTS.views } = useApp.getState();
  changeSettings({ views: VIEW_NAMES.filter((name) => settings.views.includes(name) || foldedViews.includes(name)) });
}

export const toggleEnlarged = (view: ViewName): void =>
  useApp.getState().settings.views.length === 1 ? unfold() : fold([view]);

/**
 * Pins what the controls say, even if that picture is still on its way; or, if those settings have no sample, the
 * picture on the screen. The two pictures need room, so most views are folded away until the pin is taken away.
 */
export function togglePin(): void {
  const state = useApp.getState();
  const { pin, displayed, settings, foldedViews } = state;
  if (pin) {
    useApp.setState({ pin: undefined, notice: undefined });
    if (foldedViews) unfold();
    return;
  }
  if (!displayed) return;
  const run = hasNoSample(state)
    ? { settings: displayed.settings, step: displayed.playhead.step }
    : { settings, step: intendedPlayhead().step };
  const zoomed = settings.views.filter((view) => state.cameras[view]);
  const leading = zoomed.length > 0 ? zoomed : settings.views.slice(0, 1);
  const kept = settings.views.filter((view) => leading.includes(view) || VIEWS[view].staysInComparison);
  if (kept.length < settings.views.length) fold(kept);
  goTo(run.step);
  useApp.setState({
    pin: run,
    welcome: undefined,
    notice:
      'Pinned. Now change a weight, the model or the seed: the pinned picture stays. Its clock button lets it run along.',
  });
}

/** A picture that stops following the clock stays at the step that it has reached. */
export function setPinFollowsClock(followsClock: boolean): void {
  const { pin, playhead } = useApp.getState();
  if (pin) useApp.setState({ pin: { ...pinnedRunAt(pin, playhead.step), followsClock }, notice: undefined });
}
