/** The one table of settings behind the controls, the address bar, saved files and the command line. */

import { memoizedByObject } from '../../common/lazy.ts';
import { dynamicsOf } from '../../math/dynamics/registry.ts';
import type { Model } from '../../math/engine/model.ts';
import { MAX_LEVELS, MAX_STEPS, type Reconciliation } from '../models/definition.ts';
import {
  createModel,
  definitionOf,
  MODEL_NAMES,
  MODEL_SETTINGS,
  type ModelSettings,
  otherVariantsWith,
  usesSeed,
} from '../models/registry.ts';
import { anySite } from '../models/rows.ts';
import { setting, type ValuesOf } from '../values/setting.ts';
import {
  choice,
  hexColour,
  list,
  number,
  orAuto,
  subset,
  text,
  type ValueType,
  wholeNumber,
} from '../values/valueTypes.ts';
import { VIEW_NAMES, VIEW_SETTINGS } from '../views/registry.ts';
import { chosenCoinList } from './coins.ts';

export const OVERLAY_NAMES = [
  'curve',
  'lines',
  'dimers',
  'tasep',
  'arrows',
  'decorated',
  'weights',
  'top',
  'lozenges',
] as const;
const MAX_SAMPLES = 1e9;

export type OverlayName = (typeof OVERLAY_NAMES)[number];

const speed = orAuto(number('steps a second from 0.01 to 10,000', (value) => value >= 0.01 && value <= 1e4));
const phase = number('a number from 0 up to the number of phases in a step', (value) => value >= 0);
const turn = number('0, 45 or 90', (value) => [0, 45, 90].includes(value));

/** The settings that decide the sample. */
const SAMPLE = {
  model: setting(choice(MODEL_NAMES), 'aztec', 'The model'),
  size: setting(
    wholeNumber(1, MAX_LEVELS),
    200,
    'Blocks at the last step; what multiplies a top row or a drawing; the side of a named shape',
  ),
  ...MODEL_SETTINGS,
  coins: setting(chosenCoinList, [], 'Coins that are chosen, and not tossed; statistics ignore them'),
  seed: setting(text(200), '', 'The same seed gives the same sample'),
};

/** The settings that decide how the sample is shown. */
const DISPLAY = {
  views: setting(subset(VIEW_NAMES, 1), ['tiling', 'particles', 'lines'], 'The views to show'),
  overlays: setting(subset(OVERLAY_NAMES, 0), [], 'What is laid over them'),
  black: setting(choice(['show', 'hide']), 'show', 'Whether black tiles are drawn'),
  shades: setting(choice(['show', 'hide']), 'show', 'Whether dominoes are shaded by their place in a period'),
  palette: setting(choice(['paper', 'colourblind', 'grey', 'custom']), 'paper', 'The colours'),
  colours: setting(
    list(hexColour, ':', 5, 5),
    ['d9382f', '2f5fc9', 'f5c53a', '339659', '4b4f58'],
    'The custom palette: red, blue, yellow, green, black',
  ),
  turn: setting(turn, 0, 'Degrees by which the tiling is turned clockwise'),
  ...VIEW_SETTINGS,
  speed: setting(speed, 'auto', 'The speed of playback'),
  // Where to measure and how often: for a chart, and for the command and the library.
  boundary: {
    ...setting(orAuto(wholeNumber(1, 2 * MAX_LEVELS)), 'auto', 'The boundary on which it is measured'),
    isSubject: true,
  },
  height: { ...setting(orAuto(anySite), 'auto', 'The site at which it is measured'), isSubject: true },
  count: setting(wholeNumber(1, MAX_SAMPLES), 5000, 'How many samples it takes'),
};

/** `last` names the step `max`. */
export function stepUpTo(max: number): ValueType<number> {
  const { allowed, parse, format } = wholeNumber(0, max);
  return {
    allowed: `${allowed}, or last`,
    parse: (step) => (step.trim().toLowerCase() === 'last' ? max : parse(step)),
    format,
  };
}

/** The playhead: how far the run has come. */
const PLAYHEAD = {
  step: setting(stepUpTo(MAX_STEPS), 0, 'The step to stop at'),
  phase: setting(phase, 0, 'How many phases of the next step are done'),
};

export const SCHEMA = { ...SAMPLE, ...PLAYHEAD, ...DISPLAY };

export type Settings = ValuesOf<typeof SAMPLE & typeof DISPLAY>;
export type Playhead = ValuesOf<typeof PLAYHEAD>;
export type SettingName = keyof typeof SCHEMA;

export const SETTING_NAMES = Object.keys(SCHEMA) as SettingName[];
export const SAMPLE_NAMES = Object.keys(SAMPLE) as (keyof typeof SAMPLE)[];
export const DISPLAY_NAMES = Object.keys(DISPLAY) as (keyof typeof DISPLAY)[];

export const DEFAULTS = Object.fromEntries(
  [...SAMPLE_NAMES, ...DISPLAY_NAMES].map((name) => [name, SCHEMA[name].defaultValue]),
) as Settings;

export const valuesOf = <Name extends keyof Settings>(
  settings: Settings,
  names: readonly Name[],
): Pick<Settings, Name> => Object.fromEntries(names.map((name) => [name, settings[name]])) as Pick<Settings, Name>;

export const valueTypeOf = (name: SettingName): ValueType<unknown> => SCHEMA[name];

export const formatSetting = (name: SettingName, value: unknown): string => valueTypeOf(name).format(value);

/** The names of the settings that decide the weights, and not only how the coins fall. */
const lawNames = (settings: Settings): (keyof typeof SAMPLE)[] =>
  sampleNames(settings).filter((name) => name !== 'coins' && (name !== 'seed' || usesSeed(settings)));

/** Equal for two settings that differ only in their coins or in how they are shown. */
export function modelSettingsOf(settings: Settings): ModelSettings {
  const inUse = lawNames(settings);
  const names = SAMPLE_NAMES.filter((name) => name !== 'coins');
  return Object.fromEntries(
    names.map((name) => [name, (inUse.includes(name) ? settings : DEFAULTS)[name]]),
  ) as ModelSettings;
}

export const modelOf = memoizedByObject<Settings, Model>(createModel);

export const lastStepOf = (settings: Settings): number => modelOf(settings).steps;

/** The number of phases between a step and the next. */
export function phaseCountAt(settings: Settings, step: number): number {
  const model = modelOf(settings);
  return dynamicsOf(model).phaseCount(model, settings.seed, step);
}

export const maxSize = (settings: Settings): number => definitionOf(settings).sizeLimit(settings).max;

const isSameValue = (name: SettingName, one: unknown, other: unknown): boolean =>
  formatSetting(name, one) === formatSetting(name, other);

const ownDefaultsOf = (settings: Settings): [keyof ModelSettings, unknown][] =>
  Object.entries(definitionOf(settings).ownDefaults ?? {}) as [keyof ModelSettings, unknown][];

/** Fills in the model's own defaults, for the settings that are in use and were never set. */
export function withModelDefaults(settings: Settings): Settings {
  const filled = ownDefaultsOf(settings).filter(
    ([name]) => !otherVariantsWith(settings, name) && isSameValue(name, settings[name], DEFAULTS[name]),
  );
  return { ...settings, ...Object.fromEntries(filled) };
}

/** The size that a model starts with, if its size means something else than that of the other models. */
function ownSizeOf(settings: Settings): number | undefined {
  const { reconcile, settings: own } = definitionOf(settings);
  return reconcile?.(settings, Object.keys(own)).change.size;
}

/** Where a shared setting has a value that a model cannot take: what replaces that value, and why. */
export function conflictWithModel(settings: Settings, model: Settings['model']): Reconciliation<Settings> | undefined {
  const reconciliation = definitionOf({ model }).reconcile?.({ ...settings, model }, []);
  return reconciliation?.conflict && reconciliation;
}

/**
 * What changes when the user switches to a model. The old model takes its own defaults with it, and a number of steps
 * that was never set becomes the size.
 */
export function changeForModel(settings: Settings, model: Settings['model']): Partial<Settings> {
  const reverted = ownDefaultsOf(settings).flatMap(([name, value]) =>
    isSameValue(name, settings[name], value) ? name : [],
  );
  const { stepsName } = definitionOf({ model });
  const isLeavingOwnSize = ownSizeOf(settings) !== undefined;
  const size = ownSizeOf({ ...settings, model }) ?? (isLeavingOwnSize ? DEFAULTS.size : settings.size);
  const hasUnsetSteps = stepsName && settings[stepsName] === DEFAULTS[stepsName];
  const change = { ...(size !== settings.size && { size }), ...(hasUnsetSteps && { [stepsName]: size }) };
  return { ...valuesOf(DEFAULTS, reverted), model, ...change, ...conflictWithModel(settings, model)?.change };
}

/** Where one setting can replace others: the names on the side that is not in use. */
function unusedNames(settings: Settings): readonly string[] {
  const { replacement } = definitionOf(settings);
  if (!replacement) return [];
  const isGiven = formatSetting(replacement.name, settings[replacement.name]) !== '';
  return isGiven ? replacement.replaces : [replacement.name];
}

/** Where coins cannot be chosen, the choices wait for another model. */
export const chosenCoinsOf = (settings: Settings): Settings['coins'] =>
  settings.coins.length > 0 && dynamicsOf(modelOf(settings)).whyNoCoins ? DEFAULTS.coins : settings.coins;

/** The same settings with every coin left to the seed, as statistics take them. */
export const withoutChosenCoins = (settings: Settings): Settings =>
  settings.coins.length > 0 ? { ...settings, coins: DEFAULTS.coins } : settings;

/** The names of the settings on which this sample depends. */
export function sampleNames(settings: Settings): (keyof typeof SAMPLE)[] {
  const idle = unusedNames(settings);
  const own = Object.keys(definitionOf(settings).settings) as (keyof typeof SAMPLE)[];
  const isInUse = (name: keyof typeof SAMPLE): boolean => !idle.includes(name) && !otherVariantsWith(settings, name);
  const coins = chosenCoinsOf(settings).length > 0 ? (['coins'] as const) : [];
  return ['model', 'size', ...own.filter(isInUse), ...coins, 'seed'];
}

/** What messages call the setting that may be too long for a link. */
export const longValueNoun = (settings: Settings): string =>
  sampleNames(settings).flatMap((name) => valueTypeOf(name).long?.noun ?? [])[0] ?? 'table';

/** A table can make a key megabytes long, and keys are read in every frame, so they are memoized. */
const keysOf = memoizedByObject((settings: Settings): { law: string; run: string } => {
  const law = JSON.stringify(lawNames(settings).map((name) => settings[name]));
  return { law, run: law + JSON.stringify([chosenCoinsOf(settings), settings.seed]) };
});

/** Equal for two settings exactly when they give the same run. */
export const runKey = (settings: Settings): string => keysOf(settings).run;

/** Equal for two settings exactly when their runs have the same weights, and differ only in how the coins fall. */
export const lawKey = (settings: Settings): string => keysOf(settings).law;

export function freshSeed(): string {
  const letters = 'abcdefghijkmnpqrstuvwxyz23456789';
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => letters[byte % letters.length]).join('');
}
