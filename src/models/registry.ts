/** Every model, by the name that links use. */
import type { Model } from '../model/model.ts';
import type { SettingTable } from '../values/setting.ts';
import { aztec } from './aztec/definition.ts';
import type { Behaviour, WithSize } from './definition.ts';
import { growth } from './growth/definition.ts';
import { tower } from './tower/definition.ts';

export const MODELS = { aztec, tower, growth };

export type ModelName = keyof typeof MODELS;
export const MODEL_NAMES = Object.keys(MODELS) as ModelName[];

/** From A | B to A & B. */
type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The settings of all models together. */
export const MODEL_TABLE: AllOf<(typeof MODELS)[ModelName]['settings']> = Object.assign(
  {},
  ...Object.values(MODELS).map(({ settings }) => settings),
);

/** What decides a run, but for the seed. */
export type ModelSettings = WithSize<typeof MODEL_TABLE> & { readonly model: ModelName };

export type ModelDefinition = Behaviour<ModelSettings> & { readonly settings: SettingTable };

export const definitionOf = ({ model }: Pick<ModelSettings, 'model'>): ModelDefinition => MODELS[model];

export const createModel = (settings: ModelSettings): Model => definitionOf(settings).create(settings);

/** None, for a setting that is not a model's own. */
export const modelsWith = (name: string): ModelName[] => MODEL_NAMES.filter((model) => name in MODELS[model].settings);
