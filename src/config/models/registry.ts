/** Every model, by the name that links use. */

import type { Model } from '../../math/engine/model.ts';
import { mergedSettings, type SettingGroup } from '../values/setting.ts';
import { aztec } from './aztec/definition.ts';
import type { ModelBehaviour, WithSize } from './definition.ts';
import { growth } from './growth/definition.ts';
import { polygon } from './polygon/definition.ts';
import { tower } from './tower/definition.ts';
import { weighted } from './weighted/definition.ts';

export const MODELS = { aztec, tower, growth, polygon, weighted };

export type ModelName = keyof typeof MODELS;
export const MODEL_NAMES = Object.keys(MODELS) as ModelName[];

/** The settings of all models together. */
export const MODEL_SETTINGS = mergedSettings(Object.values(MODELS).map(({ settings }) => settings));

/** What decides a run, but for the seed and the chosen coins. */
export type ModelSettings = WithSize<typeof MODEL_SETTINGS> & { readonly model: ModelName };

export type ModelDefinition = ModelBehaviour<ModelSettings> & { readonly settings: SettingGroup };

export const definitionOf = ({ model }: Pick<ModelSettings, 'model'>): ModelDefinition => MODELS[model];

export const createModel = (settings: ModelSettings): Model => definitionOf(settings).create(settings);

/** The models that have a setting. Empty for a setting that is not a model's own, such as the seed. */
export const modelsWith = (name: string): ModelName[] => MODEL_NAMES.filter((model) => name in MODELS[model].settings);

/** The variant of this model, such as a pattern of weights, that a setting belongs to. */
export function variantWith(settings: Pick<ModelSettings, 'model'>, name: string): string | undefined {
  const variants = Object.entries(definitionOf(settings).variants?.settings ?? {});
  return variants.find(([, names]) => names.some((own) => own === name))?.[0];
}

/** If a setting belongs to another variant than the chosen one: the name of that choice, and the variant. */
export function otherVariantWith(
  settings: ModelSettings,
  name: string,
): [choice: keyof ModelSettings, variant: string] | undefined {
  const { variants } = definitionOf(settings);
  const variant = variantWith(settings, name);
  return variants && variant && variant !== settings[variants.name] ? [variants.name, variant] : undefined;
}
