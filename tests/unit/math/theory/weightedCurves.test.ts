import { describe, expect, test } from 'vitest';
import { Layout } from '../../../../src/math/engine/layout.ts';
import { tilePlaces, tilesOf, tileValue, weightOfTile } from '../../../../src/math/engine/tiles.ts';
import { limitLawsOf } from '../../../../src/math/theory/limits/laws.ts';
import { shadeOf } from '../../../../src/picture/texels/shades.ts';
import { criticalHeights } from '../../../reference/criticalHeights.ts';
import { range } from '../../../reference/types.ts';
import { sampleOf, table, weighted } from '../../../support/models.ts';
import { crossingsAt, curveOf, curvesOf } from './helpers/curves.ts';
import { probabilitiesOf } from './helpers/means.ts';

describe('the curve of layers crosses each boundary at the critical values of the finite sums', () => {
  const SIZE = 240;
  test.each([
    ['cycle', [0.2, 5], [1], 1, SIZE],
    ['cycle', [0.3, 1, 4], [0.5, 3], 0.8, SIZE],
    ['runs', [0.2, 1, 5], [1], 1, SIZE],
    ['runs', [5, 0.2], [0.3, 4, 1], 1.3, SIZE],
    ['runs', [5, 0.2], [0.3, 4, 1], 1.3, 180],
  ])('%s of %j and %j, a = %d, step %i', (spread, alphas, betas, a, step) => {
    const curve = curveOf(weighted(SIZE, { pattern: 'layers', alphas, betas, spread, a }), step);
    const spreadOut = (values) =>
      range(0, SIZE - 1).map(
        (at) => a * values[spread === 'cycle' ? at % values.length : Math.floor((at * values.length) / SIZE)],
      );
    for (const levels of [6, 42, 90, 132, 174]) {
      const expected = criticalHeights(
        spreadOut(alphas).slice(0, levels),
        spreadOut(betas).slice(SIZE - step + levels),
      );
      expect(crossingsAt(curve, 2 * levels)).toEqual(expected.map((height) => expect.closeTo(height, 1)));
    }
  });

  test.each(['cycle', 'runs'])('and stays finite at the extremes of the double range, in %s', (spread) => {
    const curve = curveOf(weighted(50, { pattern: 'layers', alphas: [1e300, 1e-300], betas: [1e-200, 1], spread }));
    expect(curve.length).toBeGreaterThan(100);
    expect(curve.flat().every((value) => Math.abs(value) <= 100.01)).toBe(true);
  });
});

test.each([
  ['cycle', 120, 120, 120],
  ['cycle', 120, 11, 90],
  ['runs', 2, 40, 100],
])(
  'long lists in %s, of %i alphas and %i betas, have their curve and edges at step %i',
  (spread, alphaCount, betaCount, step) => {
    const [size, a] = [120, 1.2];
    const alphas = range(1, alphaCount).map((at) => 0.2 + at / 30);
    const betas = range(1, betaCount).map((at) => 1.5 + Math.sin(at));
    const model = weighted(size, { pattern: 'layers', alphas, betas, spread, a });
    const spreadOut = (values) =>
      range(0, size - 1).map(
        (at) => a * values[spread === 'cycle' ? at % values.length : Math.floor((at * values.length) / size)],
      );
    const outermost = (heights) => [heights[0], heights.at(-1)];
    for (const levels of [15, 45, 75]) {
      const heights = criticalHeights(spreadOut(alphas).slice(0, levels), spreadOut(betas).slice(size - step + levels));
      const expected = outermost(heights).map((height) => expect.closeTo(height, 1));
      expect(outermost(crossingsAt(curveOf(model, step), 2 * levels))).toEqual(expected);
      const stretches = limitLawsOf(new Layout(model, step)).stretchesAt(2 * levels);
      expect([stretches[0].lower.height, stretches.at(-1).upper.height]).toEqual(expected);
    }
  },
);

describe('the curve of random layers', () => {
  const SIZE = 120;
  const outermost = (heights) => [heights[0], heights.at(-1)];
  test.each([
    [{ law: 'two-valued', low: 0.1, a: 2.2 }, SIZE],
    [{ law: 'two-valued', low: 0.5, a: 1 }, 90],
    [{ low: 0.01, a: 1.4 }, SIZE],
  ])('is that of the drawn alphas: %j, step %i', (settings, step) => {
    const model = weighted(SIZE, { pattern: 'random-layers', ...settings });
    const alphas = range(0, SIZE - 1).map((level) => settings.a * model.biases.table.entryAt(1, 2 * level));
    for (const levels of [6, 21, 45, 66, 87]) {
      const expected = criticalHeights(alphas.slice(0, levels), Array(step - levels).fill(settings.a));
      // The plain search misses the narrow fjords between close alphas.
      const compared = settings.law ? (heights) => heights : outermost;
      expect(compared(crossingsAt(curveOf(model, step), 2 * levels))).toEqual(
        compared(expected).map((height) => expect.closeTo(height, 1)),
      );
    }
  });

  test.each([{ low: 0, law: 'two-valued' }, { low: 1e-300, law: 'two-valued', a: 1e100 }, { low: 0 }])(
    'stays in the region with %j',
    (settings) => {
      const curve = curveOf(weighted(50, { pattern: 'random-layers', ...settings }));
      expect(curve.length).toBeGreaterThan(100);
      expect(curve.flat().every((value) => Math.abs(value) <= 100.01)).toBe(true);
    },
  );
});

describe('the two-periodic curves', () => {
  /** The polynomial of degree 8 that is negative in the rough region of |x| + |y| ≤ 1. */
  function octic(b, x, y) {
    const [B, U, V] = [b * b, (x + y) ** 2, (x - y) ** 2];
    return (
      (U ** 4 + V ** 4) * (B + 1) ** 6 -
      4 * U * V * (U * U + V * V) * (B + 1) ** 4 * (B * B - 6 * B + 1) +
      2 * (U * V * (B + 1)) ** 2 * (3 * B ** 4 - 20 * B ** 3 + 82 * B * B - 20 * B + 3) -
      4 * (U ** 3 + V ** 3) * (B + 1) ** 4 * (B * B - B + 1) +
      4 * U * V * (U + V) * (B + 1) ** 2 * (B ** 4 + 17 * B ** 3 - 48 * B * B + 17 * B + 1) +
      6 * (U * U + V * V) * (B ** 4 - 1) * (B * B - 1) +
      4 * U * V * (B - 1) ** 2 * (B ** 4 - 22 * B ** 3 - 42 * B * B - 22 * B + 1) -
      4 * (U + V) * (B - 1) ** 4 * (B * B + B + 1) +
      (B - 1) ** 6
    );
  }

  test.each([0.1, 0.5, 0.8, 2])('enclose the region where the octic is negative, at b = %d', (b) => {
    const curves = curvesOf(weighted(1, { b }));
    // The weights b and 1/b have one curve, and their polynomials differ by the factor b¹².
    for (const [boundary, height] of curves.flat())
      expect(octic(b, boundary + height - 1, height) / Math.max(1, b) ** 12).toBeCloseTo(0, 9);
    for (const boundary of [0.13, 0.71, 0.98, 1.42]) {
      const crossings = curves.flatMap((curve) => crossingsAt(curve, boundary));
      for (const height of range(1, 99).map((at) => at / 100 - boundary / 2)) {
        const isBetween = crossings.filter((crossing) => crossing < height).length % 2 === 1;
        expect(octic(b, boundary + height - 1, height) < 0).toBe(isBetween);
      }
    }
  });

  test.each([240, 239, 238, 237])('hold the gas at step %i of 240: inside it the chances repeat', (step) => {
    const probabilities = probabilitiesOf(weighted(240), step);
    const edge = crossingsAt(curvesOf(weighted(240), step)[1], step + 80).at(-1);
    const column = step + 80;
    const drift = (height) =>
      Math.abs(
        probabilities.valueAt(column, false, height) - probabilities.valueAt(column, false, -40 + ((height + 40) & 1)),
      );
    expect(drift(Math.round(edge) - 12)).toBeLessThan(0.003);
    expect(drift(Math.round(edge) + 12)).toBeGreaterThan(0.02);
  });
});

describe('shades', () => {
  const shadeOfTile = (layout, { colour, column, height }) => {
    const drops = colour === 'blue' || colour === 'green';
    return shadeOf(layout, column, drops, layout.bitOf(column, drops, height));
  };

  test('at the last step, the heavy dominoes of two-periodic weights are the pale ones', () => {
    const { layout } = sampleOf(weighted(7), 's');
    for (const tile of tilePlaces(layout))
      expect(shadeOfTile(layout, tile)).toBe(weightOfTile(layout, tile) === 1 ? 1 : 0);
  });

  test.each([100, 99, 98, 97])('the gas is pale at step %i of 100, so that a run does not flicker', (step) => {
    const probabilities = probabilitiesOf(weighted(100), step);
    const { layout } = probabilities;
    const places = [...tilePlaces(layout, { firstColumn: step - 4, lastColumn: step + 3, heightsAt: () => [-4, 3] })];
    const total = (weigh) => places.reduce((sum, tile) => sum + tileValue(probabilities, tile) * weigh(tile), 0);
    expect(total((tile) => shadeOfTile(layout, tile)) / total(() => 1)).toBeGreaterThan(0.75);
  });

  test('a table in which only a factor for each kind changes has plain colours', () => {
    const state = sampleOf(table(9, '1:1:5:5;1:1:5:5'), 's');
    expect(new Set([...tilesOf(state)].map((tile) => shadeOfTile(state.layout, tile)))).toEqual(new Set([0.5]));
  });
});
