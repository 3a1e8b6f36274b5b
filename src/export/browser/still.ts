/** The picture on the screen, framed for an export. All is in CSS pixels, so that no export depends on the monitor. */
import { display } from '../../playback/display.ts';
import type { Painter } from '../../render/painter.ts';
import { CLEAR } from '../../scene/colour.ts';
import { styleOf } from '../../scene/style.ts';
import type { Place, Settings, ViewName } from '../../settings/schema.ts';
import { useApp } from '../../state/store.ts';
import { VIEWS } from '../../views/registry.ts';
import type { Viewport } from '../../views/view.ts';
import { stagePane } from '../../views/view.ts';
import { LEAST_HEIGHT, resized, screenFigure, wholeFigure } from '../figure.ts';
import type { Picture } from './raster.ts';

export interface Framing {
  readonly panes: ViewName | 'all';
  readonly area: 'whole' | 'screen';
  readonly background: 'theme' | 'white' | 'transparent';
  /** In pixels; the figure's own size if missing. */
  readonly longestSide?: number;
}

export interface Still extends Picture {
  readonly settings: Settings;
  readonly place: Place;
  readonly painter: Painter;
  readonly subject: string;
}

/** A whole region is framed alike in every window. */
const STANDARD_PANE = { x: 0, y: 0, width: LEAST_HEIGHT, height: LEAST_HEIGHT };

/** To be measured at once: its sample's memory is used again when the picture changes. Missing while there is no picture. */
export function previewStill({ panes, area, background, longestSide }: Framing): Still | undefined {
  const { runState, painter } = display;
  const { displayed, canvasLayout, cameras, theme } = useApp.getState();
  const chosen = canvasLayout?.panes.filter(({ view }) => panes === 'all' || view === panes) ?? [];
  if (!runState || !displayed || !painter || chosen.length === 0) return undefined;
  const style = styleOf(displayed.settings, background === 'white' ? 'light' : theme);
  const viewports = chosen.map(
    ({ view, box }): Viewport =>
      area === 'whole'
        ? { view: VIEWS[view], pane: STANDARD_PANE, ratio: 1 }
        : { view: VIEWS[view], pane: box, camera: cameras[view], ratio: 1 },
  );
  const figure = area === 'whole' ? wholeFigure(viewports, runState, style) : screenFigure(viewports);
  const showsPhase = figure.viewports.some((viewport) => stagePane(viewport, runState, style).isMoving);
  return {
    figure: longestSide ? resized(figure, longestSide) : figure,
    runState,
    style,
    background: background === 'transparent' ? CLEAR : style.paper,
    settings: displayed.settings,
    place: { step: displayed.place.step, phase: showsPhase ? displayed.place.phase : 0 },
    painter,
    subject: viewports.length > 1 ? 'views' : viewports[0].view.name,
  };
}

/** Stays whole while playback goes on. */
export function takeStill(framing: Framing): Still {
  const still = previewStill(framing);
  if (!still) throw new Error('There is no picture to export yet.');
  display.hold();
  return still;
}
