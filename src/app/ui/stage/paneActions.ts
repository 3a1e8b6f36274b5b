/** Pan, zoom and point with the keyboard. */

import type { ViewName } from '../../../config/views/registry.ts';
import { display } from '../../playback/display.ts';
import { setPointer } from '../../state/interfaceActions.ts';
import { showNotice } from '../../state/messageActions.ts';
import { isSamePane, type PaneId, type Pointer, useApp } from '../../state/store.ts';

const PAN_FRACTION = 0.12;

export const NO_COIN_TEXT = 'No coin is on show. Press → until the choices of a step are found.';

/** The pane with the focus, else the one under the pointer, else the first. */
export function activePane(): PaneId {
  const pane =
    document.querySelector<HTMLElement>('.pane:focus, .pane:has(:focus-visible)') ??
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
    to: [x + right * PAN_FRACTION * side, y + down * PAN_FRACTION * side],
    zoom,
    isTurn: zoom === 1,
  });
}

export function pointerAtCentre(id: PaneId): Pointer | undefined {
  const centre = centreOf(id);
  // Slightly off centre, because the centre of a fitted diamond is a vertex.
  return centre && { ...id, x: centre.x + 0.3, y: centre.y - 0.2 };
}

export const pointAtCentre = (id: PaneId): void =>
  setPointer(useApp.getState().pointer ? undefined : pointerAtCentre(id));

/** Points at a pane's next coin or other part. If that pane has none, the first pane that has some stands in. */
export function pointAtNext(id: PaneId): void {
  const { pointer } = useApp.getState();
  const able = display.panes.filter((pane) => pane.pointables().length > 0);
  const pane = able.find((candidate) => isSamePane(candidate, id)) ?? able[0];
  if (!pane) {
    showNotice(NO_COIN_TEXT);
    return;
  }
  const pixels = pane.pointables();
  const current = pixels.findIndex(([x, y]) => x === pointer?.x && y === pointer.y);
  const [x, y] = pixels[(current + 1) % pixels.length];
  setPointer({ view: pane.view, isPinned: pane.isPinned, x, y });
}
