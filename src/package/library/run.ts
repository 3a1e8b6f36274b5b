/** Reads what the library or the command is asked for. Both give the same messages. */

import { modelsWith, otherVariantsWith } from '../../config/models/registry.ts';
import { readSettings, readValue, settingNamed } from '../../config/settings/read.ts';
import {
  DEFAULTS,
  freshSeed,
  lastStepOf,
  modelOf,
  SCHEMA,
  type SettingName,
  type Settings,
} from '../../config/settings/schema.ts';
import { list, type ValueType } from '../../config/values/valueTypes.ts';
import { VIEW_SETTING_NAMES } from '../../config/views/registry.ts';
import { InfeasibleError } from '../../math/engine/infeasibleError.ts';
import { hasFreshWeights } from '../../math/engine/model.ts';
import type { RequestedPlace } from '../../math/measurement/places.ts';
import { reportProgress } from './progress.ts';

/** A mistake by the caller, as opposed to a bug. */
export class UsageError extends Error {}

export type Entries = readonly (readonly [name: string, text: string])[];

/** The prefix of a setting's name in a message. */
export type Dashes = '' | '--';

export function entryValue<Value>(
  entries: Entries,
  name: string,
  valueType: ValueType<Value>,
  dashes: Dashes,
): Value | undefined {
  const text = entries.find(([other]) => other === name)?.[1];
  if (text === undefined) return undefined;
  const result = readValue(dashes + name, text, valueType);
  if ('message' in result) throw new UsageError(result.message);
  return result.value;
}

/** Where and how often to measure. */
export const MEASURING = ['boundary', 'height', 'count'] as const satisfies SettingName[];

/** These settings mean nothing for a sample's data. A figure takes some of them. */
export const BROWSER_ONLY = [
  'phase',
  'speed',
  // A sample's own SVG may show the loops.
  ...VIEW_SETTING_NAMES.filter((name) => name !== 'loops'),
  ...MEASURING,
] as const satisfies SettingName[];
export const isBrowserOnly = (name: string): boolean => BROWSER_ONLY.some((other) => other === name);

/** A run, and the step to stop it at. */
export interface RunSpec {
  readonly settings: Settings;
  readonly step: number;
  /** How far a figure goes into the next step. */
  readonly phase: number;
  /** The places to measure. There is always one, which may leave its coordinates open. */
  readonly places: readonly RequestedPlace[];
  /** The views of a figure: the views that were named, or else the tiling. */
  readonly figureViews: Settings['views'];
  /** The size of a batch: 1, unless another count was named. */
  readonly count: number;
  /** False if the seed was drawn at random, because none was named. */
  readonly isSeedGiven: boolean;
  readonly dashes: Dashes;
}

/** Turns an InfeasibleError into a UsageError, because it names a setting and is the caller's mistake. */
export function asUsageError<Result>(prefix: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InfeasibleError ? new UsageError(prefix + error.message) : error;
  }
}

/** For a result that does not say which seed it belongs to, so that no seed may be chosen for the caller. */
export function requireSeedOfWeights({ settings, isSeedGiven, dashes }: RunSpec): void {
  if (hasFreshWeights(modelOf(settings)) && !isSeedGiven)
    throw new UsageError(
      `${dashes}seed: is needed, because in the fresh environment the weights follow from the seed.`,
    );
}

/** A table or a region without a tiling is refused before any output is written. */
export function checkFeasible(settings: Settings, prefix: string): void {
  const { biases, embedding, whyInfeasible } = modelOf(settings);
  if (whyInfeasible) throw new UsageError(prefix + whyInfeasible);
  asUsageError(prefix, () => {
    embedding?.check();
    if (biases.by === 'face')
      for (const fraction of biases.check()) reportProgress({ stage: 'Checking the weights', fraction });
  });
}

const PLACE_NAMES = ['boundary', 'height'] as const;
const MAX_PLACES = 1000;

const isPlaceList = ([name, text]: Entries[number]): boolean =>
  PLACE_NAMES.some((other) => other === name) && /[:,]/.test(text);

/** Two lists pair up, and a single value goes with every entry of the other list. */
function placesOf(lists: Entries, settings: Settings, dashes: Dashes): RequestedPlace[] {
  const [boundaries, heights] = PLACE_NAMES.map(
    (name) => entryValue(lists, name, list(SCHEMA[name], ':', 1, MAX_PLACES), dashes) ?? [settings[name]],
  );
  const count = Math.max(boundaries.length, heights.length);
  if (Math.min(boundaries.length, heights.length) > 1 && boundaries.length !== heights.length)
    throw new UsageError(
      `${dashes}height: has ${heights.length} values, and ${dashes}boundary has ${boundaries.length}. Give as many, or one.`,
    );
  return Array.from({ length: count }, (_, index) => ({
    boundary: boundaries[index] ?? boundaries[0],
    height: heights[index] ?? heights[0],
  }));
}

export function readRun(given: Entries, dashes: Dashes): RunSpec {
  const entries = given.filter((entry) => !isPlaceList(entry));
  const { settings, playhead, problems } = readSettings(entries, { ...DEFAULTS, seed: freshSeed() });
  if (problems.length > 0) throw new UsageError(dashes + problems[0].message);
  const names = entries.flatMap(([name]) => settingNamed(name) ?? []);
  for (const name of names) {
    const other = otherVariantsWith(settings, name);
    if (other) {
      const { choice, variants } = other;
      throw new UsageError(
        `${dashes}${name}: belongs to ${dashes}${choice} ${variants.join(' or ')}, but the ${choice} ${choice.endsWith('s') ? 'are' : 'is'} ${settings[choice]}.`,
      );
    }
    const models = modelsWith(name);
    if (models.length === 0 || models.includes(settings.model)) continue;
    const owners = `${dashes}model ${models.join(' or ')}`;
    throw new UsageError(`${dashes}${name}: belongs to ${owners}, but the model is ${settings.model}.`);
  }
  checkFeasible(settings, dashes);
  const figureViews = names.includes('views') ? settings.views : (['tiling'] as const);
  const count = names.includes('count') ? settings.count : 1;
  // A sample's own settings must not depend on the batch that it is in.
  return {
    settings: { ...settings, count: DEFAULTS.count },
    step: playhead?.step ?? lastStepOf(settings),
    phase: playhead?.phase ?? 0,
    places: placesOf(given.filter(isPlaceList), settings, dashes),
    figureViews,
    count,
    isSeedGiven: names.includes('seed'),
    dashes,
  };
}
