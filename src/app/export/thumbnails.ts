/** Small pictures of presets, sampled and drawn as the app itself would, so none is stored and none can go stale. */

import type { GalleryPreset } from '../../config/settings/presets.ts';
import { lastStepOf } from '../../config/settings/schema.ts';
import { CLEAR } from '../../picture/scene/colour.ts';
import { styleOf } from '../../picture/scene/style.ts';
import { needsProbabilities, needsSurvey, VIEWS } from '../../picture/views/registry.ts';
import { display } from '../playback/display.ts';
import { frameSource } from '../playback/frameSource.ts';
import { runStateOf } from '../playback/runState.ts';
import { loadSurface } from '../playback/surface.ts';
import { surveyOnce } from '../playback/survey/surveyOnce.ts';
import { readPreset } from '../state/settingActions.ts';
import { useApp } from '../state/store.ts';
import { paintOn } from './raster.ts';

/** In pixels: twice the size on screen, for dense displays. */
export const THUMBNAIL = { width: 448, height: 264 };
/** Marks and labels are drawn smaller than in a pane. */
const THUMBNAIL_RATIO = 1.1;
const THUMBNAIL_SAMPLES = 600;

/** Draws one after another. It gives up quietly without a picture on the screen: the gallery works without them. */
export async function drawThumbnails(
  canvases: ReadonlyMap<GalleryPreset, HTMLCanvasElement>,
  signal: AbortSignal,
): Promise<void> {
  loadSurface();
  const source = frameSource(signal);
  try {
    for (const [preset, canvas] of canvases) {
      const { settings, place, arrangement } = readPreset(preset);
      const { views = settings.views.slice(0, 1), phase = 0 } = preset.thumbnail ?? {};
      const step = place?.step ?? lastStepOf(settings);
      const survey = views.some(needsSurvey)
        ? await surveyOnce({ settings: { ...settings, count: THUMBNAIL_SAMPLES }, step }, signal)
        : undefined;
      const frame = await source.frameFor({
        settings,
        step,
        withNext: phase > 0,
        withReadout: false,
        probabilities: views.some((view) => needsProbabilities(view, settings)) ? 'needed' : 'none',
      });
      const width = THUMBNAIL.width / views.length;
      const viewports = views.map((view, index) => ({
        view: VIEWS[view],
        pane: { x: index * width, y: 0, width, height: THUMBNAIL.height },
        camera: arrangement.cameras[view],
        angles: arrangement.angles,
        ratio: THUMBNAIL_RATIO,
      }));
      const picture = {
        figure: { ...THUMBNAIL, viewports },
        runState: { ...runStateOf(frame, phase, 0), survey },
        style: { ...styleOf(settings, useApp.getState().theme), hasAxes: false, hasLocator: false },
        background: CLEAR,
      };
      const context = canvas.getContext('2d');
      if (!context || !display.painter) return;
      await paintOn(context, display.painter, picture, { signal, report() {} });
      canvas.dataset.drawn = '';
    }
  } finally {
    source.stop();
  }
}
