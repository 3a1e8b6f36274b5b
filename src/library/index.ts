/** The package's entry. api.d.ts is its type declarations. */
import { quoted, settingNamed } from '../settings/read.ts';
import { SCHEMA, SETTING_NAMES, type SettingName } from '../settings/schema.ts';
import type * as Api from './api.d.ts';
import { exactProbabilities } from './probabilities.ts';
import { type BROWSER_ONLY, isBrowserOnly, type Run, readRun, UsageError } from './run.ts';
import { Sample } from './sample.ts';
import { probabilityTable } from './tables.ts';

/** So that the type checker names any setting that api.d.ts lacks. */
type Given = Pick<Api.Settings, Exclude<SettingName, (typeof BROWSER_ONLY)[number]>>;

const isPlain = (value: unknown): boolean => ['string', 'number', 'bigint'].includes(typeof value);

/** A value as a link would hold it. */
function textOf(name: SettingName, value: unknown): string {
  const { separator, allowed } = SCHEMA[name];
  if (isPlain(value)) return String(value);
  if (separator && Array.isArray(value) && value.every(isPlain)) return value.join(separator);
  throw new UsageError(
    `${name}: must be a number or a text${separator ? ', or an array of them' : ''}. Allowed: ${allowed}.`,
  );
}

function runOf(given: Given): Run {
  if (typeof given !== 'object' || given === null || Symbol.iterator in given) {
    throw new UsageError('The settings must be a plain object, such as { size: 100 }.');
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return readRun(
    entries.map(([key, value]) => {
      const name = settingNamed(key);
      if (name && !isBrowserOnly(name)) return [name, textOf(name, value)];
      const allowed = SETTING_NAMES.filter((other) => !isBrowserOnly(other)).join(', ');
      throw new UsageError(`${quoted(key)} is not a setting of the library. Allowed: ${allowed}.`);
    }),
    '',
  );
}

export const sample: typeof Api.sample = (settings = {}) => new Sample(runOf(settings));

export const probabilities: typeof Api.probabilities = (settings = {}) =>
  probabilityTable(exactProbabilities(runOf(settings)));
