/** The Tower: several levels to a block, each with its own alpha. */

import { formatCount } from '../../../common/formatCount.ts';
import { chanceOfOdds, type Schedule } from '../../../math/engine/model.ts';
import { TOWER } from '../../../math/engine/regions.ts';
import { shortNumber } from '../../values/digits.ts';
import { weightScale } from '../../values/scales.ts';
import { setting } from '../../values/setting.ts';
import { weight } from '../../values/valueTypes.ts';
import { isShortList, MAX_SHORT_LIST_LENGTH, weightList } from '../../values/weightList.ts';
import { type Control, countControl } from '../controls.ts';
import { defineModel, MAX_LEVELS, type WithSize } from '../definition.ts';
import { withRole } from '../roles.ts';
import { towerTheory } from './theory.ts';

const SETTINGS = {
  alpha: setting(weight, 1, 'Weight of blue tiles on odd levels'),
  'alpha-tilde': setting(weight, 1, 'Weight of blue tiles on even levels'),
  alphas: withRole(
    setting(weightList, [], 'Weights of blue tiles, level by level; for a Tower, up to 8 in place of the two'),
    { replaces: ['alpha', 'alpha-tilde'] },
  ),
  beta: setting(weight, 1, 'Weight of green tiles'),
};

type Values = WithSize<typeof SETTINGS>;

const alphasOf = (values: Values): readonly number[] =>
  values.alphas.length > 0 ? values.alphas : [values.alpha, values['alpha-tilde']];

/** Two alphas go by the paper's names. */
const withAlphas = (alphas: readonly number[]): Partial<Values> =>
  alphas.length === 2 ? { alphas: [], alpha: alphas[0], 'alpha-tilde': alphas[1] } : { alphas };

const terms = (values: Values, write = shortNumber): string[] => [
  `α = (${alphasOf(values).map(write).join(', ')})`,
  `β = ${write(values.beta)}`,
];

const scale = weightScale(30);
const TWO_ALPHAS: Control<Values>[] = [
  { type: 'number', name: 'alpha', label: { letter: 'α' }, hint: 'Favours dark blue.', scale },
  {
    type: 'number',
    name: 'alpha-tilde',
    label: { letter: 'α', hasTilde: true },
    hint: 'Favours pale blue.',
    scale,
  },
];
const ALPHA_LIST: Control<Values>[] = [
  {
    type: 'list',
    name: 'alphas',
    itemName: 'alpha',
    label: { letter: 'α' },
    hint: 'Each favours its row’s jumps.',
    scale,
  },
];

export const tower = defineModel(SETTINGS, {
  create(values) {
    const { size, beta } = values;
    const alphas = alphasOf(values);
    const schedule: Schedule = {
      region: TOWER,
      dynamics: 'shuffling',
      levelsPerBlock: alphas.length,
      blocks: size,
      steps: size,
    };
    const headsChances = alphas.map((alpha) => chanceOfOdds(alpha * beta));
    const logOdds = alphas.map((alpha) => Math.log(alpha) + Math.log(beta));
    return { ...schedule, biases: { by: 'level', headsChances }, theory: towerTheory(schedule, headsChances, logOdds) };
  },
  changesWeights: () => false,
  reconcile({ alphas }) {
    if (isShortList(alphas)) return { change: {} };
    const text = `has ${formatCount(alphas.length)} values. A Tower takes up to ${MAX_SHORT_LIST_LENGTH}, and only the layers of model=weighted take more.`;
    return { change: { alphas: [] }, conflict: ['alphas', text] };
  },
  sizeLimit: (values) => ({ max: Math.floor(MAX_LEVELS / alphasOf(values).length) }),

  title: 'Tower',
  hint: 'The diamond’s cousin, with more shapes of tile',
  example: 'size=8',
  weightRule: 'its level’s α for each blue tile, times β for each green tile',
  sizeHint: () => 'Where growth stops.',
  controls(values) {
    const alphas = alphasOf(values);
    return [
      ...(values.alphas.length === 0 ? TWO_ALPHAS : ALPHA_LIST),
      countControl('alphas', 'Alphas in a block', alphas, withAlphas),
      { type: 'number', name: 'beta', label: { letter: 'β' }, hint: 'Favours green.', scale },
    ];
  },
  sampleText(values, step, noun) {
    if (step === 0) return 'Step 0: no tiles yet.';
    return `${noun} of the Tower of size ${formatCount(step)}, with ${terms(values).join(' and ')}.`;
  },
  terms,
});
