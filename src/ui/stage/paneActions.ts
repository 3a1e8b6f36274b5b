/** Pan, zoom and point without a pointer. */
import { display } from '../../playback/display.ts';
import type { ViewName } from '../../settings/schema.ts';
import { useApp } from '../../state/store.ts';

const PAN_SHARE = 0.12;

/** The pane with the focus, else the one under the pointer, else the first. */
export function activeView(): ViewName {
  const pane =
    document.querySelector<HTMLElement>('.pane:has(:focus-visible)') ??
    document.querySelector<HTMLElement>('.pane:hover');
  return (pane?.dataset.view as ViewName | undefined) ?? useApp.getState().settings.views[0];
}

function centreOf(view: ViewName): { x: number; y: number; side: number } | undefined {
  const pane = useApp.getState().canvasLayout?.panes.find((candidate) => candidate.view === view)?.pane;
  return pane && { x: pane.x + pane.width / 2, y: pane.y + pane.height / 2, side: Math.min(pane.width, pane.height) };
}

export function nudge(view: ViewName, right: number, down: number, zoom: number): void {
  const centre = centreOf(view);
  if (!centre) return;
  const { x, y, side } = centre;
  display.move(view, { from: [x, y], to: [x + right * PAN_SHARE * side, y + down * PAN_SHARE * side], zoom });
}

export const fitPane = (view: ViewName): void =>
  useApp.setState(({ cameras }) => ({ cameras: { ...cameras, [view]: undefined } }));

export function pointAtCentre(view: ViewName): void {
  const centre = centreOf(view);
  // A little off the very middle, which is a vertex of a fitted diamond.
  useApp.setState(({ pointer }) => ({
    pointer: pointer || !centre ? undefined : { view, x: centre.x + 0.3, y: centre.y - 0.2 },
  }));
}
