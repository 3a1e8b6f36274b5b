/** Loads a view and starts its plug-in when the view is switched on, and stops the plug-in when it is switched off. */

import { causeOf } from '../../common/errors.ts';
import type { ViewName } from '../../config/views/registry.ts';
import { loadView } from '../../picture/views/registry.ts';
import { Painter } from '../render/painter.ts';
import { reportProblem } from '../state/messageActions.ts';
import { useApp } from '../state/store.ts';
import { forgetView, setViewLoading } from '../state/viewActions.ts';
import { PLUGINS } from './registry.ts';

/** Loads all that it takes to draw a view. */
export async function loadForPainting(name: ViewName): Promise<void> {
  const [OwnPainter] = await Promise.all([PLUGINS[name]?.loadPainter?.(), loadView(name)]);
  if (OwnPainter) Painter.layerPainterClasses.set(name, OwnPainter);
}

/** The views that are on, each with the controller that stops its plug-in. */
const active = new Map<ViewName, AbortController>();

function deactivate(name: ViewName): void {
  active.get(name)?.abort();
  active.delete(name);
  forgetView(name);
}

async function activate(name: ViewName): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  active.set(name, controller);
  setViewLoading(name, true);
  try {
    await Promise.all([loadForPainting(name), PLUGINS[name]?.start?.(signal)]);
    if (!signal.aborted) setViewLoading(name, false);
  } catch (error) {
    if (signal.aborted) return;
    // The view goes on counting as loading, because it is not drawn. Switching it off and on tries again.
    controller.abort();
    const messages = [`The cause: ${causeOf(error)}. Copy your link, check the connection, and reload.`];
    reportProblem({ title: `The ${name} view could not be loaded.`, messages });
  }
}

function follow(views: readonly ViewName[]): void {
  for (const name of active.keys()) if (!views.includes(name)) deactivate(name);
  for (const name of views) if (!active.has(name)) activate(name);
}

export function followViews(): void {
  useApp.subscribe(({ settings }, old) => settings.views !== old.settings.views && follow(settings.views));
  follow(useApp.getState().settings.views);
}
