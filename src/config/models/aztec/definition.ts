/** The Aztec diamond, with a weight a for each vertical domino and q for each unit of area under the lines. */

import { formatCount } from '../../../common/formatCount.ts';
import { chanceOfOdds } from '../../../math/engine/model.ts';
import { DIAMOND } from '../../../math/engine/regions.ts';
import { fromLog, hasFewDigits, shortNumber } from '../../values/digits.ts';
import { qScale, weightScale } from '../../values/scales.ts';
import { setting } from '../../values/setting.ts';
import { weight } from '../../values/valueTypes.ts';
import type { Control } from '../controls.ts';
import { defineModel, MAX_LEVELS } from '../definition.ts';
import { aztecTheory } from './theory.ts';

const SETTINGS = {
  a: setting(weight, 1, 'Weight of each vertical domino'),
  q: setting(weight, 1, 'Weight of each unit of area under the lines; in a polygon, of each cube'),
};

function headsChancesByStep(size: number, a: number, q: number): number[] {
  const headsChances = new Array<number>(size);
  // a q^(size - step) is monotone, so reaching 0 or Infinity still gives the right chance.
  let scaled = a;
  for (let step = size; step >= 1; step--, scaled *= q) headsChances[step - 1] = chanceOfOdds(scaled * q * scaled);
  return headsChances;
}

export const A_CONTROL: Control<{ a: number }> = {
  type: 'number',
  name: 'a',
  label: { letter: 'a' },
  hint: 'Favours vertical dominoes.',
  scale: weightScale(10),
};

/** The slider moves the number of levels times log q. */
export function qControl(levels: number, favoured: string): Control<{ q: number }> {
  return { type: 'number', name: 'q', label: { letter: 'q' }, hint: `Favours ${favoured}.`, scale: qScale(levels) };
}

export const aztec = defineModel(SETTINGS, {
  create({ size, a, q }) {
    const headsChances = headsChancesByStep(size, a, q);
    return {
      region: DIAMOND,
      dynamics: 'shuffling',
      levelsPerBlock: 1,
      blocks: size,
      steps: size,
      biases: { by: 'step', headsChances },
      theory: aztecTheory(size, a, q, headsChances),
    };
  },
  changesWeights: ({ q }) => q !== 1,
  sizeLimit: () => ({ max: MAX_LEVELS }),

  title: 'Aztec',
  hint: 'Dominoes in a diamond',
  example: 'size=16',
  weightRule: 'a for each vertical domino, times q for each unit of area under the lines',
  sizeHint: () => 'Where growth stops.',
  controls: ({ size }) => [A_CONTROL, qControl(size, 'higher lines')],
  sampleText({ size, a, q }, step, noun) {
    if (step === 0) return 'Step 0: no tiles yet.';
    const start = `${noun} of the Aztec diamond of size ${formatCount(step)}`;
    if (q === 1 || step === size) return `${start}, with a = ${shortNumber(a)} and q = ${shortNumber(q)}.`;
    const logA = Math.log(a) + (size - step) * Math.log(q);
    const aNow = `a ${hasFewDigits(logA) ? '=' : '≈'} ${fromLog(logA)}`;
    return `${start}, with ${aNow} and q = ${shortNumber(q)}. Only the last step has a = ${shortNumber(a)}.`;
  },
  terms: ({ a, q }, write) => [`a = ${write(a)}`, `q = ${write(q)}`],
});
