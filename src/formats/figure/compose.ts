/** From the panes on screen and the user's choices to a finished figure. */

import type { RunAtStep } from '../../config/settings/arrangement.ts';
import { differenceLabels } from '../../picture/captions/comparison.ts';
import { stepPhaseOf } from '../../picture/captions/stepPhase.ts';
import { CLEAR } from '../../picture/scene/colour.ts';
import { canWrite } from '../../picture/scene/glyphs.ts';
import { type Style, styleOf, type Theme } from '../../picture/scene/style.ts';
import type { Legend } from '../../picture/views/view.ts';
import { legendInPhase, preparePane, type StyledRun, type Viewport } from '../../picture/views/view.ts';
import { withAnnotations, withCaption } from './annotate.ts';
import { captionOf } from './caption.ts';
import { type ComposedFigure, type Figure, MIN_HEIGHT, screenFigure, wholeFigure } from './figure.ts';
import { MAX_TILES, visibleTileCount } from './limits.ts';

export interface FigureOptions extends Pick<Style, 'hasAxes' | 'outlines' | 'hasLocator'> {
  readonly area: 'whole' | 'screen';
  readonly background: 'theme' | 'white' | 'transparent';
  readonly hasLegend: boolean;
  readonly hasLetters: boolean;
  readonly hasCaption: boolean;
  /** In points of 1/72 inch. Without a printed width, the figure is as large as on a screen. */
  readonly printedWidth?: number;
}

export const DEFAULT_FIGURE_OPTIONS: FigureOptions = {
  area: 'whole',
  background: 'theme',
  hasLegend: false,
  hasLetters: false,
  hasCaption: false,
  hasAxes: true,
  outlines: 'auto',
  hasLocator: true,
};

/** At this scale the smallest labels are printed in 7 points, and the thinnest strokes a third of a point wide. */
const POINTS_PER_PIXEL = 0.65;
const PRINTED_HAIRLINE = 0.5;
/** A whole region is framed alike in every window. */
const STANDARD_PANE = { x: 0, y: 0, width: MIN_HEIGHT, height: MIN_HEIGHT };

/** Without what is pointed at. */
function restyled({ settings, runState }: StyledRun, options: FigureOptions, theme: Theme): StyledRun {
  const { hasAxes, outlines, hasLocator, background } = options;
  const style = { ...styleOf(settings, background === 'white' ? 'light' : theme), hasAxes, outlines, hasLocator };
  return { settings, runState: { ...runState, target: undefined }, style };
}

/** Gives a figure the detail of a vector file, whenever a vector file could hold it, so that all formats look alike. */
function forPrint(figure: Figure, { runState, style }: StyledRun): Figure {
  const allDetail = visibleTileCount(figure, runState, style) <= MAX_TILES.svg;
  return {
    ...figure,
    viewports: figure.viewports.map((viewport) => ({
      ...viewport,
      allDetail,
      isPrinted: allDetail,
      hairline: PRINTED_HAIRLINE,
    })),
  };
}

function titlesOf({ viewports }: Figure, live: StyledRun, hasLetters: boolean): string[] {
  const pinOf = ({ settings, runState }: StyledRun): RunAtStep => ({
    settings,
    step: runState.sample.field.layout.step,
  });
  const pinned = viewports.find((viewport) => viewport.pinned)?.pinned;
  const labels = pinned && differenceLabels(pinOf(pinned), pinOf(live), canWrite);
  return viewports.map((viewport, index) => {
    const letter = hasLetters ? `(${String.fromCharCode('a'.charCodeAt(0) + index)})` : '';
    return `${letter} ${labels?.[viewport.pinned ? 'pinned' : 'live'] ?? ''}`;
  });
}

/** In slow motion a figure's legend also has the marks of the phase. */
function legendOf(viewport: Viewport, live: StyledRun): Legend {
  const { settings, runState, style } = viewport.pinned ?? live;
  const pane = preparePane(viewport, live.runState, live.style);
  const legend = pane.legend(settings);
  const phase = pane.isMoving && stepPhaseOf(runState);
  const marks = (phase && legendInPhase(viewport.view, phase, style)?.entries) || [];
  // A pen has no raised digits.
  const writable = marks.map((entry) => ({ ...entry, label: entry.label.replace('10⁻¹⁰', '1e-10') }));
  return { ...legend, entries: [...legend.entries, ...writable] };
}

/** `panes` are in CSS pixels. */
export function composeFigure(
  panes: readonly Viewport[],
  shown: StyledRun,
  options: FigureOptions,
  theme: Theme,
): ComposedFigure {
  const live = restyled(shown, options, theme);
  const { runState, style } = live;
  const viewports = panes.map((viewport) => ({
    ...viewport,
    pane: options.area === 'whole' ? STANDARD_PANE : viewport.pane,
    pinned: viewport.pinned && restyled(viewport.pinned, options, theme),
  }));
  const width = options.printedWidth && options.printedWidth / POINTS_PER_PIXEL;
  const bare =
    options.area === 'whole' ? wholeFigure(viewports, runState, style, width) : screenFigure(viewports, width);
  const figure = width ? forPrint(bare, live) : bare;
  const annotations = titlesOf(figure, live, options.hasLetters).map((title, index) => {
    return { title, legend: options.hasLegend ? legendOf(figure.viewports[index], live) : undefined };
  });
  const background = options.background === 'transparent' ? CLEAR : style.paper;
  const caption = options.hasCaption ? captionOf(figure, live) : [];
  return {
    figure: withCaption(withAnnotations(figure, annotations, style), caption, style),
    runState,
    style,
    background,
  };
}
