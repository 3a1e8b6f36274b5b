/** Makes each kind of file from the picture on the screen. */

import { withCommas } from '../../common/commas.ts';
import { shortened } from '../../config/settings/link.ts';
import { PARTICLES_HEADER, particleLines, tileLines, tilesHeader } from '../../formats/data/csv.ts';
import { fileName } from '../../formats/data/fileName.ts';
import { FORMAT_VERSION, sampleJson } from '../../formats/data/json.ts';
import { encodePng, LINK_KEYWORD, VERSION_KEYWORD } from '../../formats/data/png.ts';
import { tilesInSight, type VectorFormat, vectorLimitText } from '../../formats/figure/limits.ts';
import { loadAndWrite, orderOf } from '../../formats/vector/request.ts';
import type { VideoContent, VideoFormat, VideoLayout } from '../../formats/video/videoFrame.ts';
import { tileCount } from '../../math/engine/tiles.ts';
import { ALL_VIEWS, needsProbabilities } from '../../picture/views/registry.ts';
import type { Program } from '../workers/connection.ts';
import { runInWorker, serveOnce } from '../workers/oneShot.ts';
import type { Still } from './exportSource.ts';
import { breathe, type Job } from './job.ts';
import { growthFrames, shuffleFrames } from './plannedFrames.ts';
import { rasterBands } from './raster.ts';

export interface Exported {
  readonly blob: Blob;
  readonly name: string;
}

/** Their files stay under the limit for opening them again. */
const MAX_SAVED_TILES = 5_000_000;

const VECTOR_WRITER: Program = {
  startWorker: () => new Worker(new URL('./vector.worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => serveOnce(loadAndWrite),
};

export const named = (still: Still, blob: Blob, extension: string, subject = still.subject): Exported => ({
  blob,
  name: fileName(still.settings, still.playhead.step, subject, extension),
});

/** Why a still cannot be had in a format, if it cannot. */
export function exportObstacle(still: Still, format: 'png' | VectorFormat): string | undefined {
  const { figure, runState, style } = still;
  if (still.pendingText) return still.pendingText;
  if (format === 'png') {
    const empty = figure.viewports.some(
      ({ view, pinned }) =>
        needsProbabilities(view.name, still.settings) && !(pinned?.runState ?? runState).probabilities,
    );
    return empty ? 'A pane has no exact values to show at this step. Choose another pane.' : undefined;
  }
  if (figure.viewports.some(({ view }) => !view.hasVectorForm)) {
    const able = ALL_VIEWS.filter((view) => view.hasVectorForm).map(({ title }) => `the ${title.toLowerCase()}`);
    return `Only ${new Intl.ListFormat('en-GB').format(able)} have a vector form.`;
  }
  const tooLarge = vectorLimitText(format, tilesInSight(figure, runState, style));
  return tooLarge && `${tooLarge} Zoom in, take one pane, or use PNG.`;
}

export async function exportPng(still: Still, job: Job): Promise<Exported> {
  const { figure, painter, link, printedWidth } = still;
  const texts = { Software: 'Interlace', [LINK_KEYWORD]: link, [VERSION_KEYWORD]: String(FORMAT_VERSION) };
  const bands = rasterBands(painter, still, job);
  return named(still, await encodePng(figure.width, figure.height, bands, texts, printedWidth), 'png');
}

export async function exportVector(still: Still, format: VectorFormat, job: Job): Promise<Exported> {
  const { title, link, printedWidth } = still;
  // TeX has no room for a long table in one line.
  const order = orderOf(still, format, { title, link: shortened(link), printedWidth });
  await breathe(job, 0);
  const blob = await runInWorker<Blob>(VECTOR_WRITER, order, 'Writing the figure', job.signal);
  return named(still, blob, format === 'tikz' ? 'tex' : format);
}

export async function exportVideo(
  still: Still,
  subject: VideoContent,
  format: VideoFormat,
  layout: VideoLayout,
  job: Job,
): Promise<Exported> {
  const { settings, playhead, painter } = still;
  const plannedFrames = subject === 'growth' ? growthFrames(settings) : shuffleFrames(settings, playhead.step);
  const { recordVideo } = await import('./video.ts');
  const blob = await recordVideo(
    painter,
    { settings, plannedFrames, format, layout, picture: { ...still, figure: layout.figure } },
    job,
  );
  return named({ ...still, playhead: plannedFrames[plannedFrames.length - 1].playhead }, blob, format, subject);
}

export async function exportData(still: Still, content: 'sample' | 'tiles' | 'particles', job: Job): Promise<Exported> {
  const { settings } = still;
  const state = still.runState.sample.field;
  const tiles = tileCount(state.layout);
  if (tiles > MAX_SAVED_TILES) {
    throw new Error(
      `The page saves up to ${withCommas(MAX_SAVED_TILES)} tiles, and this sample has ${withCommas(tiles)}. Keep its link or a PNG, or use the interlace command.`,
    );
  }
  const { head, body, charactersPerTile } = {
    sample: { head: '', body: sampleJson(settings, state), charactersPerTile: 18 },
    tiles: {
      head: tilesHeader(state.layout.model),
      body: tileLines(settings.seed, state),
      charactersPerTile: 14 + settings.seed.length,
    },
    particles: {
      head: PARTICLES_HEADER,
      body: particleLines(settings.seed, state),
      charactersPerTile: 8 + settings.seed.length / 2,
    },
  }[content];
  const parts: BlobPart[] = [head];
  let length = 0;
  for (const chunk of body) {
    parts.push(chunk);
    length += chunk.length;
    await breathe(job, Math.min(1, length / charactersPerTile / tiles));
  }
  const [type, extension] = content === 'sample' ? ['application/json', 'json'] : ['text/csv', 'csv'];
  return named(still, new Blob(parts, { type }), extension, content);
}
