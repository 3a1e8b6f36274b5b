/** Settings as the query of an address. */
import { type Arrangement, arrangementEntries, PLAIN_ARRANGEMENT, readArrangement } from './arrangement.ts';
import { doubtsAbout, entriesOf, mendLink } from './linkDamage.ts';
import { type Reading, readSettings, settingNamed } from './read.ts';
import {
  DEFAULTS,
  DISPLAY_NAMES,
  formatSetting,
  freshSeed,
  type Place,
  type SettingName,
  type Settings,
  sampleNames,
} from './schema.ts';

export interface LinkReading extends Reading {
  readonly arrangement: Arrangement;
  /** Signs that the link was damaged on its way, and so may give another sample than was meant. */
  readonly doubts: string[];
  /** Whether it names no setting at all. */
  readonly isBare: boolean;
}

/** Takes a link from its question mark on. */
export function readQuery(query: string, seed = freshSeed()): LinkReading {
  const link = mendLink(query);
  const entries = entriesOf(link);
  const reading = readSettings(entries, { ...DEFAULTS, seed });
  const isBare = !entries.some(([name]) => settingNamed(name));
  const { arrangement, doubts } = readArrangement(entries, reading.settings);
  return { ...reading, arrangement, doubts: [...doubtsAbout(link, reading), ...doubts], isBare };
}

/** The display settings that differ from their defaults. */
export function changedDisplayNames(settings: Settings): (typeof DISPLAY_NAMES)[number][] {
  return DISPLAY_NAMES.filter((name) =>
    name === 'colours'
      ? settings.palette === 'custom'
      : formatSetting(name, settings[name]) !== formatSetting(name, DEFAULTS[name]),
  );
}

const percentCode = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;

/** Legal in a query, and easier to read unescaped. */
const READABLE = /%(2F|3A|2C)(?!$)/g;
/** Markdown takes these for emphasis, though not an underscore inside a word. */
const MARKUP = /[!'()*~]|(?<![a-z\d])_|_(?![a-z\d])/gi;
/** Messengers cut these off the end of a link, and word processors join a run of them into one sign. */
const PUNCTUATION = /([.-])(?=\1|$)/g;

const escaped = (text: string): string =>
  encodeURIComponent(text)
    .replace(READABLE, decodeURIComponent)
    .replace(MARKUP, percentCode)
    .replace(PUNCTUATION, percentCode);

/** Everything that decides the sample is spelled out, so a link never depends on a default. */
export function writeQuery(settings: Settings, place?: Place, arrangement = PLAIN_ARRANGEMENT): string {
  const entries: [SettingName, unknown][] = sampleNames(settings).map((name) => [name, settings[name]]);
  if (place) entries.push(['step', place.step]);
  if (place?.phase) entries.push(['phase', place.phase]);
  for (const name of changedDisplayNames(settings)) entries.push([name, settings[name]]);
  const texts = [
    ...entries.map(([name, value]) => [name, formatSetting(name, value)]),
    ...arrangementEntries(arrangement),
  ];
  return `?${texts.map(([name, text]) => `${name}=${escaped(text)}`).join('&')}`;
}
