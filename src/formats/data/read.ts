/** Reads a saved sample, a figure, a table of weights, a region or a talk. Every error says what is wrong with the file. */

import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';
import { type LinkReading, readQuery } from '../../config/settings/link.ts';
import { readSavedSettings, type SettingsReading } from '../../config/settings/read.ts';
import { DEFAULTS, type Playhead, type Settings } from '../../config/settings/schema.ts';
import type { Talk } from '../../config/talks/talk.ts';
import { looksLikePicture } from '../tables/readRegion.ts';
import { isBinaryTable, looksLikeTable, sheetsOfFile } from '../tables/readSheets.ts';
import { SETTINGS_ARRAY } from './arrays.ts';
import { figureLink } from './figureLinks.ts';
import { FORMAT_VERSION, SAMPLE_FORMAT } from './json.ts';
import { firstTextOfNpz } from './npz.ts';
import { type OpenedRegion, type OpenedTable, openPicture, openTable } from './openTable.ts';
import { LINK_KEYWORD, PNG_SIGNATURE, pngTexts, VERSION_KEYWORD } from './png.ts';
import { readTalk, talkJsonIn } from './talkFile.ts';
import { verifySample } from './verify.ts';
import { checkVersion } from './version.ts';

export interface OpenedSample extends Partial<Pick<LinkReading, 'arrangement' | 'warnings'>> {
  readonly settings: Settings;
  readonly playhead: Playhead;
  /** The theory and the exact probabilities belong to no seed, so the seed in `settings` is the default. */
  readonly hasNoSeed?: boolean;
  /** Chosen coins that the file names, but that its tiles were drawn without. The settings lack them. */
  readonly ignoredCoins?: Settings['coins'];
}

export const MAX_TEXT_FILE_MB = 128;
const MAX_PNG_MB = 1024;

const NOT_A_SAMPLE =
  'It is not a sample saved by Interlace. Open a JSON sample, an exported figure, a table of weights, a region or a talk.';

/** How our own CSV files and summaries begin. None holds all that a sample needs, and none is a table of weights. */
const OUTPUT_FOR_PROGRAMS =
  /^(?:kind,x,y,|colour,index,height,|level,index,position,|quantity,place,|tiling,particles,|(?:x,y|boundary,site),height,seed|curve,(?:x|boundary),|seed,(?:[a-z]|N,W,)|\{"settings":\{.*\},"step":\d+,"(?:counts|tilings)":)/;
const NOT_TO_BE_OPENED =
  'It is a CSV file or a summary that Interlace wrote for other programs. To get a sample back, open its JSON or a figure of it.';

function accepted({ settings, playhead, problems }: SettingsReading): OpenedSample {
  if (problems.length > 0)
    throw new Error(`Its settings are not valid. ${problems.map(({ message }) => message).join(' ')}`);
  if (!playhead) throw new Error('It does not say which step it shows.');
  return { settings, playhead };
}

function readLink(link: string): OpenedSample {
  const reading = readQuery(link.slice(link.indexOf('?')), '');
  return { ...accepted(reading), arrangement: reading.arrangement, warnings: reading.warnings };
}

function readPng(bytes: Uint8Array): OpenedSample {
  const texts = pngTexts(bytes);
  const link = texts.get(LINK_KEYWORD);
  if (!link?.includes('?'))
    throw new Error('This PNG carries no Interlace link. An editor or a messenger may have removed it.');
  checkVersion(Number(texts.get(VERSION_KEYWORD)), FORMAT_VERSION);
  return readLink(link);
}

function whyNotJson(text: string, error?: unknown): string {
  if (text.trim() === '') return 'The file is empty.';
  const marks = text.split(`"${SAMPLE_FORMAT}"`, 3).length - 1;
  const isBeginning = `{"format":"${SAMPLE_FORMAT}"`.startsWith(text.slice(0, 200).replace(/\s/g, ''));
  if (marks === 0 && !isBeginning) return NOT_A_SAMPLE;
  if (marks > 1) return 'It holds several samples, one on each line. Save one line as a file of its own.';
  const bare = text.replace(/"(?:[^"\\]|\\.)*"/g, '');
  if (bare.split('{').length > bare.split('}').length) return 'The file is cut short. Copy or download it again.';
  return `It is not valid JSON: ${(error as Error).message.replace(/\s+/g, ' ')}`;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function asText(value: unknown): string {
  if (Array.isArray(value) && value.every((item) => typeof item === 'number')) return value.join(':');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** Settings as our JSON holds them, with the step among them. */
export function readSettingsRecord(record: object): OpenedSample {
  const entries = Object.entries(record).map(([name, value]) => [name, asText(value)] as const);
  return { ...accepted(readSavedSettings(entries, DEFAULTS)), ...(!('seed' in record) && { hasNoSeed: true }) };
}

/** The settings are the first array, and take four bytes for each character of the longest table. */
const MAX_NPZ_HEAD_BYTES = 2 ** 27;

/** The settings of an npz that Interlace wrote. Undefined for any other file. Only the file's head is read. */
async function settingsOfNpz(file: Blob): Promise<object | undefined> {
  if (!(await file.slice(0, 100).text()).includes(`${SETTINGS_ARRAY}.npy`)) return undefined;
  const json = firstTextOfNpz(new Uint8Array(await file.slice(0, MAX_NPZ_HEAD_BYTES).arrayBuffer()), SETTINGS_ARRAY);
  try {
    return json === undefined ? undefined : JSON.parse(json);
  } catch {
    throw new Error('The settings in this npz are damaged.');
  }
}

function readJson(text: string): OpenedSample {
  // Parsing costs many times a file's size, so only a file with a sample's mark is parsed.
  if (!text.includes(SAMPLE_FORMAT)) throw new Error(whyNotJson(text));
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new Error(whyNotJson(text, error));
  }
  if (!isRecord(data) || data.format !== SAMPLE_FORMAT) throw new Error(NOT_A_SAMPLE);
  checkVersion(data.version, FORMAT_VERSION);
  if (!isRecord(data.settings) || !('seed' in data.settings))
    throw new Error('This sample lacks its settings or its seed.');
  const saved = readSettingsRecord({ ...data.settings, ...('step' in data && { step: data.step }) });
  // The settings give the sample, whichever of its parts were saved.
  if (Array.isArray(data.parts) && !(data.tiles && data.levels)) return saved;
  try {
    return { ...saved, ...verifySample(saved.settings, saved.playhead.step, data.tiles, data.levels) };
  } catch (error) {
    if (!saved.settings.seed.includes('\ufffd')) throw error;
    throw new Error(
      'Its seed was saved in an encoding other than UTF-8 or UTF-16, and cannot be read. Save it as UTF-8.',
    );
  }
}

export type OpenedFile = OpenedSample | OpenedTable | OpenedRegion | { readonly talk: Talk };

export async function readSavedFile(file: Blob): Promise<OpenedFile> {
  const npzSettings = await settingsOfNpz(file);
  if (npzSettings) return readSettingsRecord(npzSettings);
  const start = new Uint8Array(await file.slice(0, PNG_SIGNATURE.length).arrayBuffer());
  const isPng = start.length > 0 && start.every((byte, index) => byte === PNG_SIGNATURE[index]);
  const megabytes = Math.ceil(file.size / 2 ** 20);
  if (megabytes > (isPng ? MAX_PNG_MB : MAX_TEXT_FILE_MB)) {
    throw new Error(
      `It is ${megabytes} MB. The limit is ${MAX_TEXT_FILE_MB} MB for JSON and vector figures, and ${MAX_PNG_MB} MB for PNG.`,
    );
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isPng) return readPng(bytes);
  if (isBinaryTable(bytes)) return openTable(() => sheetsOfFile(bytes));
  const text = legacyHookDecode(bytes);
  if (OUTPUT_FOR_PROGRAMS.test(text.slice(0, 2000))) throw new Error(NOT_TO_BE_OPENED);
  const talkJson = talkJsonIn(text);
  if (talkJson) return { talk: readTalk(talkJson) };
  const link = figureLink(text);
  if (link) return readLink(link);
  if (text.slice(0, 500).includes('\0')) throw new Error(`${NOT_A_SAMPLE} If it is text, save it as UTF-8.`);
  if (looksLikePicture(text)) return openPicture(text);
  const isTable = !/^\s*\{\s*(?:"|$)/.test(text) && !text.includes(SAMPLE_FORMAT) && looksLikeTable(text);
  return isTable ? openTable(() => sheetsOfFile(bytes, text)) : readJson(text);
}
