/** Makes each kind of file from the picture on the screen. */
import { tileCount } from '../../model/tiles.ts';
import { screen, shotsOf } from '../../playback/screen.ts';
import type { Painter } from '../../render/painter.ts';
import { CLEAR } from '../../scene/colour.ts';
import { lookOf } from '../../scene/look.ts';
import { needsChances } from '../../scene/stage.ts';
import { writeQuery } from '../../settings/link.ts';
import { withCommas } from '../../settings/numbers.ts';
import type { Place, Settings, ViewName } from '../../settings/schema.ts';
import { useApp } from '../../state/store.ts';
import { sampleText } from '../../wording/names.ts';
import { inChunks } from '../data/chunks.ts';
import { PARTICLES_HEADER, particleLines, tileLines, tilesHeader } from '../data/csv.ts';
import { FORMAT_VERSION, sampleJson } from '../data/json.ts';
import { encodePng, LINK_KEYWORD, VERSION_KEYWORD } from '../data/png.ts';
import { resized, screenFigure, wholeFigure } from '../figure.ts';
import { fileName } from '../fileName.ts';
import { toPdf } from '../vector/pdf.ts';
import { toSvg } from '../vector/svg.ts';
import { toTikz } from '../vector/tikz.ts';
import { tilesInSight, traceFigure, VECTOR_VIEWS, type VectorFormat, vectorLimitText } from '../vector/trace.ts';
import type { FilmFormat } from './filmEncoders.ts';
import { growthScript, shuffleScript } from './filmScript.ts';
import { breathe, type Job } from './job.ts';
import { type Picture, rasterBands } from './raster.ts';

export interface Framing {
  readonly panes: ViewName | 'all';
  readonly area: 'whole' | 'screen';
  readonly background: 'theme' | 'white' | 'transparent';
  /** In pixels; the size on the screen if missing. */
  readonly longestSide?: number;
}

export interface Exported {
  readonly blob: Blob;
  readonly name: string;
}

/** The picture on the screen at one moment. Playback may go on while it is exported. */
export interface Still extends Picture {
  readonly settings: Settings;
  readonly place: Place;
  readonly painter: Painter;
  readonly subject: string;
}

/** Their files stay under the limit for opening them again. */
const MOST_SAVED_TILES = 5_000_000;

export function takeStill({ panes, area, background, longestSide }: Framing): Still {
  const moment = screen.hold();
  const state = useApp.getState();
  const { shown } = state;
  if (!moment || !shown || !screen.painter) throw new Error('There is no picture to export yet.');
  const look = lookOf(shown.settings, background === 'white' ? 'light' : state.theme);
  const shots = shotsOf(state).filter(({ view }) => panes === 'all' || view === panes);
  const figure = area === 'whole' ? wholeFigure(shots, moment, look) : screenFigure(shots);
  return {
    figure: longestSide ? resized(figure, longestSide) : figure,
    moment,
    look,
    background: background === 'transparent' ? CLEAR : look.paper,
    settings: shown.settings,
    place: { step: shown.place.step, phase: shown.moving ? shown.place.phase : 0 },
    painter: screen.painter,
    subject: shots.length > 1 ? 'views' : shots[0].view,
  };
}

const linkOf = ({ settings, place }: Still): string => new URL(writeQuery(settings, place), location.href).href;

const named = (still: Still, blob: Blob, extension: string, subject = still.subject): Exported => ({
  blob,
  name: fileName(still.settings, still.place.step, subject, extension),
});

/** Why a still cannot be had in a format, if it cannot. */
export function obstacle(still: Still, format: 'png' | VectorFormat): string | undefined {
  const { figure, moment, look } = still;
  if (format === 'png') {
    const empty = !moment.chances && figure.shots.some(({ view }) => needsChances(view));
    return empty ? 'A pane has no exact values to show at this step. Choose another pane.' : undefined;
  }
  if (figure.shots.some(({ view }) => !VECTOR_VIEWS.includes(view)))
    return 'Only the tiling, the particles and the lines have a vector form.';
  return vectorLimitText(format, tilesInSight(figure, moment, look));
}

export async function exportPng(still: Still, job: Job): Promise<Exported> {
  const texts = { Software: 'Interlace', [LINK_KEYWORD]: linkOf(still), [VERSION_KEYWORD]: String(FORMAT_VERSION) };
  return named(
    still,
    await encodePng(still.figure.width, still.figure.height, rasterBands(still.painter, still, job), texts),
    'png',
  );
}

export async function exportVector(still: Still, format: VectorFormat, job: Job): Promise<Exported> {
  const { figure, moment, look, background, settings, place } = still;
  await breathe(job, 0);
  const drawing = traceFigure(figure, moment, look, background, {
    title: sampleText(settings, place.step),
    link: linkOf(still),
  });
  await breathe(job, 0.5);
  if (format === 'pdf') return named(still, toPdf(drawing), 'pdf');
  if (format === 'svg') return named(still, new Blob([toSvg(drawing)], { type: 'image/svg+xml' }), 'svg');
  return named(still, new Blob([toTikz(drawing)], { type: 'application/x-tex' }), 'tex');
}

export async function exportFilm(
  still: Still,
  subject: 'growth' | 'shuffle',
  format: FilmFormat,
  job: Job,
): Promise<Exported> {
  const { settings, place, painter } = still;
  const cues = subject === 'growth' ? growthScript(settings) : shuffleScript(settings, place.step);
  const { recordFilm } = await import('./film.ts');
  const blob = await recordFilm(painter, { settings, cues, format, picture: still }, job);
  return named({ ...still, place: cues[cues.length - 1].place }, blob, format, subject);
}

export async function exportData(still: Still, content: 'sample' | 'tiles' | 'particles', job: Job): Promise<Exported> {
  const { settings } = still;
  const state = still.moment.sample.field;
  const tiles = tileCount(state.layout);
  if (tiles > MOST_SAVED_TILES) {
    throw new Error(
      `The page saves up to ${withCommas(MOST_SAVED_TILES)} tiles, and this sample has ${withCommas(tiles)}. Keep its link or a PNG, or use the interlace command.`,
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
  const parts = [head];
  let length = 0;
  for (const chunk of inChunks(body)) {
    parts.push(chunk);
    length += chunk.length;
    await breathe(job, Math.min(1, length / charactersPerTile / tiles));
  }
  const [type, extension] = content === 'sample' ? ['application/json', 'json'] : ['text/csv', 'csv'];
  return named(still, new Blob(parts, { type }), extension, content);
}
