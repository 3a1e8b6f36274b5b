import seedrandom from 'seedrandom';
import { describe, expect, test } from 'vitest';
import { runToEnd } from '../../../../src/common/runToEnd.ts';
import { Layout } from '../../../../src/math/engine/layout.ts';
import { phaseAt } from '../../../../src/math/theory/arcticCurve.ts';
import { characteristicPolynomial } from '../../../../src/math/theory/periodic/characteristicPolynomial.ts';
import { rootModuli } from '../../../../src/math/theory/periodic/rootModuli.ts';
import { solveTableCurves } from '../../../../src/math/theory/periodic/tableCurves.ts';
import { solvedCurvesOf } from '../../../../src/package/library/curves.ts';
import { whyNoCurve } from '../../../../src/picture/captions/curves.ts';
import { layersCurve } from '../../../reference/layersCurve.ts';
import { range } from '../../../reference/types.ts';
import { table, unevenWeights, weighted } from '../../../support/models.ts';
import { farthestFrom } from '../../../support/polylines.ts';
import { probabilitiesOf } from './helpers/means.ts';

const entriesOf = (rows, columns, entryAt) =>
  range(0, rows - 1).map((row) => range(0, columns - 1).map((column) => entryAt(row, column)));

const randomEntries = (rows, columns, seed, reach = 7) => {
  const random = seedrandom(seed);
  return entriesOf(rows, columns, () => Number((reach ** (2 * random() - 1)).toPrecision(2)));
};

const textOf = (entries) => entries.map((row) => row.join(':')).join(';');

/** In the dominoes' plane, on the diamond |x| + |y| ≤ 1. The table is taken as it stands, with any repeats. */
function curvesOf(entries, verticalFactor = 1) {
  const { frozen, gases } = runToEnd(solveTableCurves({ entries, verticalFactor }));
  return [frozen, ...gases].map((curve) => curve.map(([boundary, height]) => [boundary + height - 1, height]));
}

/** The width of a domino at size 1,000. */
const DOMINO = 1e-3;

const apart = (one, other) => Math.max(farthestFrom(one.flat(), other), farthestFrom(other.flat(), one));

test('the coefficients are those of the Kasteleyn determinant, expanded by its permutations', () => {
  const [rows, levels, a] = [2, 3, 0.7];
  const entries = randomEntries(2 * rows, 2 * levels, 'determinant');
  const edgesAt = (top) => {
    const [I, J] = [Math.floor(top / levels), top % levels];
    const above = (I + rows - 1) % rows;
    const edge = (row, right, weight, z) => ({
      to: row * levels + ((J + right) % levels),
      weight,
      z,
      w: Number(J + right === levels),
    });
    return [
      edge(I, 0, entries[2 * I][2 * J], 0),
      edge(I, 1, a * entries[2 * I][2 * J + 1], 0),
      edge(above, 0, a * entries[2 * above + 1][2 * J], Number(I === 0)),
      edge(above, 1, -entries[2 * above + 1][2 * J + 1], Number(I === 0)),
    ];
  };
  const sums = new Array((levels + 1) * (rows + 1)).fill(0);
  (function expand(used, weight, z, w) {
    if (used.length === rows * levels) sums[z * (rows + 1) + w] += weight;
    else
      for (const edge of edgesAt(used.length).filter(({ to }) => !used.includes(to))) {
        const sign = (-1) ** used.filter((earlier) => earlier > edge.to).length;
        expand([...used, edge.to], sign * weight * edge.weight, z + edge.z, w + edge.w);
      }
  })([], 1, 0, 0);
  const { logCoefficients } = runToEnd(characteristicPolynomial({ entries, verticalFactor: a }));
  expect([...logCoefficients].map((log) => log - logCoefficients[0])).toEqual(
    sums.map((sum) => expect.closeTo(Math.log(Math.abs(sum / sums[0])), 12)),
  );
});

test('roots are found over many orders of magnitude, and at 0 and infinity', () => {
  // w (w - 1e-6) (w + 1e5) (w² - w + 4), divided by 4e5, with a leading coefficient of 0.
  const times = (one, other) =>
    range(0, one.length + other.length - 2).map((power) =>
      one.reduce((sum, value, at) => sum + value * (other[power - at] ?? 0), 0),
    );
  const coefficients = [
    [0, 1 / 4e5],
    [-1e-6, 1],
    [1e5, 1],
    [4, -1, 1, 0],
  ].reduce(times);
  expect(rootModuli(coefficients).map(Math.log)).toEqual([
    -Infinity,
    ...[1e-6, 2, 2, 1e5].map((modulus) => expect.closeTo(Math.log(modulus), 9)),
    Infinity,
  ]);
});

test.each([
  [1, 1, 1],
  [4, 4, 1],
  [3, 5, 1],
  [2, 12, 1],
  [12, 12, 1],
  [2, 2, 0.3],
  [4, 6, 2],
  [5, 5, 1 / 20],
])('a %i × %i table of ones with a = %d has only nodes, and gives the ellipse', (rows, columns, a) => {
  const curves = curvesOf(
    entriesOf(rows, columns, () => 1),
    a,
  );
  const chance = a ** 2 / (1 + a ** 2);
  const ellipse = range(0, 1000).map((at) => {
    const angle = (2 * Math.PI * at) / 1000;
    return [Math.sqrt(1 - chance) * Math.cos(angle), Math.sqrt(chance) * Math.sin(angle)];
  });
  expect(curves.length).toBe(1);
  expect(apart(curves, [ellipse])).toBeLessThan(DOMINO);
});

test.each([
  [[4, 1 / 4], [1]],
  [[1 / 30, 1, 30], [1]],
  [[1e-4, 1e4], [1]],
  [[1, 1.05], [1]],
  [
    [0.3, 1, 4],
    [0.5, 3],
  ],
])(
  'layers of %j and %j, written as a table, keep within a domino of their curve along every fjord',
  (alphas, betas) => {
    const levels = alphas.length * betas.length;
    const entries = entriesOf(2, 2 * levels, (row, column) => {
      const own = row === 0 ? betas : alphas;
      return (row + column) % 2 === 1 ? own[(column >> 1) % own.length] : 1;
    });
    expect(apart(curvesOf(entries), [layersCurve(alphas, betas)])).toBeLessThan(DOMINO / 4);
  },
);

test('the table 1:2:1;0.5:1:3;3:1:1 has four gases, in known boxes', () => {
  const [, ...gases] = curvesOf([
    [1, 2, 1],
    [0.5, 1, 3],
    [3, 1, 1],
  ]);
  const spanOf = (values) => [Math.min(...values), Math.max(...values)].map((value) => value.toFixed(3));
  const boxes = gases.map((gas) => [spanOf(gas.map(([x, y]) => x - y)), spanOf(gas.map(([x, y]) => -x - y))].join(' '));
  expect(boxes.sort()).toEqual([
    '-0.327,0.907 -0.907,0.327',
    '-0.616,-0.477 -0.616,-0.477',
    '-0.907,0.327 -0.327,0.907',
    '0.477,0.616 0.477,0.616',
  ]);
});

test.each([
  [4, 4, 2, 2],
  [4, 6, 3, 1],
  [3, 3, 2, 4],
])('a %i × %i table and its repeat, %i by %i, give one curve', (rows, columns, down, across) => {
  const entries = randomEntries(rows, columns, 'repeat');
  const once = curvesOf(entries, 1.3);
  const repeated = curvesOf(
    entriesOf(down * rows, across * columns, (row, column) => entries[row % rows][column % columns]),
    1.3,
  );
  expect(repeated.length).toBe(once.length);
  expect(once.length).toBeGreaterThan(1);
  expect(apart(once, repeated)).toBeLessThan(DOMINO);
});

describe.each([
  ['close to 1', (random) => 1 + random() / 100],
  ['of 1, 2 and 3', (random) => 1 + Math.floor(3 * random())],
  ['of 1 with a few of 10', (random) => (random() < 0.15 ? 10 : 1)],
  ['from 1e-6 to 1e6', (random) => 1e6 ** (2 * random() - 1)],
])('entries %s', (kind, draw) => {
  test.each([
    [5, 5, 1 / 4],
    [6, 12, 3],
    [12, 12, 1],
  ])('give a %i × %i table with a = %d the mirror image of its transpose’s curves', (rows, columns, a) => {
    const random = seedrandom(kind);
    const entries = entriesOf(rows, columns, () => draw(random));
    const curves = curvesOf(entries, a);
    const mirrored = curvesOf(
      entriesOf(columns, rows, (row, column) => entries[column][row]),
      a,
    ).map((curve) => curve.map(([x, y]) => [-x, y]));
    expect(curves[0].length).toBeGreaterThan(100);
    expect(mirrored.length).toBe(curves.length);
    const some = curves.flat().filter((_, index) => index % 17 === 0);
    expect(farthestFrom(some, mirrored)).toBeLessThan(DOMINO / 2);
  });
});

test('a gas opens from a point, and grows with the entry', () => {
  const widthAt = (entry) => {
    const [, gas = [[0]]] = curvesOf(entriesOf(4, 4, (row, column) => (row + column === 0 ? entry : 1)));
    return Math.max(...gas.map(([x]) => x)) - Math.min(...gas.map(([x]) => x));
  };
  expect(widthAt(1)).toBe(0);
  expect(widthAt(1.01) / widthAt(1.001)).toBeCloseTo(10, 0);
  expect(widthAt(3)).toBeGreaterThan(widthAt(2));
});

test.each([
  [4, 4, 1.4, 300, 1],
  [3, 4, 1, 300, 2],
  [6, 4, 0.8, 299, 2],
  [8, 8, 1, 298, 2],
])(
  'a random %i × %i table with a = %d, at step %i of 300, has periodic chances in its gases and none outside its curve',
  (rows, columns, a, step, minGases) => {
    const model = table(300, textOf(randomEntries(rows, columns, 'chances', 10)), a);
    const probabilities = probabilitiesOf(model, step);
    const layout = new Layout(model, step);
    const curves = solvedCurvesOf(model, step);
    const period = rows % 2 === 0 ? rows / 2 : rows;
    const sides = [-9, 0, 9];
    const found = { frozen: [], rough: [], gas: [] };
    for (let column = 30; column < 2 * step - 30; column += 26) {
      for (let height = 20 - (column >> 1); height < step - (column >> 1) - 20; height += 13) {
        const around = sides.flatMap((x) =>
          sides.map((y) => phaseAt(layout, [column + 2 * x, height + y - x], curves)),
        );
        if (new Set(around).size > 1) continue;
        const chanceAt = (at) => probabilities.valueAt(column, false, at);
        const heights = range(height - period, height - 1);
        const valueAt =
          around[0] === 'frozen'
            ? (at) => Math.min(chanceAt(at), 1 - chanceAt(at))
            : (at) => Math.abs(chanceAt(at + period) - chanceAt(at));
        found[around[0]].push(Math.max(...heights.map(valueAt)));
      }
    }
    expect(curves.gases.length).toBeGreaterThanOrEqual(minGases);
    expect(Math.min(...Object.values(found).map(({ length }) => length))).toBeGreaterThan(5);
    expect(Math.max(...found.frozen)).toBeLessThan(1e-3);
    expect(Math.max(...found.gas)).toBeLessThan(1e-3);
    // The same measure tells the rough phase from a gas.
    expect(found.rough.toSorted((one, other) => one - other)[found.rough.length >> 1]).toBeGreaterThan(3e-3);
  },
);

test.each([
  ['a zero', table(9, '1:0;1:1'), 'the table has a zero'],
  ['a long period', table(9, unevenWeights(11, 4)), 'they do not repeat within 10 faces each way'],
  ['random weights', weighted(9, { pattern: 'random' }), 'they do not repeat'],
  ['Gamma weights', weighted(9, { pattern: 'gamma' }), 'they do not repeat'],
  ['products that overflow', weighted(9, { b: 1e-300 }), 'the arithmetic runs out of digits'],
  ['gases lost in rounding', table(9, '2:1:1;1:1:1;1:1:1', 1e-9), 'the arithmetic runs out of digits'],
])('with %s no curve is drawn, and the cause is named', (_, model, cause) => {
  const curves = solvedCurvesOf(model, 9);
  expect(phaseAt(new Layout(model, 9), [9, 0], curves)).toBeUndefined();
  expect(whyNoCurve(model, curves)).toContain(`Interlace cannot draw the curve for these weights: ${cause}`);
});

test.each([
  [1e-3, 0.5],
  [1e3, 0.5],
  [1 / 30, 0.99],
  [30, 10],
  [1, 1e-30],
  [2, 1e30],
])('two-periodic weights with a = %d and b = %d have one gas', (a, b) => {
  expect(solvedCurvesOf(weighted(9, { a, b }), 9).gases.length).toBe(1);
});
