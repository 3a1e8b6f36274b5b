/** Small pictures of models, presets and slides, sampled and drawn as the app itself would, so none can go stale. */

import { pinnedRunAt, type RunAtStep, withDisplayOf } from '../../../config/settings/arrangement.ts';
import type { PicturesAtRest } from '../../../config/talks/places.ts';
import type { ViewName } from '../../../config/views/registry.ts';
import type { ComposedFigure } from '../../../formats/figure/figure.ts';
import { CLEAR } from '../../../picture/scene/colour.ts';
import type { RunState } from '../../../picture/scene/scene.ts';
import { styleOf } from '../../../picture/scene/style.ts';
import { VIEWS } from '../../../picture/views/registry.ts';
import type { StyledRun } from '../../../picture/views/view.ts';
import { paintOn } from '../../export/raster.ts';
import { display } from '../../playback/display.ts';
import { type FrameSource, frameSource, requestForViews } from '../../playback/frameSource.ts';
import { runStateOf } from '../../playback/runState.ts';
import { obstructedBoard } from '../../state/regionActions.ts';
import { useApp } from '../../state/store.ts';
import { PLUGINS } from '../../views/registry.ts';
import { paintObstruction } from '../region/paint.ts';

/** In pixels: twice the size on screen, for dense displays. */
export const THUMBNAIL = { width: 448, height: 264 };
/** Marks and labels are drawn smaller than in a pane. */
const THUMBNAIL_RATIO = 1.1;

/** Asks the views' plug-ins to compute their own data. */
async function viewDataOf(
  views: readonly ViewName[],
  run: RunAtStep,
  signal: AbortSignal,
): Promise<RunState['viewData']> {
  const entries = views.map(async (view) => [view, await PLUGINS[view]?.thumbnailData?.(run, signal)]);
  return Object.fromEntries(await Promise.all(entries));
}

export interface ThumbnailSubject extends PicturesAtRest {
  readonly views: readonly ViewName[];
}

/** The views side by side, each after its pinned picture if there is one. */
async function thumbnailOf(
  { settings, playhead: { step, phase }, arrangement, views }: ThumbnailSubject,
  [liveSource, pinnedSource]: readonly FrameSource[],
  signal: AbortSignal,
): Promise<ComposedFigure> {
  const viewData = await viewDataOf(views, { settings, step }, signal);

  async function styledRun(run: RunAtStep, source: FrameSource): Promise<StyledRun> {
    const frame = await source.frameFor(requestForViews(run, views, settings, phase > 0));
    const style = styleOf(withDisplayOf(run, settings), useApp.getState().theme);
    return {
      settings: run.settings,
      runState: { ...runStateOf(frame, phase, 0), viewData },
      style: { ...style, hasAxes: false, hasLocator: false },
    };
  }

  const { pin, cameras, angles } = arrangement;
  const live = await styledRun({ settings, step }, liveSource);
  const pinnedRuns = pin ? [await styledRun(pinnedRunAt(pin, step), pinnedSource)] : [];
  const panes = views.flatMap((view) => [...pinnedRuns, undefined].map((pinned) => ({ view, pinned })));
  const width = THUMBNAIL.width / panes.length;
  const viewports = panes.map(({ view, pinned }, index) => ({
    view: VIEWS[view],
    pinned,
    pane: { x: index * width, y: 0, width, height: THUMBNAIL.height },
    camera: cameras[view],
    angles,
    pixelRatio: THUMBNAIL_RATIO,
  }));
  return { ...live, figure: { ...THUMBNAIL, viewports }, background: CLEAR };
}

async function paintThumbnail(subject: ThumbnailSubject, samplers: Samplers): Promise<HTMLCanvasElement> {
  const { sources } = samplers;
  const { signal } = samplers.stopping;
  const obstructed = obstructedBoard(subject.settings);
  const picture = obstructed ? undefined : await thumbnailOf(subject, sources, signal);
  const canvas = Object.assign(document.createElement('canvas'), THUMBNAIL);
  const context = canvas.getContext('2d');
  if (!context || !display.painter) throw new Error('The browser cannot draw.');
  if (picture) await paintOn(context, display.painter, picture, { signal, report() {} });
  if (obstructed) paintObstruction(context, obstructed);
  return canvas;
}

/** The workers of the live and the pinned picture. They serve one thumbnail after another. */
interface Samplers {
  readonly sources: readonly FrameSource[];
  readonly stopping: AbortController;
}

let running: Samplers | undefined;
let queue: Promise<unknown> = Promise.resolve();

function startSamplers(): Samplers {
  if (running) return running;
  const stopping = new AbortController();
  const { signal } = stopping;
  running = { sources: [frameSource(signal), frameSource(signal)], stopping };
  return running;
}

function stopSamplers(): void {
  running?.stopping.abort();
  for (const source of running?.sources ?? []) source.stop();
  running = undefined;
}

/** Thumbnails are drawn in the order of the calls. */
export function drawThumbnail(subject: ThumbnailSubject, signal: AbortSignal): Promise<HTMLCanvasElement> {
  const drawn = queue.then(() => {
    signal.throwIfAborted();
    signal.addEventListener('abort', stopSamplers);
    const painted = paintThumbnail(subject, startSamplers());
    painted.catch(stopSamplers);
    return painted.finally(() => signal.removeEventListener('abort', stopSamplers));
  });
  const settled: Promise<void> = Promise.allSettled([drawn]).then(() => {
    const isLast = queue === settled;
    if (isLast) stopSamplers();
  });
  queue = settled;
  return drawn;
}
