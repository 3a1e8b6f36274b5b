/** The kinds of value that a setting can have. */

import { formatCount, wholeRangeText } from '../../common/formatCount.ts';
import { formatNumber, parseNumber } from './numbers.ts';
import { toHalfWidth } from './numerals.ts';
import { ParseError, parsePart } from './parseError.ts';

/** How to write a value that can run to megabytes. */
export interface LongValueForms<Value> {
  /** What messages call the value. */
  readonly noun: string;
  /** Makes the value's text safe in a link, more quickly than the general escaping does. */
  escape(text: string): string;
  /** Replaces the value in a link that would be too long. */
  readonly standIn: string;
  /** A few characters for the name of a file. */
  label(value: Value): string;
}

export interface ValueType<Value> {
  /** What is allowed, in words. */
  readonly allowed: string;
  /** The delimiter, if the value is a list. */
  readonly separator?: string;
  /** The delimiter of the inner lists, if the value is a list of lists. */
  readonly innerSeparator?: string;
  /** Whether each inner list may also be given as one text. */
  readonly takesTextRows?: boolean;
  /** Whether the value may hold any character. */
  readonly isFreeText?: boolean;
  readonly long?: LongValueForms<Value>;
  /** Whether a text is meant as it stands, so that the size becomes 1 unless it is given too. */
  isUnscaled?(text: string): boolean;
  /** Throws a ParseError. */
  parse(text: string): Value;
  format(value: Value): string;
}

export function number(allowed: string, fits: (value: number) => boolean, whole = false): ValueType<number> {
  return {
    allowed,
    format: formatNumber,
    parse(text) {
      const value = parseNumber(text, whole);
      if (whole && !Number.isInteger(value)) throw new ParseError('is not a whole number');
      if (!fits(value)) throw new ParseError('is out of range');
      return value;
    },
  };
}

export const weight = number('a number above 0, such as 0.25, 1/4 or sqrt(2)', (value) => value > 0);

export const fraction = number('a number from 0 to 1', (value) => value >= 0 && value <= 1);

export const wholeNumber = (min: number, max: number): ValueType<number> =>
  number(wholeRangeText(min, max), (value) => value >= min && value <= max, true);

export const orAuto = (valueType: ValueType<number>): ValueType<number | 'auto'> => ({
  allowed: `auto, or ${valueType.allowed}`,
  parse: (value) => (value.trim().toLowerCase() === 'auto' ? 'auto' : valueType.parse(value)),
  format: (value) => (value === 'auto' ? value : valueType.format(value)),
});

export function choice<const Option extends string>(options: readonly Option[]): ValueType<Option> {
  return {
    allowed: `one of ${options.join(', ')}`,
    format: (value) => value,
    parse(text) {
      const option = options.find((candidate) => candidate === text.trim().toLowerCase());
      if (option === undefined) throw new ParseError('is not a known choice');
      return option;
    },
  };
}

export function list<Item>(
  item: ValueType<Item>,
  separator: string,
  min: number,
  max: number,
): ValueType<readonly Item[]> {
  const count = min === max ? `${max}` : `${min} to ${formatCount(max)}`;
  return {
    allowed: `${count} values split by "${separator}", each ${item.allowed}`,
    separator,
    format: (items) => items.map(item.format).join(separator),
    parse(text) {
      const parts = text.trim() === '' ? [] : toHalfWidth(text).split(separator);
      if (parts.length < min || parts.length > max)
        throw new ParseError(parts.length === 1 ? 'has only one value' : `has ${formatCount(parts.length)} values`);
      return parts.map((part, index) =>
        parsePart(
          () => item.parse(part),
          (problem) => `has a value (no. ${index + 1}) that ${problem}`,
        ),
      );
    },
  };
}

/** Any of the options, kept in their own order. */
export function subset<const Option extends string>(
  options: readonly Option[],
  min: number,
): ValueType<readonly Option[]> {
  const items = list(choice(options), ',', min, 2 * options.length);
  return {
    allowed: `${min > 0 ? 'one or more' : 'any'} of ${options.join(', ')}, split by ","`,
    separator: items.separator,
    format: items.format,
    parse(text) {
      const chosen = items.parse(text);
      return options.filter((option) => chosen.includes(option));
    },
  };
}

export const hexColour: ValueType<string> = {
  allowed: 'a colour of six hex digits, such as d9382f',
  format: (value) => value,
  parse(text) {
    const digits = /^#?([0-9a-f]{6})$/i.exec(text.trim());
    if (!digits) throw new ParseError('is not a colour');
    return digits[1].toLowerCase();
  },
};

export function text(maxLength: number): ValueType<string> {
  return {
    allowed: `any text of up to ${maxLength} characters`,
    isFreeText: true,
    format: (value) => value,
    parse(value) {
      if (value.length > 2 * maxLength || [...value].length > maxLength) throw new ParseError('is too long');
      if (/\p{Surrogate}/u.test(value)) throw new ParseError('holds half of a character');
      return value;
    },
  };
}
