/** The package's entry. api.d.ts is its type declarations. */

import { messageOf } from '../../common/errors.ts';
import { settingOfParameter } from '../../config/settings/arrangement.ts';
import { SCHEMA, SETTING_NAMES, type SettingName } from '../../config/settings/schema.ts';
import { quoted } from '../../config/values/parseError.ts';
import { choice } from '../../config/values/valueTypes.ts';
import { queryOfLink } from '../../formats/data/linkSource.ts';
import { DEFAULT_PARTS } from '../../formats/data/parts.ts';
import type * as Api from './api.d.ts';
import { probabilityTable } from './columns.ts';
import { FIGURE_FORMATS, FIGURE_NAMES, figureFile, figureSpecOf, isUsedByFigure } from './figure.ts';
import { mergedEntries, PARTITION } from './from.ts';
import { isUsedByMeasure, measurements, quantityNamed } from './measure.ts';
import { npzChunks, partList } from './npz.ts';
import { exactProbabilities } from './probabilities.ts';
import { type BROWSER_ONLY, type Entries, entryValue, isBrowserOnly, MEASURING, readRun, UsageError } from './run.ts';
import { Sample } from './sample.ts';
import { sampledState } from './state.ts';
import { theoryOf } from './theory.ts';

/** Makes the type checker name any setting that api.d.ts lacks. */
type Given = Pick<Api.Settings, 'from' | Exclude<SettingName, (typeof BROWSER_ONLY)[number]>>;

const isPlain = (value: unknown): boolean => ['string', 'number', 'bigint'].includes(typeof value);

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** Joins nested lists by the separators. Undefined unless the value has one depth of lists for each separator. */
function joined(value: unknown, [separator, ...inner]: readonly string[]): string | undefined {
  if (!separator) return isPlain(value) ? String(value) : undefined;
  if (!isList(value)) return undefined;
  const items = Array.from(value, (item) => joined(item, inner));
  return items.includes(undefined) ? undefined : items.join(separator);
}

/** A value as a link would hold it. */
function textOf(name: SettingName, value: unknown): string {
  const { separator, innerSeparator, takesTextRows, allowed } = SCHEMA[name];
  const hasTextRows = takesTextRows && Array.isArray(value) && value.every((row) => typeof row === 'string');
  if (hasTextRows) return value.join(separator);
  // A row of one number would pass for a row of text, so each row ends in an empty cell.
  const hasLists = takesTextRows && Array.isArray(value) && value.every(isList);
  if (hasLists) return value.map((row) => [...Array.from(row), 0].join(innerSeparator)).join(separator);
  const text = isPlain(value)
    ? String(value)
    : joined(
        value,
        [separator, innerSeparator].filter((mark) => mark !== undefined),
      );
  if (text !== undefined) return text;
  const arrays = innerSeparator ? ', or an array of rows of them' : separator ? ', or an array of them' : '';
  throw new UsageError(`${name}: must be a number or a text${arrays}. Allowed: ${allowed}.`);
}

/** An option that is no setting, as its flag would hold it. */
function optionText(name: string, value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  const text = isPlain(value) ? String(value) : joined(value, [',']);
  if (text === undefined) throw new UsageError(`${name}: must be a text, a number, true or false, or an array.`);
  return text;
}

function queryFrom(link: unknown): string {
  try {
    return queryOfLink(String(link));
  } catch (error) {
    throw new UsageError(`from: ${messageOf(error)}`);
  }
}

/** `own` are the names that the function takes beyond a sample's settings. `isUsed` is as for `mergedEntries`. */
function entriesOf(given: Given, own: readonly string[], isUsed: (name: string) => boolean): Entries {
  if (typeof given !== 'object' || given === null || Symbol.iterator in given) {
    throw new UsageError('The settings must be a plain object, such as { size: 100 }.');
  }
  const allowed = [...SETTING_NAMES.filter((name) => !isBrowserOnly(name)), PARTITION, ...own];
  const { from, ...settings } = given;
  const named = Object.entries<unknown>(settings).flatMap(([key, value]): Entries => {
    if (value === undefined) return [];
    const name = key.trim().toLowerCase();
    if (!allowed.includes(name)) {
      const listed = ['from', ...allowed.filter((other) => !/^(?:pinned|label)-/.test(other))].join(', ');
      throw new UsageError(`${quoted(key)} is not a setting of the library. Allowed: ${listed}.`);
    }
    const isPlace = (name === 'boundary' || name === 'height') && isList(value);
    const setting = settingOfParameter(name);
    if (isPlace) return [[name, Array.from(value).join(':')]];
    return [[name, setting ? textOf(setting, value) : optionText(name, value)]];
  });
  return mergedEntries(from === undefined ? undefined : queryFrom(from), named, isUsed, '').entries;
}

const usesNothingMore = (): boolean => false;

export const sample: typeof Api.sample = (settings = {}) => {
  const isUsed = (name: string): boolean => isUsedByFigure(name) && !FIGURE_NAMES.includes(name);
  return new Sample(readRun(entriesOf(settings, [], isUsed), ''));
};

export const probabilities: typeof Api.probabilities = (settings = {}) =>
  probabilityTable(exactProbabilities(readRun(entriesOf(settings, [], usesNothingMore), '')));

export const theory: typeof Api.theory = (settings = {}) =>
  theoryOf(readRun(entriesOf(settings, [], usesNothingMore), ''));

export const measure: typeof Api.measure = (given, settings = {}) => {
  const quantity = quantityNamed(given);
  return measurements(
    quantity,
    readRun(
      entriesOf(settings, MEASURING, (name) => isUsedByMeasure(quantity, name)),
      '',
    ),
  );
};

export const npz: typeof Api.npz = (settings = {}) => {
  const entries = entriesOf(settings, ['count', 'parts'], (name) => name === 'coins');
  return npzChunks(readRun(entries, ''), entryValue(entries, 'parts', partList, '') ?? DEFAULT_PARTS);
};

export const figure = ((settings: Api.FigureSettings = {}) => {
  const entries = entriesOf(settings, ['format', ...FIGURE_NAMES], isUsedByFigure);
  const run = readRun(entries, '');
  const spec = figureSpecOf(run, entries, entryValue(entries, 'format', choice(FIGURE_FORMATS), '') ?? 'svg');
  return figureFile(run, sampledState(run.settings, run.step), spec);
}) as typeof Api.figure;
