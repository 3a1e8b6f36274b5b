import { formatCount } from '../../../common/formatCount.ts';
import { shortHash } from '../../../common/shortHash.ts';
import { shortNumber } from '../../values/digits.ts';
import { tableDifference, tableShape } from '../../values/table.ts';
import { isShortList, listHash } from '../../values/weightList.ts';
import type { Values } from './settings.ts';

const MAX_QUOTED_LENGTH = 24;

/** A figure can write any such text. */
const isShortAscii = (text: string): boolean => text.length <= MAX_QUOTED_LENGTH && /^[ -~]*$/.test(text);

const environmentTerm = ({ environment, disorder }: Values): string =>
  environment === 'fresh'
    ? 'fresh weights for each seed'
    : `disorder ${isShortAscii(disorder) ? JSON.stringify(disorder) : `no. ${shortHash(disorder)}`}`;

/** Compared with another table of its shape, a long table is labelled by the first entry in which the two differ. */
function tableTerm(weights: string, write: (value: number) => string, other?: Values): string {
  const otherWeights = other?.pattern === 'table' ? other.weights : undefined;
  const areShort = isShortAscii(weights) && isShortAscii(otherWeights ?? '');
  const difference = !areShort && otherWeights && tableDifference(weights, otherWeights);
  if (difference) {
    const { row, column, entry, count } = difference;
    const rest = count > 1 ? ` (1 of ${formatCount(count)} that differ)` : '';
    return `${write(entry)} in row ${row + 1}, column ${column + 1}${rest}`;
  }
  if (isShortAscii(weights)) return `the table ${weights}`;
  return `the ${tableShape(weights)} table${other ? '' : ` no. ${shortHash(weights)}`}`;
}

function listTerm(letter: string, weights: readonly number[], size: number, write: (value: number) => string): string {
  if (isShortList(weights)) return `${letter} = (${weights.map(write).join(', ')})`;
  const used = size < weights.length ? `${formatCount(size)} of the ` : '';
  return `${used}${formatCount(weights.length)} values of ${letter} (list no. ${listHash(weights)})`;
}

function patternTerms(values: Values, write: (value: number) => string, other?: Values): string[] {
  const { b, alphas, betas, spread, shapes, law, low, weights } = values;
  switch (values.pattern) {
    case 'two-periodic':
      return ['two-periodic weights', `b = ${write(b)}`];
    case 'layers':
      return [
        spread === 'cycle' ? 'repeating layers' : 'layers in runs',
        listTerm('α', alphas, values.size, write),
        listTerm('β', betas, values.size, write),
      ];
    case 'random':
      return [`random weights from ${write(low)} to 1`, environmentTerm(values)];
    case 'gamma':
      return ['Gamma weights', `shapes (${shapes.map(write).join(', ')})`, environmentTerm(values)];
    case 'random-layers':
      return [
        'random layers',
        `α ${law === 'uniform' ? `from ${write(low)} to 1` : `= ${write(low)} or 1`}`,
        environmentTerm(values),
      ];
    case 'table':
      return [tableTerm(weights, write, other)];
  }
}

export const terms = (values: Values, write = shortNumber, other?: Values): string[] => [
  ...patternTerms(values, write, other),
  `a = ${write(values.a)}`,
];

export function sampleText(values: Values, step: number, noun: string): string {
  if (step === 0) return 'Step 0: no tiles yet.';
  const start = `${noun} of the diamond of size ${formatCount(step)}`;
  if (step < values.size) return `${start}. Only the last step has the weights that were asked for.`;
  const all =
    values.pattern === 'table'
      ? [`a ${tableShape(values.weights)} table`, `a = ${shortNumber(values.a)}`]
      : terms(values);
  // Tables of 8, 11, 18 or eighty-something rows take "an".
  const weights = `${all.slice(0, -1).join(', ')} and ${all.at(-1)}`.replace(/^a (?=8|1[18] )/, 'an ');
  return `${start}, with ${weights}.`;
}
