import { describe, test } from 'vitest';
import type { State } from '../../../../src/math/engine/state.ts';
import { tilingLaw } from '../../../reference/matchings.ts';
import { levelsKey, tilingKey } from '../../../reference/types.ts';
import { growth, recordsOf } from '../../../support/models.ts';
import { countSamples, expectToFit } from './helpers/chiSquare.ts';
import { finalOutcomes, lawBy } from './helpers/everyOutcome.ts';
import { smallAztec, smallTower } from './helpers/smallCases.ts';

describe('samples from the seeds 0, 1, 2, ... fit their law, and not a nearby one', () => {
  test.for([
    { ...smallAztec(3, '1', '1'), wrong: smallAztec(3, '11/10', '1') },
    { ...smallAztec(3, '2/3', '5/4'), wrong: smallAztec(3, '2/3', '4/3') },
    { ...smallTower(2, ['1/4', '3/4'], '3/2'), wrong: smallTower(2, ['1/3', '3/4'], '3/2') },
    { ...smallTower(2, ['1/3', '2', '5/4'], '2/3'), wrong: smallTower(2, ['1/3', '2', '5/4'], '4/5') },
  ])('$name', ({ model, tilingsAt, wrong }) => {
    const counts = countSamples(model, (state) => tilingKey(recordsOf(state)));
    expectToFit(counts, tilingLaw(tilingsAt(model.steps)), tilingLaw(wrong.tilingsAt(model.steps)));
  });

  test.each(['sequential', 'parallel'] as const)('%s growth', (update) => {
    const nameOf = (state: State) => levelsKey(state.levels());
    const lawAt = (p: number) => lawBy(finalOutcomes(growth(update, 3, 3, p)), nameOf);
    expectToFit(countSamples(growth(update, 3, 3, 0.3), nameOf), lawAt(0.3), lawAt(0.35));
  });
});
