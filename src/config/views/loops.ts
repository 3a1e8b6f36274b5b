import { setting } from '../values/setting.ts';
import { type ValueType, wholeNumber } from '../values/valueTypes.ts';

const WORDS = ['auto', 'hide'] as const;
const length = wholeNumber(1, 1e9);

const shownLoops: ValueType<number | (typeof WORDS)[number]> = {
  allowed: `${WORDS.join(', ')}, or ${length.allowed}`,
  parse: (text) => WORDS.find((word) => word === text.trim().toLowerCase()) ?? length.parse(text),
  format: String,
};

export const loopsSettings = {
  loops: setting(
    shownLoops,
    'auto',
    'What the loops view draws: loops when close up, only the difference, or the loops from so many tiles up',
  ),
};

/** In tiles. */
export const shortestLoop = ({ loops }: { readonly loops: number | string }): number =>
  typeof loops === 'number' ? loops : 1;
