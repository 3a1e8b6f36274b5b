import { withCommas } from '../../../common/commas.ts';
import { shortNumber } from '../../values/digits.ts';
import { tableShape } from '../../values/table.ts';
import type { Values } from './settings.ts';

const MAX_QUOTED_LENGTH = 24;

/** Tells apart two texts that cannot be shown. */
function fingerprint(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return `no. ${(hash >>> 0) % 99_991}`;
}

/** A figure can write any such text. */
const isShortAscii = (text: string): boolean => text.length <= MAX_QUOTED_LENGTH && /^[ -~]*$/.test(text);

const environmentTerm = ({ environment, disorder }: Values): string =>
  environment === 'fresh'
    ? 'fresh weights for each seed'
    : `disorder ${isShortAscii(disorder) ? JSON.stringify(disorder) : fingerprint(disorder)}`;

function patternTerms(values: Values, write: (value: number) => string): string[] {
  const { b, alphas, betas, spread, shapes, law, low, weights } = values;
  switch (values.pattern) {
    case 'two-periodic':
      return ['two-periodic weights', `b = ${write(b)}`];
    case 'layers':
      return [
        spread === 'cycle' ? 'repeating layers' : 'layers in runs',
        `α = (${alphas.map(write).join(', ')})`,
        `β = (${betas.map(write).join(', ')})`,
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
      return [
        isShortAscii(weights) ? `the table ${weights}` : `the ${tableShape(weights)} table ${fingerprint(weights)}`,
      ];
  }
}

export const terms = (values: Values, write = shortNumber): string[] => [
  ...patternTerms(values, write),
  `a = ${write(values.a)}`,
];

export function sampleText(values: Values, step: number, noun: string): string {
  if (step === 0) return 'Step 0: no tiles yet.';
  const start = `${noun} of the diamond of size ${withCommas(step)}`;
  if (step < values.size) return `${start}. Only the last step has the weights that were asked for.`;
  const all =
    values.pattern === 'table'
      ? [`a ${tableShape(values.weights)} table`, `a = ${shortNumber(values.a)}`]
      : terms(values);
  const weights = `${all.slice(0, -1).join(', ')} and ${all.at(-1)}`.replace(/^a (?=8|1[18] )/, 'an ');
  return `${start}, with ${weights}.`;
}
