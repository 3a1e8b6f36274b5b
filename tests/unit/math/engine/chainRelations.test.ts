import { describe, expect, test } from 'vitest';
import type { Model } from '../../../../src/math/engine/model.ts';
import { tasepStep } from '../../../reference/particleRule.ts';
import { range } from '../../../reference/types.ts';
import { aztec, bitsOf, growth, recordsOf, sampleOf, statesOf, tower } from '../../../support/models.ts';
import { seededCoin } from './helpers/coinAdapters.ts';

const SEED = 'relations';
/** The jump chance that matches a = 1/2, whose odds are 1/4. */
const P = 0.2;
const levelsOver = (model: Model) => Array.from(statesOf(model, SEED), (state) => state.levels());

describe('with the same coins', () => {
  test('level i of the sequential chain at time t is level i of the parallel chain at time t + i - 1', () => {
    const [sequential, parallel] = [
      levelsOver(growth('sequential', 35, 40, P)),
      levelsOver(growth('parallel', 35, 74, P)),
    ];
    sequential.forEach((levels, time) => {
      expect(levels).toEqual(levels.map((_, index) => parallel[time + index][index]));
    });
  });

  test('the parallel chain is the first levels of the diamond', () => {
    const diamond = levelsOver(aztec(70, 0.5));
    levelsOver(growth('parallel', 20, 70, P)).forEach((levels, time) => {
      expect(levels.slice(0, time + 1)).toEqual(diamond[time].slice(0, 20));
    });
  });

  test('a Tower with one alpha is the diamond', () => {
    expect(bitsOf(sampleOf(tower(70, [0.125], 2), SEED))).toBe(bitsOf(sampleOf(aztec(70, 0.5), SEED)));
  });

  test("the lines after a block's beta column are that block's particles one step earlier", () => {
    for (const model of [aztec(40, 0.5), tower(20, [0.25, 0.75]), growth('parallel', 10, 40)]) {
      const states = [...statesOf(model, SEED)];
      states.slice(1).forEach((after, index) => {
        const { period, columns } = states[index].layout;
        const ends = range(1, columns / period).map((block) => block * period);
        expect(ends.map((t) => after.particles(t))).toEqual(ends.map((t) => states[index].particles(t - 1)));
      });
    }
  });
});

describe('the leftmost particles', () => {
  test.for([
    { name: 'sequential chain', model: growth('sequential', 40, 150, P), update: 'sequential' as const },
    { name: 'parallel chain', model: growth('parallel', 40, 150, P), update: 'parallel' as const },
    { name: 'diamond', model: aztec(150, 0.5), update: 'parallel' as const },
  ])('of the $name are TASEP', ({ model, update }) => {
    const coin = seededCoin(SEED, () => 1 / 4);
    const levels = range(1, 40);
    let places = levels.map((level) => -level);
    for (const state of statesOf(model, SEED)) {
      const betaAt = (level: number) => state.layout.step - (update === 'parallel' ? level - 1 : 0);
      places = tasepStep(places, update, (index) => coin(index + 1, betaAt(index + 1), places[index] + index + 1));
      expect(levels.map((level) => state.leftmost(level))).toEqual(places);
    }
    expect(places[9]).toBeGreaterThan(-10);
  });

  test('trace the edge of the frozen West region: each has jumped once for each domino of its diagonal there', () => {
    const size = 40;
    const state = sampleOf(aztec(size), SEED);
    const dominoes = new Set(recordsOf(state).map(String));
    for (const level of range(1, size)) {
      let frozen = 0;
      while (dominoes.has(`W,${level - size - 1 + frozen},${frozen - level}`)) frozen++;
      expect(state.leftmost(level) + level).toBe(frozen);
    }
  });
});
