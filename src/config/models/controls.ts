/** The rows of the panel, as a model describes them. */

import { formatCount } from '../../common/formatCount.ts';
import type { Scale } from '../values/scales.ts';
import { MAX_SHORT_LIST_LENGTH } from '../values/weightList.ts';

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
  /** Undefined when the count is at its limit. */
  readonly change?: Partial<Values>;
}

/** One row of the panel. */
export type Control<Values> =
  | ({ readonly type: 'number' } & TextControl<Values>)
  | ({
      readonly type: 'list';
      readonly itemName: string;
      readonly itemLetters?: readonly string[];
      /** Whether the list may be so long that it is opened from a file. */
      readonly takesFiles?: boolean;
    } & TextControl<Values>)
  | ({ readonly type: 'seed' } & Omit<TextControl<Values>, 'scale'>)
  | ({ readonly type: 'runs' } & Omit<TextControl<Values>, 'scale'>)
  | { readonly type: 'table'; readonly name: keyof Values }
  | { readonly type: 'drawn weights'; readonly name: string }
  | { readonly type: 'drawing'; readonly name: keyof Values }
  | {
      readonly type: 'choice';
      readonly name: keyof Values;
      readonly label: string;
      readonly options: readonly (readonly [value: string, text: string])[];
      /** The option to mark, where one option stands for several values. */
      readonly shownValue?: string;
      /** Further settings to change when an option is chosen. */
      readonly alsoChange?: Readonly<Record<string, Partial<Values>>>;
    }
  | {
      readonly type: 'count';
      readonly name: string;
      readonly text: string;
      readonly fewer: CountButton<Values>;
      readonly more: CountButton<Values>;
    };

/** The two buttons that take the last weight off a list, and add a weight of 1. */
export function countControl<Values>(
  noun: string,
  title: string,
  weights: readonly number[],
  changeTo: (weights: readonly number[]) => Partial<Values>,
): Control<Values> {
  const { length } = weights;
  return {
    type: 'count',
    name: `count of ${noun}`,
    text: `${title}: ${formatCount(length)}`,
    fewer: { label: `Fewer ${noun}`, change: length > 1 ? changeTo(weights.slice(0, -1)) : undefined },
    more: { label: `More ${noun}`, change: length < MAX_SHORT_LIST_LENGTH ? changeTo([...weights, 1]) : undefined },
  };
}
