/** The picture on the screen, framed for an export. All is in CSS pixels, so that no export depends on the monitor. */

import { writeQuery } from '../../config/settings/link.ts';
import type { Place, Settings, ViewName } from '../../config/settings/schema.ts';
import { chartName } from '../../formats/data/fileName.ts';
import { composed, type Finish } from '../../formats/figure/compose.ts';
import { type Picture, resized, showsPhase } from '../../formats/figure/figure.ts';
import { display } from '../playback/display.ts';
import { viewportsOf } from '../playback/drawn.ts';
import type { Painter } from '../render/painter.ts';
import { isChartReady, useApp, withCountOnShow } from '../state/store.ts';

export interface Framing extends Finish {
  readonly panes: ViewName | 'all';
  /** In pixels; the figure's own size if missing. */
  readonly longestSide?: number;
}

export interface Still extends Picture, Pick<Finish, 'printedWidth'> {
  readonly settings: Settings;
  readonly place: Place;
  readonly link: string;
  readonly painter: Painter;
  readonly subject: string;
  /** Whether the chart on show is still empty, or that of earlier settings. */
  readonly isChartPending: boolean;
}

/** It stays whole while playback goes on. Missing until the picture, and any pinned one, is there. */
export function stillOf(framing: Framing): Still | undefined {
  const { subjects, painter } = display;
  const state = useApp.getState();
  const { displayed } = state;
  if (!subjects || !displayed || !painter || displayed.pinned === 'nothing') return undefined;
  const { panes, longestSide, printedWidth } = framing;
  const viewports = viewportsOf(state, subjects, 'css').filter(({ view }) => panes === 'all' || view.name === panes);
  if (viewports.length === 0) return undefined;
  display.hold();
  const picture = composed(viewports, subjects.live, framing, state.theme);
  const { figure, runState, style } = picture;
  const place = { step: displayed.place.step, phase: showsPhase(figure, runState, style) ? displayed.place.phase : 0 };
  const isOneView = viewports.every(({ view }) => view === viewports[0].view);
  const [{ view }] = viewports;
  const chart = view.needsSurvey && runState.survey?.chart;
  const viewName = chart ? chartName(displayed.settings, chart) : view.name;
  return {
    ...picture,
    figure: longestSide ? resized(figure, longestSide) : figure,
    printedWidth,
    settings: displayed.settings,
    place,
    link: new URL(writeQuery(withCountOnShow(displayed.settings, state), place, state), location.href).href,
    painter,
    isChartPending: !isChartReady(state),
    subject: `${isOneView ? viewName : 'views'}${subjects.pinned ? '-compared' : ''}`,
  };
}

export function takeStill(framing: Framing): Still {
  const still = stillOf(framing);
  if (!still) throw new Error('There is no picture to export yet.');
  return still;
}
