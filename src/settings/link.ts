/** Settings as the query of an address. */
import { type Reading, readSettings } from './read.ts';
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

export function readQuery(query: string, seed = freshSeed()): Reading {
  return readSettings(new URLSearchParams(query), { ...DEFAULTS, seed });
}

/** The display settings that differ from their defaults. */
export function changedDisplayNames(settings: Settings): (typeof DISPLAY_NAMES)[number][] {
  return DISPLAY_NAMES.filter((name) =>
    name === 'colours'
      ? settings.palette === 'custom'
      : formatSetting(name, settings[name]) !== formatSetting(name, DEFAULTS[name]),
  );
}

// These read better unescaped and are legal in a query. The others would be cut off the end of a link in a message.
const escaped = (text: string): string =>
  encodeURIComponent(text)
    .replace(/%(2F|3A|2C)(?!$)/g, decodeURIComponent)
    .replace(/[!'()*]|\.$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** Everything that decides the sample is spelled out, so a link never depends on a default. */
export function writeQuery(settings: Settings, place?: Place): string {
  const entries: [SettingName, unknown][] = sampleNames(settings).map((name) => [name, settings[name]]);
  if (place) entries.push(['step', place.step]);
  if (place?.phase) entries.push(['phase', place.phase]);
  for (const name of changedDisplayNames(settings)) entries.push([name, settings[name]]);
  return `?${entries.map(([name, value]) => `${name}=${escaped(formatSetting(name, value))}`).join('&')}`;
}
