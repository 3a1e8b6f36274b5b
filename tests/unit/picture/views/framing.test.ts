/** What the camera of a growth run frames. */
import { expect, test } from 'vitest';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { modelOf } from '../../../../src/config/settings/schema.ts';
import { framedRange, rowSpreadOf } from '../../../../src/picture/scene/longRuns.ts';
import { range } from '../../../reference/types.ts';
import { sampleOf } from '../../../support/models.ts';
import { curveOf } from '../../math/theory/helpers/curves.ts';

const growthWith = (query) => modelOf(readQuery(`model=growth&${query}`).settings);

test.each([
  'size=100&p=0.01&time=2500',
  'size=100&p=0.01&time=2500&update=parallel',
  'size=100&time=100&update=continuous',
  'size=30&time=900&update=continuous',
  'size=20&time=30&update=continuous&start=1:1:1',
])('the frame of %s holds the curve, and little more', (query) => {
  const model = growthWith(query);
  const columns = model.blocks > 1 ? 2 * model.blocks : model.levelsPerBlock;
  const heights = curveOf(model).flatMap(([boundary, height]) => (boundary <= columns ? height : []));
  const [low, high] = framedRange(model, model.steps, sampleOf(model, 's'));
  const particles = sampleOf(model, 's').levels().flat();
  const [lowest, highest] = [Math.min(...heights, ...particles), Math.max(...heights, ...particles)];
  expect([low <= lowest, high >= highest]).toEqual([true, true]);
  expect((high - low) / (highest - lowest)).toBeLessThan(1.3);
});

test('a particle that strays from the rough region stays in the frame', () => {
  const model = growthWith('size=1&time=400&update=continuous');
  const narrow = { ...model, roughRange: () => [399, 401] };
  const strays = range(1, 9).filter((seed) => {
    const state = sampleOf(model, String(seed));
    const [[site]] = state.levels();
    const [low, high] = framedRange(narrow, 400, state);
    expect([low < site, site < high]).toEqual([true, true]);
    return site < 399 || site > 401;
  });
  expect(strays.length).toBeGreaterThan(4);
});

test('the rows of a long run keep the spacing in which saved links give their zooms', () => {
  // Twice the margin √(p(1 - p)t) (2√N + 2) + 4N + 4, over 2N + 2.
  expect(rowSpreadOf(growthWith('size=100&p=0.01&time=2500'))).toBeCloseTo(5.0836, 4);
});
