/** Enlarging a pane, and pinning a picture to compare with. */
import { DEFAULTS, VIEW_NAMES, type ViewName } from '../settings/schema.ts';
import { change } from './settingActions.ts';
import { useApp } from './store.ts';
import { goTo } from './timeActions.ts';

/** A view that is alone brings back the ones it replaced, or else the usual ones. */
export function toggleEnlarged(view: ViewName): void {
  const { settings, foldedViews = DEFAULTS.views } = useApp.getState();
  if (settings.views.length === 1) {
    change({ views: VIEW_NAMES.filter((name) => name === view || foldedViews.includes(name)) });
    return;
  }
  change({ views: [view] });
  useApp.setState({ foldedViews: settings.views });
}

/** Two pictures take the room of all views, until the pin is taken away or the others are brought back. */
export function togglePin(): void {
  const { pin, displayed, settings, foldedViews } = useApp.getState();
  if (pin) {
    useApp.setState({ pin: undefined, notice: undefined });
    if (foldedViews) toggleEnlarged(settings.views[0]);
    return;
  }
  if (!displayed) return;
  if (settings.views.length > 1) toggleEnlarged(settings.views[0]);
  goTo(displayed.place.step);
  useApp.setState({
    pin: { settings: displayed.settings, step: displayed.place.step },
    welcome: undefined,
    notice: 'Pinned. Now change a weight, the model or the seed: the pinned picture stays.',
  });
}
