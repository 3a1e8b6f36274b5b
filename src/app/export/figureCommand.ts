/** The command that draws the export dialog's figure again. */

import { flagOf, posixFlagOf } from '../../common/shellFlags.ts';
import { arrangementEntries } from '../../config/settings/arrangement.ts';
import { changedDisplayNames } from '../../config/settings/link.ts';
import { formatSetting, lastStepOf, sampleNames } from '../../config/settings/schema.ts';
import { figureFlags, type Unit } from '../../formats/figure/flags.ts';
import type { VectorFormat } from '../../formats/figure/limits.ts';
import { DRAWING_NAMES, isDrawnByScripts } from '../../formats/figure/scripted.ts';
import { nameOfPane } from '../../formats/figure/words.ts';
import { paneIdOf } from '../playback/drawnFrame.ts';
import { isSamePane, useApp } from '../state/store.ts';
import type { ExportOptions, ExportSource } from './exportSource.ts';

/** A longer table has to come from a file. */
const MAX_VALUE_LENGTH = 2000;
const SOURCE_FILE = 'figure.png';

export interface FigureCommand {
  readonly command: string;
  /** What the user has to know to run the command. */
  readonly notes: readonly string[];
}

/** Undefined for a figure that only the page can draw. */
export function figureCommand(
  source: ExportSource,
  options: ExportOptions,
  format: VectorFormat,
  unit: Unit,
): FigureCommand | undefined {
  const state = useApp.getState();
  const { settings, playhead, figure } = source;
  const views = [...new Set(figure.viewports.map(({ view }) => view.name))];
  if (!views.every((view) => isDrawnByScripts(view, settings))) return undefined;
  const isWhole = options.area === 'whole';
  const arrangement = {
    ...state,
    foldedViews: undefined,
    angles: undefined,
    ...(isWhole && { cameras: {}, isLinked: false }),
  };
  const names = [
    ...sampleNames(settings),
    ...changedDisplayNames(settings).filter((name) => DRAWING_NAMES.includes(name) && name !== 'views'),
  ];
  const picture = [
    ...names.map((name) => [name, formatSetting(name, settings[name])]),
    ...(playhead.step === lastStepOf(settings) ? [] : [['step', String(playhead.step)]]),
    ...(playhead.phase > 0 ? [['phase', formatSetting('phase', playhead.phase)]] : []),
    ...arrangementEntries(arrangement),
  ];
  // A seed may come from someone else's link, so it is never quoted for some shells only.
  const needsFile = picture.some((flag) => flag[1].length > MAX_VALUE_LENGTH || !flagOf(flag));
  const fromFile = [['from', SOURCE_FILE], ...(isWhole ? [['area', 'whole']] : [])];
  const paneSizes = figure.viewports.map((viewport) => {
    const box = state.canvasLayout?.panes.find((pane) => isSamePane(pane, paneIdOf(viewport)))?.box ?? viewport.pane;
    return [box.width, box.height];
  });
  const { choices, typed } = figureFlags(
    { options, theme: state.theme, paneSizes },
    figure.viewports.map(nameOfPane),
    unit,
  );
  const flags = [
    ...(needsFile ? fromFile : picture),
    ['views', views.join()],
    ['format', format],
    ...choices,
    ...typed,
  ];
  const written = flags.map((flag) => flagOf(flag) ?? posixFlagOf(flag));
  const notes = [
    needsFile && `Save a PNG of this picture as ${SOURCE_FILE} first. The command reads the settings from that file.`,
    flags.some((flag) => !flagOf(flag)) && 'Your words are quoted for sh, bash and zsh. In a Makefile, write $ as $$.',
  ];
  return {
    command: `interlace sample ${written.join(' ')} --output figure.${format === 'tikz' ? 'tex' : format}`,
    notes: notes.filter((note) => note !== false),
  };
}
