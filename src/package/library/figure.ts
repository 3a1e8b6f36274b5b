/** A sample as a vector figure, without a browser. The figure is composed as the page's export dialog composes it. */

import { type Arrangement, pinnedRunAt, readArrangement, withDisplayOf } from '../../config/settings/arrangement.ts';
import { shortenedQuery, writeQuery } from '../../config/settings/link.ts';
import { lastStepOf, modelOf, SAMPLE_NAMES, type Settings } from '../../config/settings/schema.ts';
import type { Bytes } from '../../formats/data/byteWriter.ts';
import { composeFigure } from '../../formats/figure/compose.ts';
import { MIN_HEIGHT, showsPhase } from '../../formats/figure/figure.ts';
import { FIGURE_FLAGS, type FigureChoices, readFigureChoices } from '../../formats/figure/flags.ts';
import { type VectorFormat, vectorLimitText, visibleTileCount } from '../../formats/figure/limits.ts';
import { missingCharactersText } from '../../formats/figure/missingCharacters.ts';
import { DRAWING_NAMES, isDrawnByScripts, SCRIPTED_VIEWS } from '../../formats/figure/scripted.ts';
import { toPdf } from '../../formats/vector/pdf.ts';
import { toSvg } from '../../formats/vector/svg.ts';
import { toTikz } from '../../formats/vector/tikz.ts';
import { traceFigure } from '../../formats/vector/trace.ts';
import { chainFor } from '../../math/dynamics/chainRegistry.ts';
import { progressTo } from '../../math/dynamics/progress.ts';
import { Layout } from '../../math/engine/layout.ts';
import type { State } from '../../math/engine/state.ts';
import { secondSeed } from '../../math/measurement/seeds.ts';
import { whyNoCurve } from '../../picture/captions/curves.ts';
import { sampleText } from '../../picture/captions/names.ts';
import { instantOf } from '../../picture/dynamics/instantOf.ts';
import { matchingPhase } from '../../picture/dynamics/matchingPhase.ts';
import { transitionOf } from '../../picture/dynamics/registry.ts';
import { styleOf, type Theme } from '../../picture/scene/style.ts';
import { cameraFor } from '../../picture/views/cameras.ts';
import { regionCost } from '../../picture/views/lattice/latticeView.ts';
import { paneName } from '../../picture/views/pane.ts';
import { isNeeded, VIEWS } from '../../picture/views/registry.ts';
import type { StyledRun } from '../../picture/views/view.ts';
import { solvedCurvesOf } from './curves.ts';
import { sharedKernel } from './kernel.ts';
import { reportProgress, runReporting } from './progress.ts';
import { checkFeasible, type Entries, entryValue, isBrowserOnly, type RunSpec, UsageError } from './run.ts';
import { sampledState } from './state.ts';

export const FIGURE_FORMATS = ['svg', 'pdf', 'tikz'] as const;

const ARRANGEMENT_NAMES = ['zoom', 'linked', ...[...SAMPLE_NAMES, 'step', 'follows'].map((name) => `pinned-${name}`)];

/** Whether a figure depends on a link's parameter, beyond those that decide the live sample. */
export const isUsedByFigure = (name: string): boolean =>
  ['coins', 'phase', ...DRAWING_NAMES, ...ARRANGEMENT_NAMES].includes(name);

/** The names that only a figure takes. */
export const FIGURE_NAMES = [...FIGURE_FLAGS, ...ARRANGEMENT_NAMES, 'phase', ...DRAWING_NAMES.filter(isBrowserOnly)];

/** Measured on the largest figures. */
const BYTES_PER_TILE = 1000;
/** A figure of this many tiles takes about a second to draw. */
const MIN_SLOW_FIGURE_TILES = 100_000;

export interface FigureSpec extends FigureChoices {
  readonly format: VectorFormat;
  readonly arrangement: Arrangement;
  /** Zero where that depends on a zoom, and so on the sample's picture. */
  readonly tileCount: number;
}

function checkTileCount(format: VectorFormat, tiles: number, dashes: string): void {
  const tooLarge = vectorLimitText(format, tiles);
  const subject = dashes ? '--format: ' : '';
  if (tooLarge) throw new UsageError(`${subject}${tooLarge} Lower ${dashes}size, or export a PNG from the app.`);
}

/** Throws if the figure cannot be drawn. Nothing is sampled, so the command can refuse at once. */
export function figureSpecOf(run: RunSpec, entries: Entries, format: VectorFormat): FigureSpec {
  const { settings, step, figureViews, dashes } = run;
  const other = figureViews.find((view) => !isDrawnByScripts(view, settings));
  if (other) {
    const cause = VIEWS[other].hasVectorForm ? 'is drawn by the app alone' : 'has no vector form';
    throw new UsageError(`${dashes}views: "${other}" ${cause}. Allowed: ${SCRIPTED_VIEWS.join(', ')}.`);
  }
  const { arrangement, warnings } = readArrangement(entries, settings);
  if (warnings.length > 0)
    throw new UsageError(warnings[0].replace(/^(?:The pinned picture was left out\. )?(?=[a-z-]+: )/, dashes));
  const { pin, cameras, isLinked } = arrangement;
  if (pin) checkFeasible(pin.settings, `${dashes}pinned-`);
  const isZoomed = isLinked ? Object.values(cameras).some(Boolean) : figureViews.some((view) => cameras[view]);
  const choices = readFigureChoices((name, valueType) => entryValue(entries, name, valueType, dashes), isZoomed);
  const { options, paneSizes = [] } = choices;

  const panes = figureViews.flatMap((view) => [...(pin ? [paneName(view, true)] : []), paneName(view)]);
  const stray = Object.keys(options.words?.labels ?? {}).find((pane) => !panes.includes(pane));
  if (stray)
    throw new UsageError(`${dashes}label-${stray}: the figure has no such pane. Its panes: ${panes.join(', ')}.`);
  if (paneSizes.length > 1 && paneSizes.length !== panes.length)
    throw new UsageError(
      `${dashes}pane-sizes: has ${paneSizes.length} sizes. The figure’s panes: ${panes.join(', ')}.`,
    );
  const missing = missingCharactersText(options.words ?? {}, panes, options.hasCaption);
  if (missing) throw new UsageError(missing);

  const runs = [{ settings, step }, ...(pin ? [pinnedRunAt(pin, step)] : [])];
  const cost = runs.reduce((sum, own) => sum + regionCost(new Layout(modelOf(own.settings), own.step)), 0);
  const tileCount = options.area === 'screen' && isZoomed ? 0 : figureViews.length * cost;
  checkTileCount(format, tileCount, dashes);
  return { ...choices, format, arrangement, tileCount };
}

/** About how much memory it takes to draw the figure. */
export const figureBytes = ({ tileCount }: FigureSpec): number => BYTES_PER_TILE * (tileCount || MIN_SLOW_FIGURE_TILES);

const queryOf = ({ settings, step, figureViews }: RunSpec, phase: number, { arrangement }: FigureSpec): string =>
  writeQuery({ ...settings, views: figureViews }, { step, phase }, arrangement);

/** Notes on what the caller may expect and the figure lacks. */
export function figureNotes(run: RunSpec, spec: FigureSpec): string[] {
  const { settings } = run;
  const query = queryOf(run, run.phase, spec);
  const model = modelOf(settings);
  return [
    shortenedQuery(query) !== query && 'The table is too long for the figure’s link. Keep the table or the JSON too.',
    settings.overlays.includes('curve') && whyNoCurve(model, solvedCurvesOf(model, run.step)),
  ].filter((note) => typeof note === 'string');
}

function secondSample({ seed }: Settings, { layout }: State): State {
  const chain = chainFor(layout.model, secondSeed(seed), sharedKernel);
  runReporting('Sampling the second tiling', progressTo(chain, layout.step));
  return chain.snapshot();
}

/** The run `phase` phases into the step after `state`, with whatever its views need. */
function styledRun(settings: Settings, state: State, phase: number, theme: Theme): StyledRun {
  const { step, model } = state.layout;
  const needsNext = (phase > 0 || isNeeded('nextStep', settings)) && step < lastStepOf(settings);
  const next = needsNext ? sampledState(settings, step + 1) : undefined;
  const transition = next && transitionOf(state, next, settings);
  const runState = {
    sample: { field: state },
    second: isNeeded('secondSample', settings) ? secondSample(settings, state) : undefined,
    solvedCurves: settings.overlays.includes('curve') ? solvedCurvesOf(model, step) : undefined,
    ...instantOf(settings, { step, phase }, transition, 1),
  };
  return { settings, runState, style: styleOf(settings, theme) };
}

function pinnedRun(
  { arrangement: { pin }, theme }: FigureSpec,
  { settings, runState }: StyledRun,
  phase: number,
): StyledRun | undefined {
  if (!pin) return undefined;
  const live = runState.sample.field.layout;
  const { step } = pinnedRunAt(pin, live.step);
  const state = sampledState(pin.settings, step);
  const moves = pin.followsClock && step === live.step;
  return styledRun(
    withDisplayOf(pin, settings),
    state,
    moves ? matchingPhase(phase, step, settings, pin.settings) : 0,
    theme,
  );
}

export function figureFile(run: RunSpec, state: State, spec: FigureSpec): string | Bytes {
  const { format, arrangement, options, theme, paneSizes = [[MIN_HEIGHT, MIN_HEIGHT]] } = spec;
  const live = styledRun({ ...run.settings, views: run.figureViews }, state, run.phase, theme);
  const pinned = pinnedRun(spec, live, run.phase);
  if (spec.tileCount >= MIN_SLOW_FIGURE_TILES) reportProgress({ stage: 'Drawing the figure' });
  const viewports = run.figureViews
    .flatMap((name) => [...(pinned ? [pinned] : []), undefined].map((own) => ({ view: VIEWS[name], pinned: own })))
    .map(({ view, pinned: own }, index) => {
      const [width, height] = paneSizes[index] ?? paneSizes[0];
      return {
        view,
        pinned: own,
        camera: cameraFor(view, arrangement, live, own),
        pane: { x: 0, y: 0, width, height },
        pixelRatio: 1,
      };
    });
  const picture = composeFigure(viewports, live, options, theme);
  const { figure, runState, style } = picture;
  checkTileCount(format, visibleTileCount(figure, runState, style), run.dashes);
  const drawing = traceFigure(picture, {
    title: options.words?.title?.trim() || sampleText(run.settings, run.step),
    link: shortenedQuery(queryOf(run, showsPhase(figure, runState, style) ? run.phase : 0, spec)),
    printedWidth: options.printedWidth,
  });
  return { svg: toSvg, pdf: toPdf, tikz: toTikz }[format](drawing);
}
