/** Loads a view and starts its plug-in when the view is switched on, and stops the plug-in when it is switched off. */

import { causeOf } from '../../common/errors.ts';
import type { ViewName } from '../../config/views/registry.ts';
import { loadView } from '../../picture/views/registry.ts';
import { Painter } from '../render/painter.ts';
import { reportProblem } from '../state/messageActions.ts';
import { useApp } from '../state/store.ts';
import { setViewLoading } from '../state/viewActions.ts';
import { PLUGINS } from './registry.ts';

/** Loads all that it takes to draw a view. */
export async function loadForPainting(name: ViewName): Promise<void> {
  const [OwnPainter] = await Promise.all([PLUGINS[name]?.loadPainter?.(), loadView(name)]);
  if (OwnPainter) Painter.layerPainterClasses.set(name, OwnPainter);
}

async function activate(name: ViewName, signal: AbortSignal): Promise<void> {
  setViewLoading(name, true);
  try {
    await Promise.all([loadForPainting(name), PLUGINS[name]?.start?.(signal)]);
  } catch (error) {
    const messages = [`The cause: ${causeOf(error)}. Copy your link, check the connection, and reload.`];
    if (!signal.aborted) reportProblem({ title: `The ${name} view could not be loaded.`, messages });
  }
  if (!signal.aborted) setViewLoading(name, false);
}

export function followViews(): void {
  const active = new Map<ViewName, AbortController>();

  function follow(views: readonly ViewName[]): void {
    for (const [name, controller] of active) {
      if (views.includes(name)) continue;
      active.delete(name);
      controller.abort();
      setViewLoading(name, false);
    }
    for (const name of views) {
      if (active.has(name)) continue;
      const controller = new AbortController();
      active.set(name, controller);
      activate(name, controller.signal);
    }
  }

  useApp.subscribe(({ settings }, old) => settings.views !== old.settings.views && follow(settings.views));
  follow(useApp.getState().settings.views);
}
