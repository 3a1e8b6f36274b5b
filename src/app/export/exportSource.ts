/**
 * The picture on the screen, framed for an export. All lengths are in CSS pixels, so that no export depends on the
 * monitor.
 */

import type { Pin } from '../../config/settings/arrangement.ts';
import { writeQuery } from '../../config/settings/link.ts';
import type { Playhead, Settings } from '../../config/settings/schema.ts';
import type { ViewName } from '../../config/views/registry.ts';
import { composeFigure, type FigureOptions } from '../../formats/figure/compose.ts';
import { type ComposedFigure, resizedFigure, showsPhase } from '../../formats/figure/figure.ts';
import type { OfferedWords } from '../../formats/figure/words.ts';
import { sampleText } from '../../picture/captions/names.ts';
import { viewNeeds } from '../../picture/views/view.ts';
import { display } from '../playback/display.ts';
import { viewportsOf } from '../playback/drawnFrame.ts';
import type { Painter } from '../render/painter.ts';
import { hasNoSample, isSampleAwaited, resultsOf, useApp, withLinkSettings } from '../state/store.ts';

export interface ExportOptions extends FigureOptions {
  readonly panes: ViewName | 'all';
  /** In pixels; the figure's own size if undefined. */
  readonly longestSide?: number;
}

export interface ExportSource extends ComposedFigure, Pick<FigureOptions, 'printedWidth'> {
  readonly settings: Settings;
  readonly playhead: Playhead;
  readonly link: string;
  readonly pin: Pin | undefined;
  readonly painter: Painter;
  readonly fileLabel: string;
  readonly offeredWords: OfferedWords;
  /** The title of a vector figure. */
  readonly title: string;
  /** Why the export has to wait, if a view's own data is still empty or belongs to earlier settings. */
  readonly pendingText?: string;
}

export const NO_SAMPLE = 'These settings give no sample, so there is nothing to export. Change them first.';

/**
 * The result stays valid while playback goes on. It is undefined until the live picture and any pinned one are drawn,
 * and while the screen still shows the sample of other weights than the present ones.
 */
export function exportSourceOf(options: ExportOptions): ExportSource | undefined {
  const { runs, painter } = display;
  const state = useApp.getState();
  const { displayed } = state;
  if (!runs || !displayed || !painter || displayed.isPinMissing || hasNoSample(state) || isSampleAwaited(state))
    return undefined;
  const { panes, longestSide, printedWidth } = options;
  const viewports = viewportsOf(state, runs, 'css').filter(({ view }) => panes === 'all' || view.name === panes);
  if (viewports.length === 0) return undefined;
  display.hold();
  const picture = composeFigure(viewports, runs.live, options, state.theme);
  const { figure, runState, style } = picture;
  const playhead = {
    step: displayed.playhead.step,
    phase: showsPhase(figure, runState, style) ? displayed.playhead.phase : 0,
  };
  const query = writeQuery(withLinkSettings(displayed.settings, resultsOf(state)), playhead, state);
  const isOneView = viewports.every(({ view }) => view === viewports[0].view);
  const [{ view }] = viewports;
  const ownData = isOneView ? runState.viewData?.[view.name] : undefined;
  const viewLabel = ownData?.fileLabel ?? (isOneView ? view.name : 'views');
  const pendingText = viewports.map((own) => state.viewResults[own.view.name]?.pendingText).find(Boolean);
  const lacksSecondSample = viewports.some(
    (own) => viewNeeds(own.view, 'secondSample', displayed.settings) && !(own.pinned ?? runs.live).runState.second,
  );
  const missingPart = (lacksSecondSample && 'second sample') || (displayed.isCurvePending && 'arctic curve');
  return {
    ...picture,
    figure: longestSide ? resizedFigure(figure, longestSide) : figure,
    printedWidth,
    settings: displayed.settings,
    playhead,
    link: new URL(query, location.href).href,
    pin: state.pin,
    painter,
    title: options.words?.title?.trim() || ownData?.description || sampleText(displayed.settings, playhead.step),
    pendingText: missingPart ? `The ${missingPart} is not ready yet.` : pendingText,
    fileLabel: `${viewLabel}${runs.pinned ? '-compared' : ''}`,
  };
}

export function requireExportSource(options: ExportOptions): ExportSource {
  const source = exportSourceOf(options);
  if (!source) throw new Error(hasNoSample(useApp.getState()) ? NO_SAMPLE : 'There is no picture to export yet.');
  return source;
}
