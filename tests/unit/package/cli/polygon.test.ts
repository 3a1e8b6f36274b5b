/** Polygons and growth from a row in the command and the library. */
import { expect, test } from 'vitest';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { verifySample } from '../../../../src/formats/data/verify.ts';
import { measure, probabilities, sample } from '../../../../src/package/library/index.ts';
import { polygonTiles, rowSites } from '../../../reference/patterns.ts';
import { tilingKey } from '../../../reference/types.ts';
import { flagsOf, interlace, sampleFor } from '../../../support/command.ts';

const QUERY = 'model=polygon&size=2&row=2:3:1:1:2&q=0.9&seed=row';

test('a polygon’s JSON has every level, level 1 first, and the tiles of the polygon alone', () => {
  const { settings, step, levels, tiles } = sampleFor(QUERY);
  expect([settings, step]).toEqual([{ model: 'polygon', size: 2, row: '2:3:1:1:2', q: 0.9, seed: 'row' }, 9]);
  expect(levels.map(({ length }) => length)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(levels[9]).toEqual(rowSites([2, 3, 1, 1, 2], 2));
  expect(tilingKey(tiles)).toBe(tilingKey(polygonTiles(levels)));
  expect(sample({ ...settings, row: [2, 3, 1, 1, 2] }).toJSON()).toEqual(sampleFor(QUERY));
});

test.each([
  `${QUERY}&step=0`,
  `${QUERY}&step=4`,
  QUERY,
  'model=polygon&row=1&size=1&seed=one',
  'model=growth&start=1:2:1&size=3&update=parallel&seed=s&step=2',
])('the JSON of %s opens again', (query) => {
  const saved = sampleFor(query);
  expect(() => verifySample(readQuery(query).settings, saved.step, saved.tiles, saved.levels)).not.toThrow();
  expect(sample({ ...saved.settings, step: saved.step }).toJSON()).toEqual(saved);
});

test('a hexagon’s SVG and summary have its three kinds of lozenge', () => {
  const hexagon = ['sample', '--model=polygon', '--size=5', '--seed=s'];
  expect(JSON.parse(interlace(...hexagon, '--format=summary').stdout).counts).toEqual({ red: 25, blue: 25, black: 25 });
  const svg = interlace(...hexagon, '--format=svg').stdout;
  for (const colour of ['#d9382f', '#2f5fc9', '#ebe3d0']) expect(svg).toContain(colour);
  expect(svg).not.toContain('NaN');
});

test('exact chances and measurements need q = 1 and a whole polygon, and say so', () => {
  const { probability } = probabilities({ model: 'polygon', size: 3 });
  expect(probability.reduce((sum, chance) => sum + chance)).toBeCloseTo(27, 11);
  const refused = interlace('probabilities', ...flagsOf(QUERY));
  expect([refused.status, refused.stdout]).toEqual([2, '']);
  expect(refused.stderr).toContain('--q: For a polygon, exact values are built in only for q = 1.');

  const hexagon = { model: 'polygon', size: 40, seed: 's' };
  expect(measure('levels', hexagon).columns.x1_1[0]).toBe(sample(hexagon).levels[0][0]);
  expect(measure('edge', { ...hexagon, boundary: 40 }).notes).toEqual([]);
  expect(measure('edge', { ...hexagon, boundary: 40, q: 0.99 }).notes[0]).toContain('no formula for the limit');
  expect(() => measure('levels', { ...hexagon, step: 3 })).toThrow('measured when it is whole, at step 79');
});
