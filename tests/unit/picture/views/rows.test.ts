/** Every view draws every step under unusual top rows, without an error and with finite numbers. */
import { expect, test } from 'vitest';
import { surfaceStl } from '../../../../src/app/views/surface/stl.ts';
import { runToEnd } from '../../../../src/common/runToEnd.ts';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { modelOf } from '../../../../src/config/settings/schema.ts';
import { lastExactStep } from '../../../../src/math/dynamics/exactLimits.ts';
import { InfeasibleError } from '../../../../src/math/engine/infeasibleError.ts';
import { planFor } from '../../../../src/math/measurement/plans/plan.ts';
import { transitionOf } from '../../../../src/picture/dynamics/registry.ts';
import { styleOf } from '../../../../src/picture/scene/style.ts';
import { ALL_VIEWS } from '../../../../src/picture/views/registry.ts';
import { range } from '../../../reference/types.ts';
import { sampleOf } from '../../../support/models.ts';
import { probabilitiesOf } from '../../math/theory/helpers/means.ts';

const pane = { x: 0, y: 0, width: 400, height: 300 };
const QUERIES = [
  'model=polygon&row=1&size=1',
  'model=polygon&row=1&size=4',
  'model=polygon&row=1&size=4&relief=fluctuation',
  'model=polygon&size=1',
  'model=polygon&size=2&relief=fluctuation&turn=90',
  'model=polygon&row=1:300:1&size=1',
  'model=polygon&row=5:1:1:2:1&size=1&q=1e-300',
  'model=growth&start=1:2:1&size=1&time=3',
  'model=growth&start=1:2:2&size=1&time=5&update=parallel&p=1e-9',
  'model=growth&start=1:400:2&size=1&time=2&update=parallel',
];

function* runStatesOf(model) {
  for (const step of range(0, model.steps)) {
    const field = sampleOf(model, 'odd', step);
    const probabilities = step <= lastExactStep(model) ? { field: probabilitiesOf(model, step) } : undefined;
    const runState = { sample: { field }, probabilities, fitProgress: 0 };
    yield runState;
    if (step === model.steps) return;
    const transition = transitionOf(field, sampleOf(model, 'odd', step + 1), { seed: 'odd', coins: [] });
    for (const phase of [0.5, 1.5, 2.5]) yield { ...runState, motion: transition.motionAt(phase, 1) };
  }
}

function nonFiniteIn(value, found = []) {
  if (typeof value === 'number' && !Number.isFinite(value)) found.push(value);
  if (typeof value === 'object' && value) for (const part of Object.values(value)) nonFiniteIn(part, found);
  return found;
}

test.each(QUERIES)('%s is drawn', (query) => {
  const { settings, problems } = readQuery(`${query}&overlays=curve,lines,dimers,tasep`);
  expect(problems).toEqual([]);
  const style = styleOf(settings, 'light');
  const drawn = [];
  const record = (...parts) => drawn.push(parts);
  const pen = { quad: record, path: record, disc: record, text: record };
  for (const runState of runStatesOf(modelOf(settings))) {
    for (const view of ALL_VIEWS.filter(({ name }) => name !== 'statistics')) {
      const prepared = view.prepare({ view, pane, pixelRatio: 1 }, runState, style);
      prepared.draw(pen);
      prepared.pick(200, 150);
      const solid = prepared.customLayer?.content();
      record(
        solid?.eye,
        solid?.meshes.map(({ vertices }) => vertices.reduce((sum, value) => sum + value, 0)),
      );
    }
    surfaceStl(runState, style);
  }
  expect(drawn.length).toBeGreaterThan(5);
  expect(nonFiniteIn(drawn)).toEqual([]);
});

test.each(QUERIES)('%s is measured, or says why not', (query) => {
  for (const { sample } of runStatesOf(modelOf(readQuery(query).settings))) {
    for (const kind of ['upper', 'lower', 'levels', 'bulk', 'fjord']) {
      try {
        const plan = runToEnd(planFor(sample.field.layout, kind, { boundary: 'auto', height: 'auto' }));
        expect(nonFiniteIn(plan).filter(Number.isNaN), kind).toEqual([]);
      } catch (error) {
        if (!(error instanceof InfeasibleError)) throw error;
      }
    }
  }
});
