import { setting } from '../../values/setting.ts';
import { weightTable } from '../../values/table.ts';
import { choice, list, number, text, weight } from '../../values/valueTypes.ts';
import { aztec } from '../aztec/definition.ts';
import type { WithSize } from '../definition.ts';
import { MAX_ALPHAS, tower } from '../tower/definition.ts';

const share = number('a number from 0 to 1', (value) => value >= 0 && value <= 1);

export const SETTINGS = {
  a: aztec.settings.a,
  pattern: setting(
    choice(['two-periodic', 'layers', 'random', 'table']),
    'two-periodic',
    'What gives each domino its weight',
  ),
  b: setting(weight, 0.5, 'Two-periodic: weight of the dominoes on every other face'),
  alphas: tower.settings.alphas,
  betas: setting(list(weight, ':', 1, MAX_ALPHAS), [1], 'Layers: weights of the East dominoes, block by block'),
  spread: setting(choice(['cycle', 'runs']), 'cycle', 'Layers: whether the lists repeat, or are spread in equal runs'),
  low: setting(share, 0.1, 'Random: each weight is uniform between this and 1'),
  disorder: setting(text(200), '1', 'Random: the same text gives the same weights'),
  weights: setting(weightTable, '1:2:1;0.5:1:3;3:1:1', 'Table: the weights, repeated from the top domino'),
};

export type Values = WithSize<typeof SETTINGS>;
