import { formatCount } from '../../../common/formatCount.ts';
import { MAX_SHAPE, MIN_SHAPE } from '../../../math/engine/weights/gamma.ts';
import { setting } from '../../values/setting.ts';
import { weightTable } from '../../values/table.ts';
import { choice, fraction, list, number, text, weight } from '../../values/valueTypes.ts';
import { weightList } from '../../values/weightList.ts';
import { aztec } from '../aztec/definition.ts';
import type { WithSize } from '../definition.ts';
import { withRole } from '../roles.ts';
import { SPREAD } from '../spread.ts';
import { tower } from '../tower/definition.ts';

const shape = number(
  `a number from ${MIN_SHAPE} to ${formatCount(MAX_SHAPE)} (a smaller shape gives weights too small to compute with)`,
  (value) => value >= MIN_SHAPE && value <= MAX_SHAPE,
);

export const SETTINGS = {
  a: aztec.settings.a,
  pattern: withRole(
    setting(
      choice(['two-periodic', 'layers', 'random', 'gamma', 'random-layers', 'table']),
      'two-periodic',
      'What gives each domino its weight',
    ),
    {
      variants: {
        'two-periodic': ['b'],
        layers: ['alphas', 'betas', 'spread'],
        random: ['low', 'environment', 'disorder'],
        gamma: ['shapes', 'environment', 'disorder'],
        'random-layers': ['law', 'low', 'environment', 'disorder'],
        table: ['weights'],
      },
    },
  ),
  b: setting(weight, 0.5, 'Two-periodic: weight of the dominoes on every other face'),
  alphas: tower.settings.alphas,
  betas: setting(weightList, [1], 'Layers: weights of the East dominoes, block by block'),
  spread: SPREAD,
  shapes: setting(list(shape, ':', 2, 2), [0.2, 0.25], 'Gamma: the shapes of the East and of the North weights'),
  law: setting(
    choice(['uniform', 'two-valued']),
    'uniform',
    'Random layers: whether an alpha lies between the low weight and 1, or is one of the two',
  ),
  low: setting(fraction, 0.1, 'Random and random layers: the lowest weight; the highest is 1'),
  environment: withRole(
    setting(
      choice(['fixed', 'fresh']),
      'fixed',
      'Random patterns: whether the weights follow from the disorder, or from each sample’s seed',
    ),
    { variants: { fixed: ['disorder'] }, seededVariant: 'fresh' },
  ),
  disorder: setting(text(200), '1', 'Random patterns: the same text gives the same weights'),
  weights: setting(weightTable, '1:2:1;0.5:1:3;3:1:1', 'Table: the weights, repeated from the top domino'),
};

export type Values = WithSize<typeof SETTINGS>;
