/** All that a model supplies. The rest of the product asks a definition, and never which model it has. */
import type { Model } from '../../math/engine/model.ts';
import type { SettingGroup, ValuesOf } from '../values/setting.ts';
import type { Control } from './controls.ts';
import { rolesIn, type SettingRoles } from './roles.ts';

export const MAX_LEVELS = 10_000;
export const MAX_STEPS = 10_000;
/** With weights that have no short period, a run keeps a bit for each of its N³/3 faces. */
export const MAX_APERIODIC_LEVELS = 1500;

export interface SizeLimit {
  readonly max: number;
  /** If other settings set the limit: a sentence that says so, without its full stop. */
  readonly reason?: string;
  /** What those settings make, such as "row". */
  readonly subject?: string;
}

interface ModelMathematics<Values> {
  /**
   * Builds the model's region, dynamics, biases and theory. This call must be cheap, so the theory is computed lazily.
   */
  create(values: Values): Model;
  sizeLimit(values: Values): SizeLimit;
  /** Whether the frames before the last have other weights than were asked for. */
  changesWeights(values: Values): boolean;
}

interface ModelWords<Values> {
  /** The model's name in the picker. */
  readonly title: string;
  /** What the model is, in a few words. */
  readonly hint: string;
  /** The settings of the model's small picture in the picker, as a query string. */
  readonly example: string;
  /** What the frame at a step is a sample of. `noun` names the frame, such as "An exact sample". */
  sampleText(values: Values, step: number, noun: string): string;
  /** How the weight of a tiling arises, as the end of a sentence that starts with "Weight:". */
  readonly weightRule: string;
  /**
   * The model's own settings as short phrases, which label two compared pictures. `other` is the other picture, if it
   * has the same model.
   */
  terms(values: Values, write: (value: number) => string, other?: Values): string[];
}

interface ModelPanel<Values> {
  sizeHint(values: Values): string;
  controls(values: Values): Control<Values>[];
}

export interface Reconciliation<Values> {
  readonly change: Partial<Values>;
  /** A given setting that contradicts another, and the sentence that says so. */
  readonly conflict?: readonly [name: keyof Values, text: string];
}

/** `Values` are the model's own settings, the size and the seed. */
export interface ModelBehaviour<Values> extends ModelMathematics<Values>, ModelWords<Values>, ModelPanel<Values> {
  /** For shared settings whose defaults do not suit this model. */
  readonly ownDefaults?: Partial<Values>;
  /** For settings that follow from one another: what changes once the named ones are asked for. */
  reconcile?(values: Values, given: readonly string[]): Reconciliation<Values>;
}

export type WithSize<Group> = ValuesOf<Group> & { readonly size: number; readonly seed: string };

/** Links list the settings in the table's order. To share a setting, take the other model's entry. */
export const defineModel = <Group extends SettingGroup>(
  settings: Group,
  behaviour: ModelBehaviour<WithSize<Group>>,
): ModelBehaviour<WithSize<Group>> & SettingRoles<keyof Group> & { readonly settings: Group } => ({
  ...behaviour,
  ...rolesIn(settings),
  settings,
});
