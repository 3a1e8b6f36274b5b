/** Draws a video one frame at a time, with workers of its own, and hands the frames to an encoder. */

import { modelOf, type Settings } from '../../config/settings/schema.ts';
import type { ComposedFigure } from '../../formats/figure/figure.ts';
import type { VideoFormat, VideoLayout } from '../../formats/video/videoLayout.ts';
import { exactLimitText, lastExactStep } from '../../math/theory/probabilities.ts';
import { stepPhaseOf } from '../../picture/captions/stepPhase.ts';
import { toCss } from '../../picture/scene/colour.ts';
import { needsProbabilities } from '../../picture/views/registry.ts';
import { MAX_READABLE_SPEED, MAX_SLOW_MOTION_SPEED } from '../playback/clock.ts';
import { frameSource } from '../playback/frameSource.ts';
import { runStateOf } from '../playback/runState.ts';
import type { Painter } from '../render/painter.ts';
import type { ExportJob } from './job.ts';
import type { PlannedFrame } from './plannedFrames.ts';
import { paintOn } from './raster.ts';
import { slowMotionObstacle } from './slowMotionVideo.ts';
import { writeCaptions } from './videoCaptions.ts';
import { encoderFor } from './videoEncoders.ts';

export interface VideoSpec {
  readonly settings: Settings;
  readonly plannedFrames: readonly PlannedFrame[];
  readonly format: VideoFormat;
  readonly layout: VideoLayout;
  /** The figure to draw. Each frame replaces its run state. */
  readonly picture: ComposedFigure;
}

export async function recordVideo(painter: Painter, video: VideoSpec, job: ExportJob): Promise<Blob> {
  const { settings, plannedFrames, format, picture } = video;
  const { width, height, lineHeight } = video.layout;
  const { figure, background } = picture;
  const model = modelOf(settings);
  const exact = figure.viewports.some(({ view }) => needsProbabilities(view.name, settings));
  if (exact && plannedFrames[plannedFrames.length - 1].playhead.step > lastExactStep(model))
    throw new Error(exactLimitText(model));
  const isShuffle = plannedFrames[0].speed <= MAX_READABLE_SPEED;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  const encoder = await encoderFor(format, context);
  const source = frameSource(job.signal);
  try {
    for (const [index, { playhead, speed }] of plannedFrames.entries()) {
      const withNext = playhead.phase > 0 && speed <= MAX_SLOW_MOTION_SPEED;
      const frame = await source.frameFor({
        settings,
        step: playhead.step,
        withNext,
        withReadout: false,
        probabilities: exact ? 'needed' : 'none',
      });
      const runState = { ...runStateOf(frame, playhead.phase, speed), viewData: picture.runState.viewData };
      const phase = isShuffle ? stepPhaseOf(runState) : undefined;
      const obstacle = phase && slowMotionObstacle({ ...picture, runState });
      if (obstacle) throw new Error(obstacle);
      context.fillStyle = toCss(background);
      context.fillRect(0, 0, canvas.width, canvas.height);
      await paintOn(
        context,
        painter,
        { ...picture, runState },
        { ...job, report: () => job.report(index / plannedFrames.length) },
      );
      writeCaptions(context, picture, lineHeight, playhead.step, phase);
      await encoder.add(index);
    }
    return await encoder.finish();
  } catch (error) {
    await encoder.abandon();
    throw error;
  } finally {
    source.stop();
  }
}
