/** Seeded runs against values that are known at these sizes, and what a chart says where no law applies. */

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chartCsv } from '../../../../../src/app/views/statistics/chartCsv.ts';
import { DEFAULTS } from '../../../../../src/config/settings/schema.ts';
import { MergingPen } from '../../../../../src/formats/vector/drawing.ts';
import { toTikz } from '../../../../../src/formats/vector/tikz.ts';
import { InfeasibleError } from '../../../../../src/math/engine/infeasibleError.ts';
import { momentsOf } from '../../../../../src/math/measurement/counts.ts';
import { pearceyDensity } from '../../../../../src/math/theory/limits/pearcey.ts';
import { measure } from '../../../../../src/package/library/index.ts';
import { canWrite, textWidth } from '../../../../../src/picture/scene/glyphs.ts';
import { styleOf } from '../../../../../src/picture/scene/style.ts';
import { describeChart } from '../../../../../src/picture/views/statistics/charts/words.ts';
import { drawChartPane } from '../../../../../src/picture/views/statistics/picture.ts';
import { covarianceOf, meanOf } from '../../../../reference/savedSample.ts';
import { chartOf, estimatesOf, measuredChart } from '../../../../support/charts.ts';

/** Within four standard errors, plus the rounding of the known value. */
const agrees = ({ value, error }, known, rounding = 0.005) => Math.abs(value - known) < 4 * error + rounding;

const areaOf = ({ points, barWidth }) => points.reduce((sum, { value }) => sum + value * barWidth, 0);

describe('the edge', () => {
  test.each([
    ['size=100&boundary=49&count=12000', [-1.91, 0.98, 0.08]],
    ['size=400&boundary=199&count=2500', [-1.82, 0.89, 0.18]],
    ['model=tower&size=200&alphas=1/4:3/4&chart=lower&boundary=449&count=2000', [-1.79, 0.88, 0.24]],
  ])('%s has its known moments, and would not with another scale', { tags: 'long' }, (query, known) => {
    const { estimates, plots, lawName } = chartOf(query);
    expect(lawName).toBe('Tracy–Widom GUE');
    expect(estimates.map((estimate, index) => agrees(estimate, known[index]))).toEqual([true, true, true]);
    expect(estimates.map(({ predicted }) => predicted.toFixed(3))).toEqual(['-1.771', '0.813', '0.224']);
    expect(areaOf(plots[0])).toBeCloseTo(1, 10);
    for (const wrong of [0.9, 1.1])
      expect(agrees({ value: estimates[0].value / wrong, error: estimates[0].error / wrong }, known[0])).toBe(false);
  });

  test.each([
    'model=growth&size=100&time=300&p=0.3',
    'model=growth&update=parallel&size=100&time=200&chart=lower',
    'size=150&a=0.7&q=1.005&chart=lower',
    'model=weighted&size=150&alphas=1/2:2&betas=1:3&spread=runs',
    'model=tower&size=300&alphas=1/5:5&boundary=59&height=200&chart=lower',
    'size=200&boundary=359',
  ])('%s is near the limit', (query) => {
    const { mean, variance } = estimatesOf(chartOf(`${query}&count=600`));
    expect(Math.abs(mean.value - mean.predicted)).toBeLessThan(0.25);
    expect(Math.abs(variance.value - variance.predicted)).toBeLessThan(0.3);
  });

  test('its bins hold whole sites, also where one bin has several', () => {
    const { plan, chart, rows } = measuredChart('model=growth&size=20&time=3000&count=200');
    const [{ points, barWidth }] = chart.plots;
    const sites = Math.round(barWidth * plan.upper.scaling.unit);
    expect(sites).toBeGreaterThan(1);
    expect(barWidth * plan.upper.scaling.unit).toBeCloseTo(sites, 10);
    for (const { place, value } of points)
      expect(value * barWidth * 200).toBeCloseTo(
        rows.filter(([, top]) => top >= place && top < place + sites).length,
        9,
      );
  });
});

describe('the turning point', () => {
  const squaredGaps = ({ plots }, stretch = 1) =>
    meanOf(
      plots.flatMap(({ points }) =>
        points
          .filter(({ predicted }) => predicted > 0.05)
          .map(({ value, error, predicted }) => ((value * stretch - predicted) / error) ** 2),
      ),
    );

  test('has the known means at J = 2,000, and the GUE densities', { tags: 'long' }, () => {
    const chart = chartOf('model=growth&size=3&time=2000&p=0.3&chart=levels&count=6000');
    expect(chart.estimates.map((estimate, index) => agrees(estimate, [0.01, 1.15, 1.93][index]))).toEqual([
      true,
      true,
      true,
    ]);
    expect(chart.estimates.map(({ predicted }) => predicted.toFixed(3))).toEqual(['0.000', '1.128', '1.904']);
    expect(chart.plots.map(areaOf)).toEqual([3, 2, 1].map((level) => expect.closeTo(level, 10)));
    expect(squaredGaps(chart)).toBeLessThan(1.5);
    expect(squaredGaps(chart, 1.1)).toBeGreaterThan(1.5);
  });

  test.each(['model=weighted&size=240&alphas=1&betas=1/4:4&spread=runs', 'size=240&q=1.002'])(
    'holds for %s too',
    (query) => {
      const chart = chartOf(`${query}&chart=levels&count=1500`);
      expect(chart.estimates.map((estimate) => agrees(estimate, estimate.predicted))).toEqual([true, true, true]);
    },
  );
});

test.each([
  { size: 200, a: 0.2 },
  { size: 200, a: 5 },
  { model: 'growth', size: 3, time: 100, p: 0.9 },
  { model: 'weighted', size: 60, alphas: 0.3, betas: '1/4:2' },
])('every scaled level of %j has mean 0', (settings) => {
  const { columns } = measure('levels', { ...settings, count: 4000, seed: 's' });
  for (const level of [1, 2, 3]) {
    const own = Array.from({ length: level }, (_, index) => columns[`x${level}_${index + 1}_scaled`]);
    const mean = own.flatMap((values) => [...values]).reduce((sum, x) => sum + x) / (4000 * level);
    // The mean of a level has the variance 1 / level.
    expect(Math.abs(mean) * Math.sqrt(4000 * level)).toBeLessThan(3.5);
  }
});

test('at size 200 and a = 0.2 the top particles have their exact means', () => {
  const { estimates } = chartOf('size=200&a=0.2&chart=levels&count=6000');
  expect(estimates.map((estimate, index) => agrees(estimate, [0, 1.139, 1.998][index], 0))).toEqual([true, true, true]);
});

test.each(['upper', 'levels', 'height', 'covariance'])('only at q = 1 does the %s chart promise the limit', (chart) => {
  const remarkAt = (q) => chartOf(`size=100&q=${q}&chart=${chart}&count=2`).remark;
  expect(remarkAt(1)).toContain('The limit comes slowly');
  expect(remarkAt(1.001)).toMatch(/^Nothing is fitted. At a fixed q other than 1 the limit is never reached/);
});

describe('the bulk', () => {
  test('two heights of the Tower have their known covariance', { tags: 'long' }, () => {
    const batch = { model: 'tower', size: 100, alphas: '1/2:2', count: 4000, seed: 's' };
    const [one, other] = [
      [149, -20],
      [179, -40],
    ].map(([boundary, height]) => measure('height', { ...batch, boundary, height }).columns.lines);
    const error = Math.sqrt((covarianceOf(one, one) * covarianceOf(other, other)) / 4000);
    expect(agrees({ value: covarianceOf(one, other), error }, 0.112, 0)).toBe(true);
    expect(agrees({ value: covarianceOf(one, other), error }, 0.112 * 2, 0)).toBe(false);
  });

  function expectBulkLaws(query, knownVariance?) {
    const { chart, chartNamed, plan } = measuredChart(`${query}&chart=height`);
    const { mean, variance } = estimatesOf(chart);
    expect(agrees(mean, mean.predicted)).toBe(true);
    expect(agrees(variance, variance.predicted)).toBe(true);
    if (knownVariance) expect(variance.predicted).toBeCloseTo(knownVariance, 2);

    const distant = chartNamed('covariance').plots.flatMap(({ points }, cut) =>
      points.filter(({ place }) => Math.abs(place - [plan.height, plan.boundary][cut]) > 3),
    );
    expect(distant.filter((point) => !agrees(point, point.predicted, 0.01))).toEqual([]);
    expect(distant.every((point) => agrees(point, 1.5 * point.predicted, 0.01))).toBe(false);

    const { estimates } = chartNamed('tiles');
    expect(estimates.filter((estimate) => !agrees(estimate, estimate.predicted, 0))).toEqual([]);
    expect(estimates.reduce((sum, { predicted }) => sum + predicted, 0)).toBeCloseTo(1, 5);
  }

  test('the diamond meets the Gaussian, the free field and the exact chances', () =>
    expectBulkLaws('size=200&boundary=199&height=0&count=4000', 0.387));

  test.each([
    'model=tower&size=60&alphas=1/2:2&count=8000',
    'model=growth&size=50&time=90&p=0.3&count=8000',
    'model=weighted&size=80&alphas=1/2:2&betas=1:3&spread=runs&count=8000',
  ])('%s meets them too', { tags: 'long' }, (query) => expectBulkLaws(query));
});

describe('the tip of a fjord', () => {
  const worstGap = ({ plots: [{ points }] }, stretch = 1) =>
    Math.max(
      ...points
        .filter(({ x }) => Math.abs(x) < 3.4)
        .map(({ value, predicted }) => Math.abs((value * stretch) / predicted - 1)),
    );

  test('at N = 700 the exact density is within 2% of Pearcey’s', () => {
    const chart = chartOf('model=tower&size=700&alphas=1/5:5&chart=fjord');
    expect(chart.plots[0].points.length).toBeGreaterThan(20);
    expect(worstGap(chart)).toBeLessThan(0.02);
    expect(worstGap(chart, 1.1)).toBeGreaterThan(0.02);
    expect(chart.samples).toBeUndefined();
  });

  test('a fjord that is full of particles has that density of empty sites', () => {
    const chart = chartOf('model=weighted&size=600&alphas=1&betas=1/5:5&chart=fjord');
    expect(chart.plots[0].quantity).toContain('empty sites');
    expect(worstGap(chart)).toBeLessThan(0.05);
  });

  test.each([
    ['model=tower&size=60&alphas=1:2.25', 'too few levels lie to the left'],
    ['model=weighted&size=60&alphas=1&betas=2/3:3/2', 'too few blocks lie to the right'],
  ])('the tip of %s is too near the end for the curve', (query, reason) => {
    const { plots, lawName, remark } = chartOf(`${query}&chart=fjord`);
    const [{ points, curves }] = plots;
    expect(Math.max(...points.map(({ x, value }) => Math.abs(value - pearceyDensity(x))))).toBeGreaterThan(0.3);
    expect([lawName, curves, remark]).toEqual([undefined, [], expect.stringContaining(reason)]);
    expect(points.filter(({ predicted }) => predicted !== undefined)).toEqual([]);
  });

  test('past the exact limit only the curve is left, and without a fjord nothing', () => {
    const chart = chartOf('model=tower&size=4000&alphas=1/5:5&chart=fjord');
    expect([chart.plots[0].points, chart.remark]).toEqual([[], expect.stringContaining('do not reach')]);
    expect(() => chartOf('chart=fjord')).toThrow('finds no tip of a fjord');
  });
});

test.each([
  ['model=weighted&size=30&chart=upper', 'no formula'],
  ['model=weighted&size=30&low=0&chart=levels', 'no formula'],
  ['model=weighted&size=30&weights=1:2;3:1&chart=covariance', 'no formula'],
  ['model=weighted&size=30&pattern=gamma&chart=upper', 'no formula'],
  ['model=weighted&size=60&law=uniform&environment=fresh&chart=upper', 'weights of its own'],
  ['model=weighted&size=60&law=uniform&environment=fresh&chart=levels', 'weights of its own'],
  ['model=weighted&size=60&law=uniform&environment=fresh&chart=height', 'weights of its own'],
  ['size=100&boundary=99', 'less than a site'],
  ['size=100&boundary=3', 'turning point'],
  ['size=100&boundary=198', 'turning point'],
  ['model=weighted&size=200&alphas=0.2:5&spread=runs&boundary=201', 'a run of weights begins'],
  ['model=weighted&size=200&alphas=0.2:5&spread=runs&boundary=203', 'a run of weights begins'],
  ['model=weighted&size=200&alphas=5:0.2&spread=runs&boundary=201&chart=lower', 'a run of weights begins'],
  ['model=tower&size=150&alphas=1/5:5&boundary=119&height=60&chart=lower', 'banks'],
  ['size=100&q=1.01&chart=levels', 'drift apart'],
  ['size=3&chart=levels', 'more steps'],
  ['size=100&chart=height&boundary=9&height=90', 'frozen'],
  ['size=100&chart=height&boundary=49&height=69', 'too near'],
])('%s shows its samples, and says why there is no curve', (query, reason) => {
  const { plots, lawName, remark, estimates } = chartOf(`${query}&count=20`);
  expect(remark).toMatch(new RegExp(`^No curve: .*${reason}`));
  expect(lawName).toBeUndefined();
  for (const { curves, points } of plots) expect([curves, points.length > 0]).toEqual([[], true]);
  expect([...estimates, ...plots[0].points].filter(({ predicted }) => predicted !== undefined)).toEqual([]);
});

describe('random layers', () => {
  const LAYERS = 'model=weighted&size=200&law=two-valued&low=0.2';

  test('have the limit laws in the fixed environment, and fluctuate more in the fresh one', { tags: 'long' }, () => {
    const [fixed, fresh] = ['fixed', 'fresh'].map((own) =>
      chartOf(`${LAYERS}&chart=height&count=400&environment=${own}`),
    );
    expect(fixed.subject).toContain('fixed environment');
    expect(fresh.subject).toContain('fresh environment');
    const { variance } = estimatesOf(fixed);
    expect(agrees(variance, variance.predicted, 0.03)).toBe(true);
    expect(estimatesOf(fresh).variance.value).toBeGreaterThan(3 * variance.value);
  });

  test('have no exact values in the fresh environment', () => {
    const { plots, remark } = chartOf(`${LAYERS}&environment=fresh&chart=tiles&count=20`);
    expect([plots[0].curves, remark]).toEqual([[], expect.stringContaining('weights of its own')]);
    for (const chart of ['law', 'fjord'])
      expect(() => chartOf(`model=weighted&size=2&environment=fresh&chart=${chart}`)).toThrow('weights of its own');
  });
});

test('the stated errors are the spread between batches', () => {
  const { rows } = measuredChart('size=24&boundary=11&count=24000');
  const batches = Array.from({ length: 60 }, (_, batch) => {
    const histogram = new Map();
    for (const [, site] of rows.slice(400 * batch, 400 * (batch + 1)))
      histogram.set(site, (histogram.get(site) ?? 0) + 1);
    return momentsOf(histogram);
  });
  for (const name of ['mean', 'variance', 'skewness']) {
    const values = batches.map((moments) => moments[name].value);
    const ratio = Math.sqrt(covarianceOf(values, values)) / meanOf(batches.map((moments) => moments[name].error));
    expect(Math.abs(ratio - 1), name).toBeLessThan(0.3);
  }
});

test('the description and the CSV hold the chart’s numbers', () => {
  const chart = chartOf('size=60&count=50');
  const { mean } = estimatesOf(chart);
  expect(describeChart(chart)).toContain(`50 samples, against Tracy–Widom GUE. Aztec, size 60, a = 1, q = 1.`);
  expect(describeChart(chart)).toContain(`${mean.value.toFixed(3)} ± ${mean.error.toFixed(3)}, against -1.771`);
  const [header, ...rows] = chartCsv(chart)
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  expect(header.join()).toBe('quantity,place,x,value,error,predicted,samples');
  const [{ place, x, value, error, predicted }] = chart.plots[0].points;
  expect(rows[0].slice(1).map(Number)).toEqual(
    [place, x, value, error, predicted, 50].map((own) => expect.closeTo(own, 5)),
  );
  expect(rows.at(-3).slice(0, 4)).toEqual(['"mean"', '', '', String(Number(mean.value.toFixed(6)))]);
});

test('any place of any small or extreme model gives a finite chart that can be written, or a refusal', {
  tags: 'long',
}, () => {
  const weight = fc.constantFrom(1, 1, 0.3, 4, 1e-200, 1e200);
  const model = fc.oneof(
    fc.record({ a: weight, q: fc.constantFrom(1, 1.05, 30) }),
    fc.record({
      model: fc.constant('tower'),
      alphas: fc.array(weight, { minLength: 1, maxLength: 4 }).map((all) => all.join(':')),
    }),
    fc.record({
      model: fc.constant('growth'),
      update: fc.constantFrom('sequential', 'parallel'),
      time: fc.integer({ min: 1, max: 30 }),
    }),
    fc.record({
      model: fc.constant('weighted'),
      betas: fc.tuple(weight, weight).map((all) => all.join(':')),
      spread: fc.constantFrom('cycle', 'runs'),
    }),
    fc.record({ model: fc.constant('weighted'), b: weight }),
    fc.record({
      model: fc.constant('weighted'),
      law: fc.constantFrom('uniform', 'two-valued'),
      low: fc.constantFrom(0, 1e-200, 0.3, 1),
      environment: fc.constantFrom('fixed', 'fresh'),
    }),
  );
  const place = fc.record({
    size: fc.integer({ min: 1, max: 16 }),
    chart: fc.constantFrom('upper', 'lower', 'levels', 'height', 'covariance', 'tiles', 'fjord'),
    boundary: fc.oneof(fc.constant('auto'), fc.integer({ min: 1, max: 12 })),
    height: fc.oneof(fc.constant('auto'), fc.integer({ min: -3, max: 5 })),
    count: fc.integer({ min: 1, max: 4 }),
  });
  let charts = 0;
  fc.assert(
    fc.property(model, place, (own, where) => {
      try {
        const chart = chartOf(String(new URLSearchParams({ ...own, ...where })));
        charts++;
        expect(JSON.stringify(chart)).not.toContain('null');
        expect(canWrite(describeChart(chart))).toBe(true);
      } catch (error) {
        if (!(error instanceof InfeasibleError)) throw error;
      }
    }),
    { seed: 15, numRuns: 1200 },
  );
  expect(charts).toBeGreaterThan(600);
});

test('every plot of every chart is drawn in a phone’s pane, and nothing leaves it', () => {
  const pane = { x: 0, y: 0, width: 344, height: 190 };
  for (const query of ['chart=upper', 'chart=levels', 'chart=levels&q=1.05', 'chart=covariance', 'chart=tiles']) {
    const chart = chartOf(`size=60&count=50&${query}`);
    const pen = new MergingPen();
    drawChartPane(pen, chart, { pane, pixelRatio: 1 }, styleOf(DEFAULTS, 'light'));
    expect(pen.labels.map(({ text }) => text)).toEqual(
      expect.arrayContaining(chart.plots.map(({ quantity }) => quantity)),
    );
    const isOutside = ({ x, baseline, size, text }) =>
      Math.abs(x - pane.width / 2) + textWidth(text, size) / 2 > pane.width / 2 || baseline > pane.height || size < 8;
    expect(pen.labels.filter(isOutside)).toEqual([]);
  }
});

test('a pane with room for either the title or the plot shows the plot', () => {
  const [chart, pen] = [chartOf('size=30&count=50'), new MergingPen()];
  const pane = { x: 0, y: 0, width: 166, height: 105 };
  drawChartPane(pen, chart, { pane, pixelRatio: 1 }, styleOf(DEFAULTS, 'light'));
  const texts = pen.labels.map(({ text }) => text);
  expect(texts).toContain(chart.plots[0].quantity);
  expect(texts.join()).not.toContain('upper edge');
});

test('TikZ gets only ASCII, also for a missing estimate', () => {
  const [pen, clip] = [new MergingPen(), { x: 0, y: 0, width: 600, height: 500 }];
  drawChartPane(
    pen,
    chartOf('size=40&chart=height&boundary=3&height=36&count=9'),
    { pane: clip, pixelRatio: 1 },
    styleOf(DEFAULTS, 'light'),
  );
  expect(pen.labels.map(({ text }) => text)).toContain('–');
  expect(toTikz({ ...clip, layers: [{ ...pen, clip }], link: '' })).toMatch(/^[\n -~]*$/);
});
