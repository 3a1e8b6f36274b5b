/** Pan, zoom and point without a pointer. */

import type { ViewName } from '../../../config/views/registry.ts';
import { display } from '../../playback/display.ts';
import { setPointer } from '../../state/interfaceActions.ts';
import { isSamePane, type PaneId, type Pointer, useApp } from '../../state/store.ts';

const PAN_SHARE = 0.12;

/** The pane with the focus, else the one under the pointer, else the first. */
export function activePane(): PaneId {
  const pane =
    document.querySelector<HTMLElement>('.pane:has(:focus-visible)') ??
    document.querySelector<HTMLElement>('.pane:hover');
  const view = (pane?.dataset.view as ViewName | undefined) ?? useApp.getState().settings.views[0];
  return { view, isPinned: Boolean(pane?.dataset.pinned) };
}

function centreOf(id: PaneId): { x: number; y: number; side: number } | undefined {
  const pane = useApp.getState().canvasLayout?.panes.find((candidate) => isSamePane(candidate, id))?.pane;
  return pane && { x: pane.x + pane.width / 2, y: pane.y + pane.height / 2, side: Math.min(pane.width, pane.height) };
}

export function panOrZoom(id: PaneId, right: number, down: number, zoom: number): void {
  const centre = centreOf(id);
  if (!centre) return;
  const { x, y, side } = centre;
  display.move(id, {
    from: [x, y],
    to: [x + right * PAN_SHARE * side, y + down * PAN_SHARE * side],
    zoom,
    isTurn: zoom === 1,
  });
}

export function pointerAtCentre(id: PaneId): Pointer | undefined {
  const centre = centreOf(id);
  // A little off the very middle, which is a vertex of a fitted diamond.
  return centre && { ...id, x: centre.x + 0.3, y: centre.y - 0.2 };
}

export const pointAtCentre = (id: PaneId): void =>
  setPointer(useApp.getState().pointer ? undefined : pointerAtCentre(id));
