/** The diamond with a weight on every domino. */

import { hasShortPeriod, repeatedTable, type WeightTable } from '../../../math/engine/weights/table.ts';
import { twoPeriodicCurve } from '../../../math/theory/twoPeriodicCurve.ts';
import { entriesOf } from '../../values/table.ts';
import { defineModel, MAX_LEVELS } from '../definition.ts';
import { controls } from './controls.ts';
import { layersTheory } from './layersTheory.ts';
import { layersEntries, randomTable, twoPeriodicEntries } from './patterns.ts';
import { SETTINGS, type Values } from './settings.ts';
import { type PatternTheory, tableModel } from './tableModel.ts';
import { sampleText, terms } from './words.ts';

/** Without a short period a run keeps a bit for each of its N³/3 faces. */
const MAX_APERIODIC_LEVELS = 1500;

function weightsOf({ pattern, size, a, b, alphas, betas, spread, low, disorder, weights }: Values): WeightTable {
  switch (pattern) {
    case 'two-periodic':
      return repeatedTable(twoPeriodicEntries(b), a);
    case 'layers':
      return repeatedTable(layersEntries(alphas, betas, spread, size), a);
    case 'random':
      return randomTable(low, disorder, a);
    case 'table':
      return repeatedTable(entriesOf(weights), a);
  }
}

function theoryOf({ pattern, size, a, b, alphas, betas, spread }: Values): PatternTheory {
  if (pattern === 'layers') return layersTheory(alphas, betas, spread, size, a);
  if (pattern !== 'two-periodic' || a !== 1) return {};
  return {
    arcticCurve: (step) => twoPeriodicCurve(b, step, 'frozen'),
    gasCurve: (step) => twoPeriodicCurve(b, step, 'gas'),
  };
}

export const weighted = defineModel(SETTINGS, {
  create: (values) => tableModel(weightsOf(values), values.size, theoryOf(values)),
  maxSize: (values) => (hasShortPeriod(weightsOf({ ...values, size: 1 })) ? MAX_LEVELS : MAX_APERIODIC_LEVELS),
  variants: {
    name: 'pattern',
    settings: {
      'two-periodic': ['b'],
      layers: ['alphas', 'betas', 'spread'],
      random: ['low', 'disorder'],
      table: ['weights'],
    },
  },
  // The Tower shares the alphas, and takes an empty list for "not given". So the list is filled in here, and emptied on
  // leaving.
  ownDefaults: ({ pattern, alphas }) => (pattern === 'layers' && alphas.length === 0 ? { alphas: [1] } : {}),
  onLeft: ({ alphas }) => (alphas.length === 1 && alphas[0] === 1 ? { alphas: [] } : {}),

  title: 'Weighted',
  weightRule: 'the product of the dominoes’ weights',
  sizeHint: () => 'Where growth stops.',
  controls,
  sampleText,
  terms,
  changesWeights: () => true,
});
