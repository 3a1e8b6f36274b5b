/** Each measured quantity against an independent reading of the saved sample. */
import { describe, expect, test } from 'vitest';
import { measure, probabilities, sample } from '../../../../src/package/library/index.ts';
import { boundaryOf, covarianceOf, meanOf, skewnessOf } from '../../../reference/savedSample.ts';
import { estimatesOf, measuredChart } from '../../../support/charts.ts';

const savedOf = (settings, seed) => sample({ ...settings, seed }).toJSON();
const settingsOf = (query) => Object.fromEntries(new URLSearchParams(query));

/** Each with its levels per block, and boundaries on which both ends are surely frozen. */
const MODELS = [
  ['size=70', 1, [35, 36, 111]],
  ['size=70&a=0.8&q=1.01&step=50', 1, [9, 88]],
  ['model=tower&size=40&alphas=1/2:1:2', 3, [61, 62, 63, 140]],
  ['model=growth&size=12&time=150&p=0.4', 12, [5, 12]],
  ['model=growth&update=parallel&size=12&time=150', 1, [11, 24]],
  ['model=weighted&size=70&alphas=1:2&betas=1/2:1&spread=runs', 1, [19, 124]],
  ['model=weighted&size=70&b=1/2', 1, [19, 124]],
  ['model=weighted&size=70&low=0.2', 1, [19, 124]],
];

describe.each(MODELS)('%s', (query, levelsPerBlock, boundaries) => {
  const settings = settingsOf(query);
  const batch = { ...settings, seed: 'm', count: 4 };
  const seeds = ['m', 'm/2', 'm/3', 'm/4'];
  const saved = seeds.map((seed) => savedOf(settings, seed));

  test.each(boundaries)('the edges and heights on boundary %d', (boundary) => {
    const cuts = saved.map((own) => boundaryOf(own, levelsPerBlock, boundary));
    const firstBreak = (sites, particles) =>
      sites.find((site) => particles.includes(site) !== particles.includes(sites[0]));
    const edges = measure('edge', { ...batch, boundary });
    expect(edges.seeds).toEqual(seeds);
    expect([...edges.columns.lower]).toEqual(cuts.map(({ sites, particles }) => firstBreak(sites, particles)));
    expect([...edges.columns.upper]).toEqual(
      cuts.map(({ sites, particles }) => firstBreak(sites.toReversed(), particles)),
    );

    const [{ sites, particles: some }] = cuts;
    for (const height of [sites[0], some[some.length >> 1], sites.at(-1)]) {
      expect([...measure('height', { ...batch, boundary, height }).columns.lines]).toEqual(
        cuts.map(({ particles }) => particles.filter((particle) => particle >= height).length),
      );
    }
  });

  test('the first levels', () => {
    const { columns } = measure('levels', batch);
    const names = ['x1_1', 'x2_1', 'x2_2', 'x3_1', 'x3_2', 'x3_3'];
    expect(Object.keys(columns)).toEqual([...names, ...names.map((name) => `${name}_scaled`)]);
    expect(seeds.map((_, index) => names.map((name) => columns[name][index]))).toEqual(
      saved.map(({ levels }) => levels.slice(0, 3).flat()),
    );
  });
});

test('the theory’s frozen pattern holds even where the last site breaks it', () => {
  const { columns, seeds } = measure('edge', { size: 3, boundary: 1, count: 60, seed: 'm' });
  const particles = seeds.map((seed) => savedOf({ size: 3 }, seed).levels[0][0]);
  expect(particles).toEqual(expect.arrayContaining([-1, 2]));
  expect([[...columns.lower], [...columns.upper]]).toEqual([particles, particles]);
});

test('scaled values follow the stated formulas', () => {
  const edge = measure('edge', { model: 'tower', size: 200, alphas: '1/4:3/4', boundary: 449, seed: 'm' }).columns;
  expect(edge.lower_scaled[0]).toBeCloseTo(-(edge.lower[0] + 0.5 + 188.95) / 4.457, 2);
  const { upper, upper_scaled } = measure('edge', { size: 100, boundary: 49, seed: 'm' }).columns;
  expect(upper_scaled[0]).toBeCloseTo((upper[0] + 0.5 - 69.09) / 1.954, 2);

  // On the diamond, level i has met N - i + 1 beta columns; a = 1/2 gives the chance 1/5.
  const levels = measure('levels', { size: 50, a: 0.5, seed: 'm' }).columns;
  expect(levels.x3_2_scaled[0]).toBeCloseTo((levels.x3_2[0] + 0.5 - 0.2 * 48 + 3 / 2) / Math.sqrt(48 * 0.16), 5);
});

test('a height picks a rough stretch, whose edge is the bank of a fjord', () => {
  const settings = { model: 'tower', size: 150, alphas: '1/5:5' };
  const [above, below] = [110, -10].map((height) =>
    measure('edge', { ...settings, boundary: 41, height, count: 5, seed: 'm' }),
  );
  const outer = measure('edge', { ...settings, boundary: 41, count: 5, seed: 'm' });
  for (const [index, seed] of outer.seeds.entries()) {
    const { particles } = boundaryOf(savedOf(settings, seed), 2, 41);
    const gaps = particles.slice(1).map((particle, at) => particle - particles[at]);
    const widest = gaps.indexOf(Math.max(...gaps));
    expect([below.columns.upper[index], above.columns.lower[index]]).toEqual(particles.slice(widest, widest + 2));
  }
  expect([below.columns.lower, above.columns.upper]).toEqual([outer.columns.lower, outer.columns.upper]);
});

test('without a scale the scaled cells are empty, and a note says why', () => {
  const { csv, notes, columns } = measure('edge', { model: 'weighted', size: 20, boundary: 9, seed: '=m' });
  expect(csv()).toBe(`seed,lower,upper,lower_scaled,upper_scaled\n"'=m",${columns.lower},${columns.upper},,\n`);
  expect(notes).toEqual(
    ['lower', 'upper'].map((side) => expect.stringContaining(`No limit law is given for the ${side} edge`)),
  );
  expect(measure('levels', { model: 'tower', alpha: 2 }).notes).toEqual([expect.stringContaining('drift apart')]);
  expect(measure('levels', { size: 2, seed: 'm' }).csv()).toMatch(/^seed,x1_1,x2_1,x2_2,x1_1_scaled,/);
});

test('a chart of the bulk holds the moments, covariances and tile frequencies of the saved samples', () => {
  const settings = { model: 'tower', size: 14, alphas: '1/2:2' };
  const { chart, chartNamed } = measuredChart(
    `${new URLSearchParams(settings)}&chart=height&boundary=20&height=-3&count=80`,
  );
  const saved = Array.from({ length: 80 }, (_, index) => savedOf(settings, index ? `s/${index + 1}` : 's'));
  const heights = (boundary, site) =>
    saved.map((own) => boundaryOf(own, 2, boundary).particles.filter((particle) => particle >= site).length);
  const here = heights(20, -3);

  const { mean, variance, skewness } = estimatesOf(chart);
  expect([mean, variance, skewness].map(({ value }) => value)).toEqual(
    [meanOf(here), covarianceOf(here, here), skewnessOf(here)].map((value) => expect.closeTo(value, 10)),
  );
  for (const { place, value } of chart.plots[0].points) expect(value).toBe(meanOf(here.map((own) => +(own === place))));

  const [along, across] = chartNamed('covariance').plots;
  expect(Math.min(along.points.length, across.points.length)).toBeGreaterThan(10);
  for (const { place, value } of along.points) expect(value).toBeCloseTo(covarianceOf(here, heights(20, place)), 10);
  for (const { place, value } of across.points) expect(value).toBeCloseTo(covarianceOf(here, heights(place, -3)), 10);

  // Boundary 20 lies between level 14 and the beta column of block 7.
  const tiles = { Red: 'red,14,-3', Blue: 'blue,14,-2', Yellow: 'yellow,7,-3', Green: 'green,7,-3' };
  const exact = probabilities(settings);
  const names = Array.from(exact.kind, (kind, at) => `${exact.kinds[kind]},${exact.x[at]},${exact.y[at]}`);
  const frequencies = estimatesOf(chartNamed('tiles'));
  expect(Object.keys(frequencies)).toEqual(Object.keys(tiles));
  for (const [kind, name] of Object.entries(tiles)) {
    expect(frequencies[kind].value).toBe(meanOf(saved.map((own) => +own.tiles.map(String).includes(name))));
    expect(frequencies[kind].predicted).toBeCloseTo(exact.probability[names.indexOf(name)], 6);
  }
});

test.each([
  [['edge', {}], 'boundary: a number is needed. Allowed: a whole number from 1 to 399.'],
  [['edge', { size: 5, boundary: 10 }], 'boundary: "10" is out of range. Allowed: a whole number from 1 to 9.'],
  [
    ['height', { size: 5, boundary: 3, height: 4 }],
    'height: "4" is out of range. Allowed: a whole number from -2 to 3.',
  ],
  [['height', { boundary: 3 }], 'height: a number is needed.'],
  [['levels', { boundary: 3 }], 'boundary: does not go with levels'],
  [['levels', { step: 0 }], 'step: there is nothing to measure at step 0.'],
  [['levels', { count: 1e8 }], 'count: the library holds up to 5,000,000 samples.'],
  [['levels', { chart: 'upper' }], '"chart" is not a setting of the library.'],
  [['bulk'], 'measure: "bulk" is not a known choice. Allowed: one of edge, height, difference, levels.'],
  [[{ size: 5 }], 'measure: first say what.'],
])('measure%j is refused', (given, message) => {
  expect(() => measure(...given)).toThrow(message);
});
