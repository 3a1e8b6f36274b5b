/** The diamond with a weight on every domino. */

import type { Model } from '../../../math/engine/model.ts';
import type { PeriodicTable } from '../../../math/engine/theory.ts';
import { hasShortPeriod, periodOf, repeatedTable, type WeightTable } from '../../../math/engine/weights/table.ts';
import { MAX_CURVE_PERIOD } from '../../../math/theory/arcticCurve.ts';
import { entriesOf } from '../../values/table.ts';
import { defineModel, MAX_APERIODIC_LEVELS, MAX_LEVELS } from '../definition.ts';
import { controls } from './controls.ts';
import { layersTheory, randomLayersTheory } from './layersTheory.ts';
import { layersEntries, twoPeriodicEntries } from './patterns.ts';
import { gammaTable, isRandom, randomLayersTable, uniformTable } from './randomPatterns.ts';
import { SETTINGS, type Values } from './settings.ts';
import { type PatternTheory, tableModel } from './tableModel.ts';
import { sampleText, terms } from './words.ts';

function weightsOf(values: Values): WeightTable {
  const { pattern, size, a, b, alphas, betas, spread, weights } = values;
  switch (pattern) {
    case 'two-periodic':
      return repeatedTable(twoPeriodicEntries(b), a);
    case 'layers':
      return repeatedTable(layersEntries(alphas, betas, spread, size), a);
    case 'random':
      return uniformTable(values);
    case 'gamma':
      return gammaTable(values);
    case 'random-layers':
      return randomLayersTable(values);
    case 'table':
      return repeatedTable(entriesOf(weights), a);
  }
}

/** One period of a table, if its curves can be solved for. */
function periodicTableOf({ rows, columns, hasZeros, verticalFactor, entryAt }: WeightTable): PeriodicTable | undefined {
  if (hasZeros || Math.max(periodOf(rows), periodOf(columns)) > MAX_CURVE_PERIOD) return undefined;
  const entries = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => entryAt(row, column)),
  );
  return { entries, verticalFactor };
}

function theoryOf({ pattern, size, a, alphas, betas, spread }: Values, table: WeightTable): PatternTheory {
  if (pattern === 'random-layers') return randomLayersTheory(table);
  if (pattern === 'layers') return layersTheory(alphas, betas, spread, size, a);
  const periodic = periodicTableOf(table);
  return { curveProblem: periodic && (() => periodic) };
}

function create(values: Values): Model {
  const table = weightsOf(values);
  const model = tableModel(table, values.size, theoryOf(values, table));
  return isRandom(values) ? { ...model, environment: values.environment } : model;
}

export const weighted = defineModel(SETTINGS, {
  create,
  changesWeights: () => true,
  sizeLimit: (values) => ({
    max: hasShortPeriod(weightsOf({ ...values, size: 1 })) ? MAX_LEVELS : MAX_APERIODIC_LEVELS,
  }),
  // The Tower shares the alphas, and takes an empty list for "not given".
  ownDefaults: { alphas: [1] },

  title: 'Weighted',
  hint: 'The diamond with periodic, random or your own weights',
  example: 'size=200&b=1/4',
  weightRule: 'the product of the dominoes’ weights',
  sizeHint: () => 'Where growth stops.',
  controls,
  sampleText,
  terms,
});
