import { describe, expect, test } from 'vitest';
import { measure, probabilities, sample, theory } from '../../../../src/package/library/index.ts';
import { patternsUnder } from '../../../reference/patterns.ts';
import { range } from '../../../reference/types.ts';
import { interlace } from '../../../support/command.ts';

const settingsOf = (query) => Object.fromEntries(new URLSearchParams(query));

/** MacMahon's formula. */
function boxedPlanePartitions(a, b, c) {
  const pairs = range(1, a).flatMap((i) => range(1, b).map((j) => BigInt(i + j - 1)));
  return (
    pairs.reduce((product, sum) => product * (sum + BigInt(c)), 1n) / pairs.reduce((product, sum) => product * sum, 1n)
  );
}

test.each([
  ['size=200&a=3', 2n ** 20_100n],
  ['size=9&step=4', 1024n],
  ['size=9&step=0', 1n],
  ['model=tower&size=5', 4n ** 15n],
  ['model=polygon&row=30:41:17&size=1&q=0.9', boxedPlanePartitions(30, 41, 17)],
  // Symmetric plane partitions in a box of 3 × 3 × 2 (OEIS A102539).
  ['model=growth&size=3&time=2', 35n],
  ['model=growth&size=4&time=3&update=parallel', 64n],
  ['model=growth&start=1:1:1&size=2&time=2&update=parallel', 20n * 8n],
  ['model=weighted&pattern=random&size=6', 2n ** 21n],
  ['model=weighted&weights=2:0;3:1&size=5', 1n],
  // OEIS A004003.
  ['model=region&shape=rectangle&size=8&a=2', 12_988_816n],
  ['model=region&shape=rectangle&size=12', 53_060_477_521_960_000n],
  ['model=region&shape=holey-hexagon&hole=0&size=4', boxedPlanePartitions(4, 4, 4)],
  ['model=region&region=111;101;111', 2n],
])('%s has its number of tilings', (query, count) => {
  expect(theory(settingsOf(query)).tilings).toBe(String(count));
});

test('what is not built in, or would take too long, is null', () => {
  expect(theory({ size: 2000 })).toMatchObject({
    tilings: null,
    logTilings: expect.closeTo(1000 * 2001 * Math.LN2, 5),
  });
  expect(theory({ model: 'growth', update: 'parallel', size: 3, time: 9 })).toMatchObject({
    tilings: null,
    logTilings: null,
  });
  expect(theory({ model: 'region', shape: 'rectangle', size: 70 })).toMatchObject({ tilings: null, curves: null });
  expect(theory({ model: 'weighted', weights: '1:2:3', size: 600, step: 599 })).toMatchObject({
    logZ: null,
    expectedCounts: null,
  });
});

test('the diamond has Z = (1 + a²)^(N(N+1)/2), its mean counts, and the arctic ellipse', () => {
  const [size, a] = [50, 0.5];
  const { logZ, expectedCounts, curves } = theory({ size, a });
  const [pairs, p] = [(size * (size + 1)) / 2, a ** 2 / (1 + a ** 2)];
  expect(logZ).toBeCloseTo(pairs * Math.log(1 + a ** 2), 9);
  expect(expectedCounts).toEqual({ N: 1020, S: 1020, E: p * pairs, W: p * pairs });
  expect(curves).toHaveLength(1);
  expect(curves[0][0]).toEqual(curves[0].at(-1));
  for (const [x, y] of curves[0]) expect(x ** 2 / (1 - p) + y ** 2 / p).toBeCloseTo(size ** 2, 2);
});

test('the hexagon’s curve is its inscribed circle, and the two-periodic diamond has a second curve', () => {
  const [circle] = theory({ model: 'polygon', size: 40 }).curves;
  expect(circle.length).toBeGreaterThan(100);
  for (const [boundary, height] of circle) {
    const across = boundary - 40;
    expect(Math.hypot((Math.sqrt(3) / 2) * across, height + across / 2)).toBeCloseTo(20 * Math.sqrt(3), 2);
  }
  expect(theory({ model: 'weighted', b: 0.5, size: 20 }).curves).toHaveLength(2);
});

test.each([
  'size=7&q=1.2&step=5',
  'model=tower&size=5&alphas=1:2:3',
  'model=growth&size=4&time=7&p=0.3',
  'model=growth&size=2&start=1:2:1&time=3&update=parallel',
  'model=polygon&row=2:1:1:3:2&size=2',
  'model=polygon&size=4&step=3',
  'model=weighted&pattern=random&size=6',
  'model=region&shape=ring&size=9&a=2',
])('the expected counts of %s are the sums of the exact chances', (query) => {
  const { kinds, kind, probability } = probabilities(settingsOf(query));
  const sumOf = (index) => probability.reduce((sum, chance, at) => sum + (kind[at] === index ? chance : 0), 0);
  expect(theory(settingsOf(query)).expectedCounts).toEqual(
    Object.fromEntries(kinds.map((name, index) => [name, expect.closeTo(sumOf(index), 9)])),
  );
});

test('with a fresh environment, the command writes each seed’s log Z', () => {
  const settings = { model: 'weighted', pattern: 'random', environment: 'fresh', size: 1 };
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const lines = interlace('theory', ...flags, '--seed=s', '--count=3', '--jobs=2')
    .stdout.trimEnd()
    .split('\n');
  for (const [index, seed] of ['s', 's/2', 's/3'].entries()) {
    expect(JSON.parse(lines[index])).toEqual(theory({ ...settings, seed }));
    const [[one, two], [three, four]] = interlace('weights', ...flags, `--seed=${seed}`)
      .stdout.trimEnd()
      .split('\n')
      .map((row) => row.split(','));
    expect(JSON.parse(lines[index]).logZ).toBeCloseTo(Math.log(one * four + two * three), 12);
  }
  expect(interlace('theory', '--count=2')).toMatchObject({ status: 2, stderr: expect.stringContaining('fresh') });
});

describe('a partition', () => {
  test.each([[[4, 2, 1, 0]], [[3, 3, 0]], [[2, 2, 1, 1, 0]]])('%j is the top row', (partition) => {
    const sites = partition.map((part, index) => part - index - 1).reverse();
    expect([...sample({ partition }).levels.at(-1)]).toEqual(sites);
    expect([...sample({ model: 'growth', partition, step: 0 }).levels.at(-1)]).toEqual(sites);
    expect(theory({ partition }).tilings).toBe(String(patternsUnder(sites).length));
  });

  test('has many spellings, and a list of runs is still runs', () => {
    const rowOf = (settings) => {
      const { row, size } = theory({ model: 'polygon', ...settings }).settings;
      return `${row} × ${size}`;
    };
    for (const partition of ['3,3,0', '[3, 3, 0]', '(3^2,0)', '3 3 0', '5:5:2'])
      expect(rowOf({ partition })).toBe('1:3:2 × 1');
    expect([rowOf({ row: '[3,3,0]' }), rowOf({ row: '[3,3,0]', size: 4 }), rowOf({ row: [4, 2, 1] })]).toEqual([
      '1:3:2 × 1',
      '1:3:2 × 4',
      '4:2:1 × 200',
    ]);
  });

  test.each([
    ['1,2', 'has parts that increase'],
    ['2.5,1', 'not a whole number'],
    ['', 'is not a partition'],
    ['9,8,7,6,5,4,3,2,1', 'more than 8 different parts'],
  ])('%j is refused', (partition, message) => {
    expect(() => sample({ partition })).toThrow(message);
  });
});

describe('several places', () => {
  const BATCH = { size: 30, seed: 's', count: 5 };

  test.each([
    ['edge', [9, 29, 49], undefined, ['9', '29', '49']],
    ['height', [9, 29], [3, -4], ['9_3', '29_m4']],
    ['difference', 29, [0, 1, -4], ['29_0', '29_1', '29_m4']],
  ])('give the %s that each place gives alone', (quantity, boundary, height, suffixes) => {
    const alone = suffixes.flatMap((suffix) => {
      const [own, site] = suffix.replace('m', '-').split('_');
      return Object.entries(measure(quantity, { ...BATCH, boundary: own, height: site }).columns).map(
        ([name, values]) => [`${name}_${suffix}`, values],
      );
    });
    const together = measure(quantity, { ...BATCH, boundary, height });
    expect(Object.entries(together.columns)).toEqual(alone);
    const flags = Object.entries({ ...BATCH, boundary, height }).flatMap(([name, value]) =>
      value ? `--${name}=${[value].flat().join(':')}` : [],
    );
    expect(interlace('measure', quantity, ...flags).stdout).toBe(together.csv());
  });

  test.each([
    [{ boundary: [3, 5], height: [0, 1, 2] }, 'height: has 3 values, and boundary has 2'],
    [{ boundary: [3, 3], height: 0 }, 'place no. 2 repeats'],
    [{ boundary: [3, 99], height: 0 }, 'boundary: "99" is out of range'],
    [{ boundary: '3:x', height: 0 }, 'has a value (no. 2)'],
  ])('%j is refused', (place, message) => {
    expect(() => measure('height', { ...BATCH, ...place })).toThrow(message);
  });
});
