/** Makes each kind of file from the picture on the screen. */

import { formatCount } from '../../common/formatCount.ts';
import { listText } from '../../common/listText.ts';
import { shortenedQuery } from '../../config/settings/link.ts';
import { curvesCsv, PART_TABLES } from '../../formats/data/csv.ts';
import { curvesOf } from '../../formats/data/curves.ts';
import { fileName } from '../../formats/data/fileName.ts';
import { FORMAT_VERSION, sampleJson } from '../../formats/data/json.ts';
import { encodePng, LINK_KEYWORD, VERSION_KEYWORD } from '../../formats/data/png.ts';
import { type VectorFormat, vectorLimitText, visibleTileCount } from '../../formats/figure/limits.ts';
import { vectorRequestOf } from '../../formats/vector/request.ts';
import type { VideoContent, VideoFormat, VideoLayout } from '../../formats/video/videoLayout.ts';
import { tileCount } from '../../math/engine/tileCounts.ts';
import { curveProblemOf } from '../../math/theory/arcticCurve.ts';
import { whyNoCurve } from '../../picture/captions/curves.ts';
import { ALL_VIEWS } from '../../picture/views/registry.ts';
import { viewNeeds } from '../../picture/views/view.ts';
import { fetchCurves } from '../playback/curveFeed.ts';
import type { WorkerProgram } from '../workers/connection.ts';
import { runInWorker, serveOnce } from '../workers/oneShot.ts';
import type { ExportSource } from './exportSource.ts';
import { type ExportJob, yieldToPage } from './job.ts';
import {
  animationFrames,
  growthFrames,
  type PlannedFrame,
  shuffleFrames,
  type ViewAnimation,
} from './plannedFrames.ts';
import { rasterBands } from './raster.ts';

export interface ExportedFile {
  readonly blob: Blob;
  readonly name: string;
}

/** A JSON file with this many tiles is still small enough to be opened again. */
const MAX_SAVED_TILES = 5_000_000;

const VECTOR_WRITER: WorkerProgram = {
  startWorker: () => new Worker(new URL('./vector.worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => serveOnce((await import('../../formats/vector/write.ts')).writeVectorFile),
};

export const namedFile = (
  source: ExportSource,
  blob: Blob,
  extension: string,
  fileLabel = source.fileLabel,
): ExportedFile => ({
  blob,
  name: fileName(source.settings, source.playhead.step, fileLabel, extension),
});

/** Why the picture cannot be exported in a format. Undefined if it can. */
export function exportObstacle(source: ExportSource, format: 'png' | VectorFormat): string | undefined {
  const { figure, runState, style } = source;
  if (source.pendingText) return source.pendingText;
  if (format === 'png') {
    const empty = figure.viewports.some(
      ({ view, pinned }) =>
        viewNeeds(view, 'probabilities', source.settings) && !(pinned?.runState ?? runState).probabilities,
    );
    return empty ? 'A pane has no exact values to show at this step. Choose another pane.' : undefined;
  }
  if (figure.viewports.some(({ view }) => !view.hasVectorForm)) {
    const able = ALL_VIEWS.filter((view) => view.hasVectorForm).map(({ title }) => `the ${title.toLowerCase()}`);
    return `Only ${listText(able)} have a vector form.`;
  }
  const tooLarge = vectorLimitText(format, visibleTileCount(figure, runState, style));
  if (!tooLarge) return undefined;
  const hasPaneThatFits = figure.viewports.some(
    (viewport) => !vectorLimitText(format, visibleTileCount({ ...figure, viewports: [viewport] }, runState, style)),
  );
  return `${tooLarge} ${hasPaneThatFits ? 'Zoom in, take one pane, or use PNG.' : 'Zoom in, or use PNG.'}`;
}

export async function exportPng(source: ExportSource, job: ExportJob): Promise<ExportedFile> {
  const { figure, painter, link, printedWidth } = source;
  const texts = { Software: 'Interlace', [LINK_KEYWORD]: link, [VERSION_KEYWORD]: String(FORMAT_VERSION) };
  const bands = rasterBands(painter, source, job);
  return namedFile(source, await encodePng(figure.width, figure.height, bands, texts, printedWidth), 'png');
}

export async function exportVector(source: ExportSource, format: VectorFormat, job: ExportJob): Promise<ExportedFile> {
  const { title, link, printedWidth } = source;
  // TeX has no room for a long table in one line.
  const request = vectorRequestOf(source, format, { title, link: shortenedQuery(link), printedWidth });
  await yieldToPage(job, 0);
  const blob = await runInWorker<Blob>(VECTOR_WRITER, request, 'Writing the figure', job.signal);
  return namedFile(source, blob, format === 'tikz' ? 'tex' : format);
}

function framesOf(
  { settings, playhead }: ExportSource,
  content: VideoContent,
  animation?: ViewAnimation,
): PlannedFrame[] {
  if (content === 'growth') return growthFrames(settings);
  if (content === 'shuffle') return shuffleFrames(settings, playhead.step);
  if (!animation) throw new Error('None of these panes has an animation of its own.');
  return animationFrames(settings, playhead.step, animation);
}

export async function exportVideo(
  source: ExportSource,
  content: VideoContent,
  animation: ViewAnimation | undefined,
  format: VideoFormat,
  layout: VideoLayout,
  job: ExportJob,
): Promise<ExportedFile> {
  const { settings, pin, painter } = source;
  const plannedFrames = framesOf(source, content, animation);
  const { recordVideo } = await import('./video.ts');
  const blob = await recordVideo(
    painter,
    { settings, pin, plannedFrames, format, layout, picture: { ...source, figure: layout.figure } },
    job,
  );
  return namedFile(
    { ...source, playhead: plannedFrames[plannedFrames.length - 1].playhead },
    blob,
    format,
    content === 'animation' ? source.fileLabel : content,
  );
}

export async function exportData(
  source: ExportSource,
  content: 'sample' | 'tiles' | 'particles' | 'heights',
  job: ExportJob,
): Promise<ExportedFile> {
  const { settings } = source;
  const state = source.runState.sample.field;
  const tiles = tileCount(state.layout);
  if (tiles > MAX_SAVED_TILES) {
    throw new Error(
      `The page saves up to ${formatCount(MAX_SAVED_TILES)} tiles, and this sample has ${formatCount(tiles)}. Keep its link or a PNG, or use the interlace command.`,
    );
  }
  const table = content !== 'sample' && PART_TABLES[content === 'particles' ? 'levels' : content];
  const body = table ? table.lines(settings.seed, state) : sampleJson(settings, state);
  const { length: seedLength } = settings.seed;
  const charactersPerTile = {
    sample: 18,
    tiles: 14 + seedLength,
    particles: 8 + seedLength / 2,
    heights: 30 + 2 * seedLength,
  }[content];
  const parts: BlobPart[] = table ? [table.header(state.layout)] : [];
  let length = 0;
  for (const chunk of body) {
    parts.push(chunk);
    length += chunk.length;
    await yieldToPage(job, Math.min(1, length / charactersPerTile / tiles));
  }
  const [type, extension] = content === 'sample' ? ['application/json', 'json'] : ['text/csv', 'csv'];
  return namedFile(source, new Blob(parts, { type }), extension, content);
}

export async function exportCurves(source: ExportSource, job: ExportJob): Promise<ExportedFile> {
  const { layout } = source.runState.sample.field;
  const curveProblem = curveProblemOf(layout.model, layout.step);
  const solvedCurves = curveProblem && (await fetchCurves(curveProblem, job.signal));
  const curves = curvesOf(layout, solvedCurves);
  if (!curves?.length) throw new Error(whyNoCurve(layout.model, solvedCurves) ?? 'There is no curve at this step.');
  return namedFile(source, new Blob([curvesCsv(layout, curves)], { type: 'text/csv' }), 'csv', 'curve');
}
