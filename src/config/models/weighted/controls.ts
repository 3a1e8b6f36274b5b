import { MIN_SHAPE } from '../../../math/engine/weights/gamma.ts';
import { fractionScale, weightScale } from '../../values/scales.ts';
import { A_CONTROL } from '../aztec/definition.ts';
import { type Control, countControl } from '../controls.ts';
import { SPREAD_CONTROL } from '../spread.ts';
import { isRandom } from './randomPatterns.ts';
import { SETTINGS, type Values } from './settings.ts';

const scale = weightScale(30);

function layerControls(values: Values, itemName: 'alpha' | 'beta', letter: string, hint: string): Control<Values>[] {
  const name = `${itemName}s` as const;
  return [
    { type: 'list', name, itemName, label: { letter }, hint, scale, takesFiles: true },
    countControl<Values>(name, `Number of ${name}`, values[name], (weights) => ({ [name]: weights })),
  ];
}

const LOW_CONTROL: Control<Values> = {
  type: 'number',
  name: 'low',
  label: 'Low',
  hint: 'The lowest weight.',
  scale: fractionScale,
};

/** `own` are the controls of the one random pattern that is chosen. */
const randomControls = ({ environment }: Values, ...own: Control<Values>[]): Control<Values>[] => [
  {
    type: 'choice',
    name: 'pattern',
    label: 'Random weights',
    options: [
      ['random', 'Uniform'],
      ['gamma', 'Gamma'],
      ['random-layers', 'By layer'],
    ],
  },
  ...own,
  {
    type: 'choice',
    name: 'environment',
    label: 'Environment',
    options: [
      ['fixed', 'Fixed'],
      ['fresh', 'Fresh for each seed'],
    ],
  },
  ...(environment === 'fixed'
    ? [{ type: 'seed', name: 'disorder', label: 'Disorder', hint: 'Fixes every weight.' } as const]
    : []),
  { type: 'drawn weights', name: 'drawn weights' },
];

function patternControls(values: Values): Control<Values>[] {
  switch (values.pattern) {
    case 'two-periodic':
      return [
        {
          type: 'number',
          name: 'b',
          label: { letter: 'b' },
          hint: 'Weighs every other face.',
          scale: weightScale(10),
        },
      ];
    case 'layers':
      return [
        ...layerControls(values, 'alpha', 'α', 'Weighs West dominoes by level, as in 4:1/4.'),
        ...layerControls(values, 'beta', 'β', 'Weighs East dominoes by block.'),
        SPREAD_CONTROL,
      ];
    case 'random':
      return randomControls(values, LOW_CONTROL);
    case 'gamma':
      return randomControls(values, {
        type: 'list',
        name: 'shapes',
        itemName: 'shape',
        itemLetters: ['A', 'B'],
        label: 'Shapes',
        hint: 'A for East, B for North.',
        scale: weightScale(1 / MIN_SHAPE),
      });
    case 'random-layers':
      return randomControls(
        values,
        {
          type: 'choice',
          name: 'law',
          label: 'Each level’s alpha',
          options: [
            ['uniform', 'From low to 1'],
            ['two-valued', 'Low or 1'],
          ],
        },
        LOW_CONTROL,
      );
    case 'table':
      return [{ type: 'table', name: 'weights' }];
  }
}

const PATTERNS = [
  ['two-periodic', 'Two-periodic'],
  ['layers', 'Layers'],
  ['random', 'Random'],
  ['table', 'Table'],
] as const;

/** Layers that were never set would look like the plain diamond. The alphas are left alone: the Tower shares them. */
const firstLayers = ({ alphas, betas }: Values): Partial<Values> =>
  alphas.length === 0 && betas === SETTINGS.betas.defaultValue ? { betas: [0.25, 4] } : {};

export const controls = (values: Values): Control<Values>[] => [
  {
    type: 'choice',
    name: 'pattern',
    label: 'Pattern of weights',
    options: PATTERNS,
    shownValue: isRandom(values) ? 'random' : undefined,
    alsoChange: { layers: firstLayers(values) },
  },
  ...patternControls(values),
  A_CONTROL,
];
