/** Draws a film one frame at a time, with workers of its own, and hands the frames to an encoder. */

import { modelOf, type Settings } from '../../config/settings/schema.ts';
import type { Picture } from '../../formats/figure/figure.ts';
import type { FilmFormat, FilmFrame } from '../../formats/video/filmFrame.ts';
import { exactLimitText, lastExactStep } from '../../math/theory/probabilities.ts';
import { phaseOf } from '../../picture/captions/captions.ts';
import { toCss } from '../../picture/scene/colour.ts';
import { needsProbabilities } from '../../picture/views/registry.ts';
import { MAX_READABLE_SPEED, MAX_SLOW_MOTION_SPEED } from '../playback/clock.ts';
import { frameSource } from '../playback/frameSource.ts';
import { runStateOf } from '../playback/runState.ts';
import type { Painter } from '../render/painter.ts';
import { writeCaptions } from './filmCaptions.ts';
import { filmEncoder } from './filmEncoders.ts';
import type { Cue } from './filmScript.ts';
import type { Job } from './job.ts';
import { paintOn } from './raster.ts';
import { slowFilmObstacle } from './slowFilm.ts';

export interface Film {
  readonly settings: Settings;
  readonly cues: readonly Cue[];
  readonly format: FilmFormat;
  readonly frame: FilmFrame;
  /** Its run state is replaced by that of each frame. */
  readonly picture: Picture;
}

export async function recordFilm(painter: Painter, film: Film, job: Job): Promise<Blob> {
  const { settings, cues, format, picture } = film;
  const { width, height, lineHeight } = film.frame;
  const { figure, background } = picture;
  const model = modelOf(settings);
  const exact = figure.viewports.some(({ view }) => needsProbabilities(view.name, settings));
  if (exact && cues[cues.length - 1].place.step > lastExactStep(model)) throw new Error(exactLimitText(model));
  const isShuffle = cues[0].speed <= MAX_READABLE_SPEED;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  const encoder = await filmEncoder(format, context);
  const source = frameSource(job.signal);
  try {
    for (const [index, { place, speed }] of cues.entries()) {
      const withNext = place.phase > 0 && speed <= MAX_SLOW_MOTION_SPEED;
      const frame = await source.frameFor({
        settings,
        step: place.step,
        withNext,
        withReadout: false,
        probabilities: exact ? 'needed' : 'none',
      });
      const runState = { ...runStateOf(frame, place.phase, speed), viewData: picture.runState.viewData };
      const phase = isShuffle && runState.motion ? phaseOf(runState.motion) : undefined;
      const obstacle = phase && slowFilmObstacle({ ...picture, runState });
      if (obstacle) throw new Error(obstacle);
      context.fillStyle = toCss(background);
      context.fillRect(0, 0, canvas.width, canvas.height);
      await paintOn(
        context,
        painter,
        { ...picture, runState },
        { ...job, report: () => job.report(index / cues.length) },
      );
      writeCaptions(context, picture, lineHeight, place.step, phase);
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
