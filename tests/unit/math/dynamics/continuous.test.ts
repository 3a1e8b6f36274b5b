import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { SeekableChain } from '../../../../src/app/workers/seekableChain.ts';
import { runToEnd } from '../../../../src/common/runToEnd.ts';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { modelOf } from '../../../../src/config/settings/schema.ts';
import { chainFor } from '../../../../src/math/dynamics/chainRegistry.ts';
import { BATCH, clocksOf } from '../../../../src/math/dynamics/continuous/clocks.ts';
import { CubeStack } from '../../../../src/math/dynamics/continuous/cubeStack.ts';
import { aliasTable, poissonQuantile } from '../../../../src/math/dynamics/continuous/distributions.ts';
import { Replay } from '../../../../src/math/dynamics/continuous/replay.ts';
import { seedKey } from '../../../../src/math/engine/coins.ts';
import { scriptKernel } from '../../../../src/math/engine/kernel.ts';
import { Layout } from '../../../../src/math/engine/layout.ts';
import { reachAt, TRAPEZOID } from '../../../../src/math/engine/regions.ts';
import { levelScaling } from '../../../../src/math/theory/limits/gue.ts';
import { limitLawsOf } from '../../../../src/math/theory/limits/laws.ts';
import { readoutOf } from '../../../../src/math/theory/readout.ts';
import { measure } from '../../../../src/package/library/index.ts';
import { afterRing, continuousLaw } from '../../../reference/continuousTime.ts';
import { criticalHeights } from '../../../reference/criticalHeights.ts';
import { lawOf, ONE, printed } from '../../../reference/exact.ts';
import { limitKernels, transitionLaw } from '../../../reference/paperChains.ts';
import { packed } from '../../../reference/particleRule.ts';
import { lozengesOf, rowSites } from '../../../reference/patterns.ts';
import { covarianceOf, meanOf } from '../../../reference/savedSample.ts';
import { levelsKey, range, tilingKey } from '../../../reference/types.ts';
import { interlace } from '../../../support/command.ts';
import { bitsOf, recordsOf, sampleOf } from '../../../support/models.ts';
import { countSamples, expectToFit } from '../engine/helpers/chiSquare.ts';
import { finalOutcomes, lawBy } from '../engine/helpers/everyOutcome.ts';
import { crossingsAt, curveOf } from '../theory/helpers/curves.ts';

function growthWith(query) {
  const { settings, problems } = readQuery(`model=growth&${query}`, 's');
  expect(problems).toEqual([]);
  return modelOf(settings);
}
const continuous = (query) => growthWith(`update=continuous&${query}`);
const keyOf = (state) => levelsKey(state.levels());

describe('the law on three levels', () => {
  test.each([
    ['size=3&time=1', [1], 3, [1, 1, 1], [1, 1, 1.3]],
    ['size=3&time=2&speeds=0.3:0.8:0.1', [1], 3, [0.3, 0.8, 0.1], [0.3, 0.1, 0.8]],
    ['size=3&time=1&speeds=1.5:0.2&spread=runs', [1], 3, [1.5, 1.5, 0.2], [1.5, 0.2, 1.5]],
    ['size=1&start=1:2:2&time=1', [1, 2, 2], 1, [1, 1, 1], undefined],
  ])('with %s is that of the transition determinant', (query, runs, size, rates, wrongRates) => {
    const model = continuous(query);
    const lawWith = (own, time) => continuousLaw(rowSites(runs, size), own, time, 12);
    const wrong = wrongRates ? lawWith(wrongRates, model.steps) : lawWith(rates, 1.2);
    expectToFit(countSamples(model, keyOf), lawWith(rates, model.steps), wrong);
  });

  test('gives the chance that the readout shows, and the expected counts', () => {
    const model = continuous('size=3&time=2&speeds=0.3:0.8:0.1');
    const law = continuousLaw(packed(3), [0.3, 0.8, 0.1], 2, 9);
    for (const seed of range(1, 20)) {
      const state = sampleOf(model, String(seed));
      const { logProbability, tiles } = readoutOf(state);
      expect(logProbability).toBeCloseTo(Math.log(law.get(keyOf(state)).valueOf()), 6);
      expect(tiles.find(({ colour }) => colour === 'blue').expected).toBeCloseTo(2.4, 12);
    }
  });
});

test.each([
  ['sequential', 3, 2],
  ['parallel', 1, 4],
])('%s update with speeds has the law of the paper’s chain with those alphas', (update, levelsPerBlock, time) => {
  const model = growthWith(`update=${update}&size=3&time=${time}&p=1/3&speeds=2:1/2:3`);
  const kernels = limitKernels([new Fraction(2), new Fraction(1, 2), new Fraction(3)], () => new Fraction(1, 2));
  let law = new Map([[levelsKey(range(1, 3).map(packed)), ONE]]);
  for (const step of range(0, time - 1))
    law = lawOf(
      [...law].flatMap(([key, chance]) => {
        const levels = key.split(' ').map((row) => row.split(',').map(Number));
        return [...transitionLaw(kernels, levelsPerBlock, levels, step)].map(([next, own]) => [next, chance.mul(own)]);
      }),
    );
  const outcomes = finalOutcomes(model);
  expect(printed(lawBy(outcomes, keyOf))).toEqual(printed(law));
  for (const { state, chance } of outcomes)
    expect(readoutOf(state).logProbability).toBeCloseTo(Math.log(chance.valueOf()), 10);
});

test.each(['size=6&time=3&speeds=1:3', 'size=2&start=1:1:2&time=3', 'size=1&time=9'])(
  'with %s each ring is one move of the plain rule, and the rings lead to the next step’s tiles',
  (query) => {
    const model = continuous(query);
    for (const step of range(0, model.steps - 1)) {
      const [start, next] = [step, step + 1].map((at) => sampleOf(model, 'rings', at));
      const replay = new Replay(start, 'rings');
      let levels = start.levels();
      for (const index of range(0, replay.ringCount - 1)) {
        const { particle, jumps, after } = replay.ringAt(index);
        const moved = afterRing(levels, particle.boundary, particle.boundary - particle.line);
        expect(jumps).toBe(moved.flat().filter((site, at) => site !== levels.flat()[at]).length);
        expect(after.levels()).toEqual(moved);
        levels = moved;
      }
      expect(next.levels()).toEqual(levels);
      expect(tilingKey(recordsOf(next))).toBe(tilingKey(lozengesOf(levels, next.layout.time)));
      expect(bitsOf(replay.stateAfter(0))).toBe(bitsOf(start));
    }
  },
);

test('from a row, continuous and discrete time start with one pattern', () => {
  const query = 'size=4&start=1:2:1';
  expect(sampleOf(continuous(query), 's', 0).levels()).toEqual(sampleOf(growthWith(query), 's', 0).levels());
});

test('a step has one sample, whatever the path to it and the run’s length', () => {
  const model = continuous('size=9&start=1:1:1&time=200');
  const seekable = new SeekableChain(chainFor(model, 'path', scriptKernel()));
  for (const step of [200, 3, 150, 149, 0, 77]) {
    runToEnd(seekable.seek(step));
    const shorter = continuous(`size=9&start=1:1:1&time=${Math.max(1, step)}`);
    expect(bitsOf(seekable.chain.snapshot())).toBe(bitsOf(sampleOf(shorter, 'path', step)));
  }
});

test.each([1e-9, 0.7, 30, 2e6])('the count of rings with the mean %d has Poisson’s mean and variance', (mean) => {
  const countAt = poissonQuantile(mean);
  const counts = range(0, 99_999).map((index) => countAt((index + 0.5) / 1e5));
  expect(Math.abs(meanOf(counts) - mean)).toBeLessThan(1e-4 * Math.sqrt(mean));
  expect(Math.abs(covarianceOf(counts, counts) - mean)).toBeLessThan(1e-3 * mean + 1e-8);
});

test.each(['1', '1:3:0.2'])('with the speeds %s, each of 820 particles rings in proportion to its rate', (speeds) => {
  const model = continuous(`size=40&speeds=${speeds}`);
  const stack = new CubeStack(40);
  const counts = new Map();
  for (const batch of range(0, 399))
    for (const cell of clocksOf(model).pick(seedKey('rates'), 1 + (batch % 7), batch * BATCH, Infinity))
      counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const totalRate = model.rates.reduce((sum, rate, index) => sum + rate * (index + 1), 0);
  let chiSquare = 0;
  for (const [cell, count] of counts) {
    const { boundary, line } = stack.particleAt(cell);
    expect(line >= 0 && line < boundary && boundary <= 40).toBe(true);
    const expected = (400 * BATCH * model.rates[boundary - 1]) / totalRate;
    chiSquare += (count - expected) ** 2 / expected;
  }
  expect(counts.size).toBe(820);
  expect(Math.abs(chiSquare - 819)).toBeLessThan(4 * Math.sqrt(2 * 819));
});

test('the alias table gives each level exactly its weight', () => {
  const weights = range(1, 50).map((level) => level * (level % 3 === 0 ? 1e-6 : 1.7));
  const { thresholds, aliases } = aliasTable(weights);
  const chances = [...thresholds];
  for (const [column, alias] of aliases.entries()) chances[alias] += 1 - thresholds[column];
  const total = weights.reduce((sum, weight) => sum + weight);
  expect(chances).toEqual(weights.map((weight) => expect.closeTo((50 * weight) / total, 13)));
});

describe('the room for the rightmost particle', () => {
  test.each([0.01, 1, 30, 10_000])('is passed on one level, at time %d, with a chance below 1e-20', (time) => {
    const first = reachAt(1, 1, time) + 1;
    const logChance = range(1, first).reduce((log, count) => log + Math.log(time / count), -time);
    // The later terms fall faster than a geometric series.
    expect(logChance - Math.log(1 - time / first)).toBeLessThan(Math.log(1e-20));
  });

  test('is never a wall: a region that is too small gives an error, and no clipped sample', () => {
    expect(() => sampleOf({ ...continuous('size=9&time=5'), region: TRAPEZOID }, 's')).toThrow('a particle has passed');
  });
});

describe('the curve and the limit laws', () => {
  test.each([
    [100, 100],
    [100, 10],
    [5, 9000],
  ])('put the edges of %i levels at time %i at t ± 2√(nt)', (levels, time) => {
    const model = continuous(`size=${levels}&time=${time}`);
    for (const level of [0.2 * levels, 0.8 * levels]) {
      const edges = [-2, 2].map((side) => time + side * Math.sqrt(level * time));
      const [{ lower, upper }] = limitLawsOf(new Layout(model, time)).stretchesAt(level);
      expect([lower.height, upper.height]).toEqual(edges.map((edge) => expect.closeTo(edge, 2)));
      expect(crossingsAt(curveOf(model), level)).toEqual(edges.map((edge) => expect.closeTo(edge, 0)));
    }
    const { centre, unit } = levelScaling(new Layout(model, time), model.theory.oddsFactors, 1);
    expect([centre, unit ** 2]).toEqual([time - 0.5, time].map((value) => expect.closeTo(value, 2)));
  });

  test.each([
    ['update=continuous&time=1&speeds=1:1/4:1&spread=runs', 2000, 1 / 2000, 0],
    ['update=continuous&time=1&speeds=3:1/3', 8000, 1 / 8000, 0],
    ['update=sequential&time=90&p=1/3&speeds=1:1/4:1&spread=runs', 90, 1 / 2, 0],
    ['update=parallel&time=90&p=1/3&speeds=3:1/3', 90, 1 / 2, 1],
  ])('with %s cross each level at the critical values of the finite sums', (query, columns, beta, lag) => {
    const model = growthWith(`size=60&${query}`);
    const speedOf = (index) => (query.includes('runs') ? [1, 1 / 4, 1][Math.floor(index / 20)] : [3, 1 / 3][index % 2]);
    for (const level of [10, 30, 50]) {
      const expected = criticalHeights(range(0, level - 1).map(speedOf), new Array(columns - lag * level).fill(beta));
      expect(crossingsAt(curveOf(model), (1 + lag) * level)).toEqual(
        expected.map((height) => expect.closeTo(height, 1)),
      );
    }
  });

  test('from a row are the limit of those of a small p', () => {
    const model = continuous('size=20&start=1:1:1&time=5');
    const discrete = growthWith('size=20&start=1:1:1&time=10000&p=5e-4');
    for (const level of [7, 35]) {
      const expected = crossingsAt(curveOf(discrete), level).map((height) => expect.closeTo(height, 1));
      expect(expected.length).toBeGreaterThan(1);
      expect(crossingsAt(curveOf(model), level)).toEqual(expected);
      const stretches = limitLawsOf(new Layout(model, 5)).stretchesAt(level);
      expect(stretches.flatMap(({ lower, upper }) => [lower.height, upper.height])).toEqual(expected);
    }
  });

  test('give the bulk its mean height', () => {
    const settings = { model: 'growth', update: 'continuous', size: 20, time: 20, boundary: 15, height: 20 };
    const [heights] = Object.values(measure('height', { ...settings, count: 400, seed: 'bulk' }).columns);
    const { meanLines } = limitLawsOf(new Layout(continuous('size=20&time=20'), 20)).bulkAt(15, 20);
    expect(Math.abs(meanOf(heights) - meanLines)).toBeLessThan(0.15);
  });

  test.each([
    [{ speeds: 1 }, 300, 7.368],
    [{ speeds: '1:1/2', spread: 'runs' }, 261.62, 7.256],
  ])(
    'with %j scale the upper edge of level 100 to the moments of Tracy and Widom',
    { tags: 'long' },
    (speeds, height, sigma) => {
      const settings = { model: 'growth', update: 'continuous', size: 100, time: 100, ...speeds };
      const model = continuous(String(new URLSearchParams({ size: 100, time: 100, ...speeds })));
      const { upper } = limitLawsOf(new Layout(model, 100)).stretchesAt(100).at(-1);
      expect([upper.height, upper.sigma]).toEqual([expect.closeTo(height, 2), expect.closeTo(sigma, 3)]);
      const scaled = measure('edge', { ...settings, boundary: 100, count: 300, seed: 'edge' }).columns.upper_scaled;
      // Three standard errors.
      expect(Math.abs(meanOf(scaled) + 1.771)).toBeLessThan(0.16);
      expect(Math.abs(covarianceOf(scaled, scaled) - 0.813)).toBeLessThan(0.2);
    },
  );
});

test.each([
  ['sample --speeds 1:0', '--speeds: "1:0" has a value (no. 2) that is out of range'],
  ['sample --speeds=-1', 'Allowed: a number above 0'],
  ['sample --speeds 1:2 --start 1:1:1 --size 3', '--speeds: unequal speeds need the packed start'],
  ['theory --update continuous --speeds 1:2 --start 1:1:1 --size 3', '--speeds: unequal speeds need the packed start'],
  [
    'sample --update continuous --p 0.1',
    '--p: belongs to --update sequential or parallel, but the update is continuous',
  ],
  [
    'sample --update continuous --size 2000 --time 9000',
    'The limit is 10 billion. With these levels and speeds the time may be up to 4,997.',
  ],
  ['sample --update continuous --size 2 --time 9000 --speeds 50', 'the time may be up to 200.'],
  ['probabilities --update continuous --size 3', '--update: Exact chances are not offered in continuous time'],
])('interlace %s is refused with its cause', (words, cause) => {
  const { status, stderr } = interlace(...words.split(' '), '--model', 'growth');
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
