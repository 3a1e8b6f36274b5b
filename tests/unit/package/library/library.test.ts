import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { PART_TABLES } from '../../../../src/formats/data/csv.ts';
import { probabilities, sample } from '../../../../src/package/library/index.ts';
import { aztecTilings, thurstonHeights } from '../../../reference/aztec.ts';
import { tileChances } from '../../../reference/matchings.ts';
import { flagsOf, interlace } from '../../../support/command.ts';
import { recordsOf, sampleOf } from '../../../support/models.ts';
import { RELEASED_LINKS, released } from '../../../support/release.ts';
import { anyModel, anyProgress, stepAt } from '../../math/engine/helpers/arbitraries.ts';

const rowsOf = ({ kinds, kind, x, y }) => Array.from(kind, (index, at) => [kinds[index], x[at], y[at]]);

test.each(RELEASED_LINKS)('every part of a sample agrees with the released $file', ({ file, folder }) => {
  const saved = JSON.parse(released(file, folder));
  const browserOnly = ['speed', 'relief', 'chart', 'boundary', 'height', 'count'];
  const settings = Object.fromEntries(Object.entries(saved.settings).filter(([name]) => !browserOnly.includes(name)));
  const drawn = sample({ ...settings, step: saved.step });
  // The settings may have gained names since the release.
  expect(JSON.parse(JSON.stringify(drawn))).toEqual({ ...saved, settings: expect.objectContaining(settings) });
  expect(drawn).toMatchObject({ settings, step: saved.step });
  expect(drawn.levels).toEqual(saved.levels.map((heights) => Int32Array.from(heights)));
  expect(rowsOf(drawn.tiles)).toEqual(saved.tiles);
  for (const kind of drawn.tiles.kinds)
    expect(drawn.counts[kind]).toBe(saved.tiles.filter(([other]) => other === kind).length);
});

test('numbers, typed text and arrays give the same sample, and an undefined setting is left out', () => {
  const expected = JSON.stringify(sample({ model: 'tower', size: 4, alphas: [0.25, 1, 2], seed: 7 }));
  expect(JSON.stringify(sample({ model: 'Tower', size: '2²', alphas: '1/4:1:sqrt(4)', seed: '7', a: undefined }))).toBe(
    expected,
  );
});

test('without a seed each sample has a fresh one, which gives it again', () => {
  const [one, other] = [sample({ size: 9 }), sample({ size: 9 })];
  expect(one.settings.seed).not.toBe(other.settings.seed);
  expect(sample(one.settings).tiles).toEqual(one.tiles);
});

test.each([1, 2, 7, 33])('the heights of a diamond of size %i are Thurston’s, at every vertex', (size) => {
  const drawn = sample({ size, a: 0.8, seed: 'h' });
  const { x, y, height } = drawn.heights;
  const expected = thurstonHeights(size, rowsOf(drawn.tiles));
  expect(height).toHaveLength(expected.size);
  expect(new Map(Array.from(height, (value, at) => [`${x[at]},${y[at]}`, value]))).toEqual(expected);
});

test('in sequential growth the height counts a level’s particles at or above each site', () => {
  const { levels, heights } = sample({ model: 'growth', size: 5, time: 8, seed: 'h' });
  const onLevels = Array.from(heights.x, (level, at) => [level, heights.y[at], heights.height[at]]).filter(
    ([level, site]) => level > 0 && site >= -level,
  );
  expect(onLevels).toHaveLength(5 * 9 + 15);
  for (const [level, site, height] of onLevels) expect(height).toBe(levels[level - 1].filter((x) => x >= site).length);
});

test('an empty region has empty tables', () => {
  const { tiles, heights, levels } = sample({ size: 3, step: 0 });
  expect([tiles.kind.length, heights.height.length, levels.length]).toEqual([0, 0, 0]);
});

test('samples that are alive together do not disturb each other, nor does writing into a table', () => {
  const settings = { size: 40, a: 0.7, seed: 'first' };
  const expected = interlace('sample', ...flagsOf(settings)).stdout.trim();
  const first = sample(settings);
  const others = [sample({ size: 900, seed: 'grows the memory' }), sample({ ...settings, seed: 'second' })];
  first.tiles.x.fill(0);
  first.levels[3].fill(0);
  first.settings.size = 1;
  expect(JSON.stringify(first)).toBe(expected);
  expect(Object.values(others[0].counts).reduce((sum, count) => sum + count)).toBe(900 * 901);
});

test.each([{}, { views: 'tiling,lines', overlays: 'curve', turn: 45 }])('the SVG is the command’s: %j', (display) => {
  const settings = { size: 6, seed: 'v', ...display };
  expect(sample(settings).svg()).toBe(interlace('sample', '--format=svg', ...flagsOf(settings)).stdout);
});

test('the probabilities are those of the enumeration', () => {
  const table = probabilities({ size: 3, a: '2/3', q: 1.25 });
  const expected = tileChances(aztecTilings(3, new Fraction(2, 3), new Fraction(5, 4)));
  expect(table.probability).toHaveLength(expected.size);
  for (const [at, tile] of rowsOf(table).entries())
    expect(table.probability[at]).toBeCloseTo(expected.get(String(tile)), 13);
});

test.each([
  ['sample', { size: 0 }],
  ['sample', { size: '1,000' }],
  ['sample', { a: Number.NaN }],
  ['sample', { alpha: 2 }],
  ['sample', { size: 3, step: 4 }],
  ['probabilities', { model: 'growth', size: 1501 }],
])('%s refuses %j as the command does', (name, settings) => {
  const { stderr, status } = interlace(name, ...flagsOf(settings));
  expect(status).toBe(2);
  expect(() => ({ sample, probabilities })[name](settings)).toThrow(
    stderr.trim().replace('interlace: ', '').replaceAll('--', ''),
  );
});

test.each([
  [{ sise: 3 }, '"sise" is not a setting'],
  [{ speed: 3 }, '"speed" is not a setting'],
  [{ seed: null }, 'seed: must be a number or a text'],
  [{ size: [3] }, 'size: must be a number or a text'],
  [100, 'must be a plain object'],
  [new Map([['size', 3]]), 'must be a plain object'],
])('%j is refused', (settings, message) => expect(() => sample(settings)).toThrow(message));

test('a figure that cannot be drawn is refused by svg() alone', () => {
  expect(() => sample({ size: 700 }).svg()).toThrow('SVG holds up to 400,000 tiles');
  const drawn = sample({ size: 2, views: ['height'] });
  expect(() => drawn.svg()).toThrow('views: "height" has no vector form');
});

test('the byte writer matches string concatenation, for any model, step and seed', () => {
  const check = (model, progress, seed) => {
    const state = sampleOf(model, 'bytes', stepAt(model, progress));
    const expected = recordsOf(state).map((record) => `${record},"s${seed}"\n`);
    expect(String(Buffer.concat([...PART_TABLES.tiles.lines(`s${seed}`, state)])) === expected.join('')).toBe(true);
  };
  const seeds = fc.string({ unit: fc.constantFrom(...'aé♥😀'), maxLength: 199, size: 'max' });
  fc.assert(fc.property(anyModel(70), anyProgress, seeds, check), { seed: 6, numRuns: 60 });
});

test('svg works when detached from its sample, and no write to a sample changes what it saves', () => {
  const drawn = sample({ size: 5, seed: 's' });
  const saved = JSON.stringify(drawn);
  const { svg } = drawn;
  drawn.step = 2;
  drawn.settings.seed = 'other';
  drawn.levels[0][0]++;
  drawn.tiles.x.fill(0);
  expect(JSON.stringify(drawn)).toBe(saved);
  expect(svg()).toBe(sample({ size: 5, seed: 's' }).svg());
});
