import type { LongValueForms } from '../values/valueTypes.ts';
import {
  type Arrangement,
  arrangementEntries,
  DEFAULT_ARRANGEMENT,
  readArrangement,
  settingOfParameter,
} from './arrangement.ts';
import { damageWarnings, linkEntries, repairLink } from './linkDamage.ts';
import { otherModelProblems, readSavedSettings, type SettingsReading, settingNamed } from './read.ts';
import {
  DEFAULTS,
  DISPLAY_NAMES,
  formatSetting,
  freshSeed,
  type Playhead,
  type SettingName,
  type Settings,
  sampleNames,
  valueTypeOf,
} from './schema.ts';

export interface LinkReading extends SettingsReading {
  readonly arrangement: Arrangement;
  /** Signs that the link was damaged in transit, and so may give another sample than was meant. */
  readonly warnings: string[];
  /** Whether the link names no setting at all. */
  readonly isBare: boolean;
}

/** `query` is a link from its question mark on. */
export function readQuery(query: string, seed = freshSeed()): LinkReading {
  const link = repairLink(query);
  const entries = linkEntries(link);
  const reading = readSavedSettings(entries, { ...DEFAULTS, seed });
  const names = entries.flatMap(([name]) => settingNamed(name) ?? []);
  // A link without a model may have lost it in transit, and gets a warning about damage.
  const hasModel = names.includes('model') && !reading.problems.some(({ name }) => name === 'model');
  const problems = [...reading.problems, ...(hasModel ? otherModelProblems(names, reading.settings) : [])];
  const { arrangement, warnings } = readArrangement(entries, reading.settings);
  const isBare = names.length === 0;
  return { ...reading, problems, arrangement, warnings: [...damageWarnings(link, reading), ...warnings], isBare };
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

export const escapeParameter = (text: string): string =>
  encodeURIComponent(text)
    .replace(READABLE, decodeURIComponent)
    .replace(MARKUP, percentCode)
    .replace(PUNCTUATION, percentCode);

function entriesFor(settings: Settings, playhead: Playhead | undefined, arrangement: Arrangement): string[][] {
  const entries: [SettingName, unknown][] = sampleNames(settings).map((name) => [name, settings[name]]);
  if (playhead) entries.push(['step', playhead.step]);
  if (playhead?.phase) entries.push(['phase', playhead.phase]);
  for (const name of changedDisplayNames(settings)) entries.push([name, settings[name]]);
  return [...entries.map(([name, value]) => [name, formatSetting(name, value)]), ...arrangementEntries(arrangement)];
}

function longFormsOf(parameter: string): LongValueForms<unknown> | undefined {
  const name = settingOfParameter(parameter);
  return name && valueTypeOf(name).long;
}

const queryOf = (entries: string[][]): string =>
  `?${entries.map(([name, text]) => `${name}=${longFormsOf(name)?.escape(text) ?? escapeParameter(text)}`).join('&')}`;

/** Everything that decides the sample is spelled out, so a link never depends on a default. */
export const writeQuery = (settings: Settings, playhead?: Playhead, arrangement = DEFAULT_ARRANGEMENT): string =>
  queryOf(entriesFor(settings, playhead, arrangement));

/** Common servers refuse an address past 8 kB. */
export const MAX_QUERY_LENGTH = 7500;

/**
 * A query that is too long loses its long values, such as tables, the longest first. Each is replaced by its `standIn`.
 */
export function shortenedQuery(query: string): string {
  if (query.length <= MAX_QUERY_LENGTH) return query;
  const parts = query.split('&');
  let excess = query.length - MAX_QUERY_LENGTH;
  for (const part of parts.toSorted((one, other) => other.length - one.length)) {
    const name = part.slice(0, part.indexOf('='));
    const standIn = longFormsOf(name)?.standIn;
    if (excess <= 0 || !standIn) continue;
    const shortPart = `${name}=${standIn}`;
    parts[parts.indexOf(part)] = shortPart;
    excess -= part.length - shortPart.length;
  }
  return parts.join('&');
}
