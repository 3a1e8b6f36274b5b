/** A list of weights, which may have one for every level. */

import { formatCount } from '../../common/formatCount.ts';
import { memoizedByObject } from '../../common/lazy.ts';
import { shortHash } from '../../common/shortHash.ts';
import { formatNumber } from './numbers.ts';
import { toHalfWidth } from './numerals.ts';
import { MissingValueError, ParseError } from './parseError.ts';
import { list, type ValueType, weight } from './valueTypes.ts';

export const MAX_LIST_LENGTH = 10_000;
/** Up to this length a list has sliders, and is spelled out in sentences and names. */
export const MAX_SHORT_LIST_LENGTH = 8;
/** The placeholder for a list that would make a link too long. */
const LIST_LEFT_OUT = 'in-file';

/** Memoized, because the address and the panel ask for the text in every frame. */
const format = memoizedByObject((weights: readonly number[]): string => weights.map(formatNumber).join(':'));

export const isShortList = ({ length }: readonly number[]): boolean => length <= MAX_SHORT_LIST_LENGTH;

/** A short hash that labels a long list. */
export const listHash = memoizedByObject((weights: readonly number[]): number => shortHash(format(weights)));

export function listOf(item: ValueType<number>, maxLength: number): ValueType<readonly number[]> {
  const plain = list(item, ':', 1, maxLength);
  return {
    ...plain,
    allowed: `${item.allowed}; or several such values split by ":", up to ${formatCount(maxLength)} of them`,
    format,
    long: {
      noun: 'list',
      escape: (text) => text,
      standIn: LIST_LEFT_OUT,
      label: (weights) =>
        isShortList(weights)
          ? format(weights).replaceAll('/', 'over').replaceAll(':', '+')
          : `${weights.length}-no-${listHash(weights)}`,
    },
    parse(text) {
      if (text === LIST_LEFT_OUT)
        throw new MissingValueError('The list was too long for a link. Open the JSON or the PNG, which hold it.');
      if (/,\s/.test(text)) throw new ParseError('has a comma and a space, but a comma is a decimal point');
      return /:/.test(toHalfWidth(text)) ? plain.parse(text) : [item.parse(text)];
    },
  };
}

export const weightList = listOf(weight, MAX_LIST_LENGTH);
