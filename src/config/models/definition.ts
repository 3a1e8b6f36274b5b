/** All that a model supplies. The rest of the product asks a definition, and never which model it has. */
import type { Model } from '../../math/engine/model.ts';
import type { Scale } from '../values/scales.ts';
import type { SettingGroup, ValuesOf } from '../values/setting.ts';

export const MAX_LEVELS = 10_000;
export const MAX_STEPS = 10_000;

/** A word, or a letter of a formula. */
export type ControlLabel = string | { readonly letter: string; readonly hasTilde?: boolean };

interface TextControl<Values> {
  readonly name: keyof Values;
  readonly label: ControlLabel;
  /** One line on what the setting does. */
  readonly hint: string;
  readonly scale: Scale;
}

interface CountButton<Values> {
  readonly label: string;
  /** Missing when the count is at its limit. */
  readonly change?: Partial<Values>;
}

/** One row of the panel. */
export type Control<Values> =
  | ({ readonly type: 'number' } & TextControl<Values>)
  | ({
      readonly type: 'list';
      readonly itemName: string;
      readonly itemLetters?: readonly string[];
    } & TextControl<Values>)
  | ({ readonly type: 'seed' } & Omit<TextControl<Values>, 'scale'>)
  | ({ readonly type: 'runs' } & Omit<TextControl<Values>, 'scale'>)
  | { readonly type: 'table'; readonly name: keyof Values }
  | { readonly type: 'drawn weights'; readonly name: string }
  | {
      readonly type: 'choice';
      readonly name: keyof Values;
      readonly label: string;
      readonly options: readonly (readonly [value: string, text: string])[];
      /** The option to mark, where one option stands for several values. */
      readonly shownValue?: string;
      /** What else to change with an option. */
      readonly alsoChange?: Readonly<Record<string, Partial<Values>>>;
    }
  | {
      readonly type: 'count';
      readonly name: string;
      readonly text: string;
      readonly fewer: CountButton<Values>;
      readonly more: CountButton<Values>;
    };

/** A choice among variants, and the settings that each variant uses, of those that not all use. */
export interface VariantChoice<Values> {
  readonly name: keyof Values;
  readonly settings: Readonly<Record<string, readonly (keyof Values & string)[]>>;
}

/** `Values` are the model's own settings, the size and the seed. */
export interface ModelBehaviour<Values> {
  /**
   * The model's shape, coins and theory. This call has to be cheap, so the theory does its work only when it is asked.
   */
  create(values: Values): Model;
  /** Whether `create` reads the seed, so that each seed has a model of its own. */
  usesSeed?(values: Values): boolean;
  maxSize(values: Values): number;
  /** Why the size has that limit, if a top row sets it: a sentence without its full stop. */
  sizeLimitText?(values: Values): string | undefined;

  /** The model's name in the picker. */
  readonly title: string;
  sizeHint(values: Values): string;
  controls(values: Values): Control<Values>[];
  /** What the frame at a step is a sample of. `noun` is its name, such as "An exact sample". */
  sampleText(values: Values, step: number, noun: string): string;
  /** How the weight of a tiling arises, as the end of a sentence that starts with "Weight:". */
  readonly weightRule: string;
  /**
   * The model's own settings as short phrases, by which two compared pictures are told apart. `other` is the other
   * picture, if it has the same model.
   */
  terms(values: Values, write: (value: number) => string, other?: Values): string[];
  /** Whether the frames before the last have other weights than were asked for. */
  changesWeights(values: Values): boolean;

  /** A setting that replaces some others whenever it is given. An empty list counts as not given. */
  readonly replacement?: { readonly name: keyof Values; readonly replaces: readonly (keyof Values & string)[] };
  readonly variants?: readonly VariantChoice<Values>[];
  /** What to fill in where a shared setting's default does not suit this model. */
  ownDefaults?(values: Values): Partial<Values>;
  /** The setting, if not the size, that gives the number of steps. */
  readonly stepsName?: keyof Values & string;
  /** What to change when the user switches to this model. */
  onChosen?(values: Values): Partial<Values>;
  /** What to change when the user switches to another model. */
  onLeft?(values: Values): Partial<Values>;
}

export type WithSize<Group> = ValuesOf<Group> & { readonly size: number; readonly seed: string };

/** Links list the settings in the table's order. To share a setting, take the other model's entry. */
export const defineModel = <Group extends SettingGroup>(
  settings: Group,
  behaviour: ModelBehaviour<WithSize<Group>>,
): ModelBehaviour<WithSize<Group>> & { readonly settings: Group } => ({ ...behaviour, settings });
