/** The paper's growth model: a fixed number of levels, with sequential or parallel update. */

import { withCommas } from '../../../common/commas.ts';
import type { Schedule } from '../../../math/engine/model.ts';
import { LOZENGES, STRIP } from '../../../math/engine/shapes.ts';
import { asFraction } from '../../values/chances.ts';
import { shortNumber } from '../../values/digits.ts';
import { chanceScale, countScale } from '../../values/scales.ts';
import { setting, type ValuesOf } from '../../values/setting.ts';
import { choice, number, wholeNumber } from '../../values/valueTypes.ts';
import { defineModel, MAX_STEPS } from '../definition.ts';
import { growthTheory } from './theory.ts';

const MAX_GROWTH_LEVELS = 2000;

const chance = number('a number between 0 and 1, both excluded', (value) => value > 0 && value < 1);

const SETTINGS = {
  update: setting(choice(['sequential', 'parallel']), 'sequential', 'The order in which levels move'),
  p: setting(chance, 0.5, 'Chance that a free particle jumps'),
  time: setting(wholeNumber(1, MAX_STEPS), 200, 'Number of steps'),
};

const UPDATES = [
  ['sequential', 'Sequential'],
  ['parallel', 'Parallel'],
] as const;

const terms = ({ update, p }: ValuesOf<typeof SETTINGS>, write = shortNumber): string[] => [
  `${update} update`,
  `p = ${asFraction(p) ?? write(p)}`,
];

export const growth = defineModel(SETTINGS, {
  create({ size, update, p, time }) {
    const schedule: Schedule =
      update === 'sequential'
        ? { shape: LOZENGES, levelsPerBlock: size, blocks: 1, steps: time }
        : { shape: STRIP, levelsPerBlock: 1, blocks: size, steps: time };
    return {
      ...schedule,
      biases: { by: 'level', headsChances: [p] },
      theory: growthTheory(schedule, p),
      particleRange(step) {
        // The margin is generous.
        const spread = Math.sqrt(p * (1 - p) * step) * (2 * Math.sqrt(size) + 2) + 4 * size + 4;
        return [p * step - spread, p * step + spread];
      },
    };
  },
  maxSize: () => MAX_GROWTH_LEVELS,
  stepsName: 'time',
  // A run whose time was never set gets as many steps as levels.
  onChosen: ({ size, time }) => (time === SETTINGS.time.defaultValue ? { time: size } : {}),

  title: 'Growth',
  sizeHint: 'The number of levels.',
  controls: () => [
    {
      type: 'number',
      name: 'time',
      label: 'Time',
      hint: 'How many steps the run takes.',
      scale: countScale(MAX_STEPS),
    },
    {
      type: 'number',
      name: 'p',
      label: { letter: 'p' },
      hint: 'The chance that a free particle jumps.',
      scale: chanceScale,
    },
    { type: 'choice', name: 'update', label: 'Update', options: UPDATES },
  ],
  sampleText: (values, step) =>
    `An exact sample of growth on ${withCommas(values.size)} level${values.size === 1 ? '' : 's'} at time ${withCommas(step)}, with ${terms(values).join(' and ')}.`,
  terms,
  changesWeights: () => false,
});
