/** The one table of settings behind the controls, the address bar, saved files and the command line. */
import { createModel, type Model, type ModelName, type ModelSettings } from '../model/model.ts';
import { TILE_COLOURS } from '../model/tiles.ts';
import { choice, hexColour, type Kind, list, number, subset, text, weight, wholeNumber } from './kinds.ts';

export const VIEW_NAMES = ['tiling', 'particles', 'lines', 'probabilities', 'height', 'fluctuation'] as const;
export const OVERLAY_NAMES = ['curve', 'lines', 'dimers', 'tasep', 'arrows'] as const;
export type ViewName = (typeof VIEW_NAMES)[number];
export type OverlayName = (typeof OVERLAY_NAMES)[number];

const MOST_LEVELS = 10_000;
const MOST_GROWTH_LEVELS = 2000;
export const MOST_STEPS = 10_000;

export interface Setting<Value> extends Kind<Value> {
  readonly about: string;
  readonly fallback: Value;
  /** The model that it belongs to, if not all. */
  readonly model?: ModelName;
}

function setting<Value>(kind: Kind<Value>, fallback: NoInfer<Value>, about: string, model?: ModelName): Setting<Value> {
  return { ...kind, fallback, about, model };
}

const stepsPerSecond = number('auto, or steps a second from 0.01 to 10,000', (value) => value >= 0.01 && value <= 1e4);
const speed: Kind<number | 'auto'> = {
  allowed: stepsPerSecond.allowed,
  parse: (value) => (value.trim().toLowerCase() === 'auto' ? 'auto' : stepsPerSecond.parse(value)),
  format: (value) => (value === 'auto' ? value : stepsPerSecond.format(value)),
};
const chance = number('a number between 0 and 1, both excluded', (value) => value > 0 && value < 1);
const phase = number('a number from 0 up to the number of phases in a step', (value) => value >= 0);
const turn = number('0, 45 or 90', (value) => [0, 45, 90].includes(value));

/** The settings that decide the sample. */
const SAMPLE = {
  model: setting(choice(['aztec', 'tower', 'growth']), 'aztec', 'The model'),
  size: setting(wholeNumber(1, MOST_LEVELS), 200, 'Blocks at the last step; for growth, the number of levels'),
  a: setting(weight, 1, 'Weight of each vertical domino', 'aztec'),
  q: setting(weight, 1, 'Weight of each unit of volume', 'aztec'),
  alpha: setting(weight, 1, 'Weight of blue tiles on odd levels', 'tower'),
  'alpha-tilde': setting(weight, 1, 'Weight of blue tiles on even levels', 'tower'),
  alphas: setting(list(weight, ':', 1, 8), [], 'One weight for each level of a block, in place of the two', 'tower'),
  beta: setting(weight, 1, 'Weight of green tiles', 'tower'),
  update: setting(choice(['sequential', 'parallel']), 'sequential', 'The order in which levels move', 'growth'),
  p: setting(chance, 0.5, 'Chance that a free particle jumps', 'growth'),
  time: setting(wholeNumber(1, MOST_STEPS), 200, 'Number of steps', 'growth'),
  seed: setting(text(200), '', 'The same seed gives the same sample'),
};

/** The settings that decide how it is shown. */
const DISPLAY = {
  views: setting(subset(VIEW_NAMES, 1), ['tiling', 'particles', 'lines'], 'The views to show'),
  overlays: setting(subset(OVERLAY_NAMES, 0), [], 'What is laid over them'),
  black: setting(choice(['show', 'hide']), 'show', 'Whether black tiles are drawn'),
  palette: setting(choice(['paper', 'colourblind', 'grey', 'custom']), 'paper', 'The colours'),
  colours: setting(
    list(hexColour, ':', 5, 5),
    ['d9382f', '2f5fc9', 'f5c53a', '339659', '4b4f58'],
    'The custom palette: red, blue, yellow, green, black',
  ),
  turn: setting(turn, 0, 'Degrees by which the tiling is turned clockwise'),
  kind: setting(choice(['all', ...TILE_COLOURS]), 'all', 'The tiles whose chance the probabilities view shows'),
  speed: setting(speed, 'auto', 'The speed of playback'),
};

/** The place in the run. */
const PLACE = {
  step: setting(wholeNumber(0, MOST_STEPS), 0, 'The step to stop at'),
  phase: setting(phase, 0, 'How many phases of the next step are done'),
};

export const SCHEMA = { ...SAMPLE, ...PLACE, ...DISPLAY };

type ValuesOf<Table> = { readonly [Name in keyof Table]: Table[Name] extends Setting<infer Value> ? Value : never };
export type Settings = ValuesOf<typeof SAMPLE & typeof DISPLAY>;
export type Place = ValuesOf<typeof PLACE>;
export type SettingName = keyof typeof SCHEMA;

export const SETTING_NAMES = Object.keys(SCHEMA) as SettingName[];
export const SAMPLE_NAMES = Object.keys(SAMPLE) as (keyof typeof SAMPLE)[];
export const DISPLAY_NAMES = Object.keys(DISPLAY) as (keyof typeof DISPLAY)[];

export const DEFAULTS = Object.fromEntries(
  [...SAMPLE_NAMES, ...DISPLAY_NAMES].map((name) => [name, SCHEMA[name].fallback]),
) as Settings;

export const formatSetting = (name: SettingName, value: unknown): string =>
  (SCHEMA[name] as Kind<unknown>).format(value);

export const alphasOf = (settings: Settings): readonly number[] =>
  settings.alphas.length > 0 ? settings.alphas : [settings.alpha, settings['alpha-tilde']];

export function parametersOf(settings: Settings): ModelSettings {
  const { model, size, a, q, beta, update, p, time } = settings;
  return { model, size, a, q, alphas: alphasOf(settings), beta, update, p, time };
}

const models = new WeakMap<Settings, Model>();

export function modelOf(settings: Settings): Model {
  const model = models.get(settings) ?? createModel(parametersOf(settings));
  models.set(settings, model);
  return model;
}

export const lastStepOf = (settings: Settings): number => (settings.model === 'growth' ? settings.time : settings.size);

export function largestSize(settings: Settings): number {
  if (settings.model === 'growth') return MOST_GROWTH_LEVELS;
  return Math.floor(MOST_LEVELS / (settings.model === 'tower' ? alphasOf(settings).length : 1));
}

/** The names of the settings on which this sample depends. */
export function sampleNames(settings: Settings): (keyof typeof SAMPLE)[] {
  const unused = settings.alphas.length > 0 ? ['alpha', 'alpha-tilde'] : ['alphas'];
  return SAMPLE_NAMES.filter(
    (name) => (SCHEMA[name].model ?? settings.model) === settings.model && !unused.includes(name),
  );
}

/** Equal for two settings just when they give the same run. */
export const runKey = (settings: Settings): string =>
  JSON.stringify(sampleNames(settings).map((name) => settings[name]));

export function freshSeed(): string {
  const letters = 'abcdefghijkmnpqrstuvwxyz23456789';
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => letters[byte % letters.length]).join('');
}
