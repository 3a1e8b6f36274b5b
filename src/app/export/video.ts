/** Draws a video one frame at a time, with workers of its own, and hands the frames to an encoder. */

import { type Pin, pinnedRunAt, type RunAtStep } from '../../config/settings/arrangement.ts';
import { modelOf, type Settings } from '../../config/settings/schema.ts';
import type { ComposedFigure } from '../../formats/figure/figure.ts';
import type { VideoFormat, VideoLayout } from '../../formats/video/videoLayout.ts';
import { exactLimitText, lastExactStep } from '../../math/dynamics/exactLimits.ts';
import { toCss } from '../../picture/scene/colour.ts';
import type { RunState } from '../../picture/scene/scene.ts';
import { type StyledRun, viewNeeds } from '../../picture/views/view.ts';
import { MAX_READABLE_SPEED, paceOf, showsInstants } from '../playback/clock.ts';
import type { FrameRequest } from '../playback/feed.ts';
import { type FrameSource, frameSource, requestForViews } from '../playback/frameSource.ts';
import { pinnedRunStateOf, runStateOf } from '../playback/runState.ts';
import type { Painter } from '../render/painter.ts';
import type { ExportJob } from './job.ts';
import type { PlannedFrame } from './plannedFrames.ts';
import { paintOn } from './raster.ts';
import { slowMotionObstacle } from './slowMotionVideo.ts';
import { writeCaptions } from './videoCaptions.ts';
import { encoderFor } from './videoEncoders.ts';

export interface VideoSpec {
  readonly settings: Settings;
  readonly pin: Pin | undefined;
  readonly plannedFrames: readonly PlannedFrame[];
  readonly format: VideoFormat;
  readonly layout: VideoLayout;
  /** The figure to draw. Each frame replaces its run state. */
  readonly picture: ComposedFigure;
}

/** The picture of one frame. A pinned picture that follows the clock gets its frames from a second source. */
async function pictureAt(
  { settings, pin, picture }: VideoSpec,
  { playhead, speed, animated }: PlannedFrame,
  [live, pinned]: readonly FrameSource[],
): Promise<ComposedFigure> {
  const { figure } = picture;
  const views = figure.viewports.map(({ view }) => view.name);
  const isInSlowMotion = playhead.phase > 0 && showsInstants(settings, speed);
  const requestFor = (run: RunAtStep): FrameRequest => requestForViews(run, views, settings, isInSlowMotion);
  const frame = await live.frameFor(requestFor({ settings, step: playhead.step }));
  const pinnedFrame = pin?.followsClock && (await pinned.frameFor(requestFor(pinnedRunAt(pin, playhead.step))));
  const following = pinnedFrame && pinnedRunStateOf(pin, pinnedFrame, frame, playhead.phase, speed);
  const moved = <Run extends Omit<StyledRun, 'settings'>>(run: Run, runState: RunState): Run => ({
    ...run,
    runState: { ...runState, viewData: run.runState.viewData },
    style: { ...run.style, ...animated?.change },
  });
  const viewports = figure.viewports.map((viewport) => ({
    ...viewport,
    pinned: viewport.pinned && moved(viewport.pinned, following || viewport.pinned.runState),
  }));
  return { ...moved(picture, runStateOf(frame, playhead.phase, speed)), figure: { ...figure, viewports } };
}

function checkExactLimits({ settings, pin, plannedFrames, picture }: VideoSpec): void {
  if (!picture.figure.viewports.some(({ view }) => viewNeeds(view, 'probabilities', settings))) return;
  const { step } = plannedFrames[plannedFrames.length - 1].playhead;
  for (const run of [{ settings, step }, ...(pin?.followsClock ? [pinnedRunAt(pin, step)] : [])]) {
    const model = modelOf(run.settings);
    if (run.step > lastExactStep(model)) throw new Error(exactLimitText(model));
  }
}

export async function recordVideo(painter: Painter, video: VideoSpec, job: ExportJob): Promise<Blob> {
  const { plannedFrames, format } = video;
  const { width, height, lineHeight } = video.layout;
  checkExactLimits(video);
  const hasReadablePhases = paceOf(video.settings, plannedFrames[0].speed) <= MAX_READABLE_SPEED;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  const encoder = await encoderFor(format, context);
  const sources = [frameSource(job.signal), frameSource(job.signal)];
  try {
    for (const [index, planned] of plannedFrames.entries()) {
      const picture = await pictureAt(video, planned, sources);
      const phase = hasReadablePhases ? picture.runState.motion?.caption(picture.style) : undefined;
      const obstacle = phase && slowMotionObstacle(picture);
      if (obstacle) throw new Error(obstacle);
      context.fillStyle = toCss(picture.background);
      context.fillRect(0, 0, canvas.width, canvas.height);
      await paintOn(context, painter, picture, { ...job, report: () => job.report(index / plannedFrames.length) });
      writeCaptions(context, picture, lineHeight, planned.animated?.caption ?? `Step ${planned.playhead.step}`, phase);
      await encoder.add(index);
    }
    return await encoder.finish();
  } catch (error) {
    await encoder.abandon();
    throw error;
  } finally {
    for (const source of sources) source.stop();
  }
}
