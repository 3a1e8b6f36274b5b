/** Reads --from: a link, or any file of ours that holds settings. */

import { existsSync, openAsBlob, statSync } from 'node:fs';
import { messageOf } from '../../common/errors.ts';
import { writeQuery } from '../../config/settings/link.ts';
import { quoted } from '../../config/values/parseError.ts';
import { queryOfLink, queryOfSlide } from '../../formats/data/linkSource.ts';
import { TableError } from '../../formats/data/openTable.ts';
import { MAX_TEXT_FILE_MB, type OpenedSample, readSavedFile, readSettingsRecord } from '../../formats/data/read.ts';
import { UsageError } from '../library/run.ts';
import { whyNotRead } from './settingFiles.ts';

/** A batch has a line for each sample, and its first line has the batch's seed. */
async function firstLineOf(file: Blob): Promise<string | undefined> {
  if (!/^\{"(?:format":"interlace-sample"|settings":\{)/.test(await file.slice(0, 40).text())) return undefined;
  return (await file.slice(0, MAX_TEXT_FILE_MB * 2 ** 20 + 1).text()).split('\n', 1)[0];
}

function queryOf({ settings, playhead, arrangement, warnings, hasNoSeed }: OpenedSample): string {
  if (warnings?.length) throw new Error(`Its link may be damaged. ${warnings[0]}`);
  const query = writeQuery(settings, playhead, arrangement);
  return hasNoSeed ? query.replace(/&seed=(?=&|$)/, '') : query;
}

/** A summary, or a line of `theory`. */
function queryOfSummary(line: string): string {
  let data: { settings: object; step: unknown };
  try {
    data = JSON.parse(line);
  } catch {
    throw new Error('Its first line is cut short or damaged.');
  }
  return queryOf(readSettingsRecord({ ...data.settings, step: data.step }));
}

const NO_SLIDES = 'It is not a talk, and has no slides.';
const NO_SETTINGS =
  'It holds no settings as Interlace saves them. For a table or a drawing, use --weights-file or --region-file.';

async function queryOfFile(path: string, slide: string | undefined): Promise<string> {
  if (!statSync(path).isFile()) throw new Error('It is not a file.');
  const file = await openAsBlob(path);
  const line = await firstLineOf(file);
  if (line && slide !== undefined) throw new Error(NO_SLIDES);
  if (line?.startsWith('{"settings"')) return queryOfSummary(line);
  const saved = await readSavedFile(line && line.length <= MAX_TEXT_FILE_MB * 2 ** 20 ? new Blob([line]) : file).catch(
    (error: unknown) => {
      throw error instanceof TableError ? new Error(NO_SETTINGS) : error;
    },
  );
  if ('talk' in saved) {
    const { length } = saved.talk.slides;
    if (slide === undefined && length > 1)
      throw new Error(`It is a talk. Add --slide with a number from 1 to ${length}.`);
    const [lesson, part = '1'] = (slide ?? '1').split(':').map(encodeURIComponent);
    return queryOfSlide(saved.talk, `lesson=${lesson}&part=${part}`);
  }
  if (slide !== undefined) throw new Error(NO_SLIDES);
  if (!('settings' in saved)) throw new Error(NO_SETTINGS);
  return queryOf(saved);
}

const LINK = /^\s*(?:[a-z]+:\/\/|[\w-]+=)|\?/i;

export async function queryOfSource(source: string, slide: string | undefined): Promise<string> {
  try {
    if (!LINK.test(source) || existsSync(source)) return await queryOfFile(source, slide);
    if (slide !== undefined) throw new Error('A link names its slide itself, so leave out --slide.');
    return queryOfLink(source);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = typeof code === 'string' ? `It ${whyNotRead(code)}.` : messageOf(error);
    throw new UsageError(
      `--from: ${LINK.test(source) ? quoted(source) : JSON.stringify(source)} was not read. ${cause.replace(/^lesson: /, 'slide: ')}`,
    );
  }
}
