import { expect, test } from 'vitest';
import type { State } from '../../../../src/math/engine/state.ts';
import { heightAt, maxHeight } from '../../../../src/math/theory/height.ts';
import { thurstonHeights } from '../../../reference/aztec.ts';
import { range } from '../../../reference/types.ts';
import { aztec, growth, recordsOf, sampleOf, tower } from '../../../support/models.ts';

/** The vertices of a boundary, from below its lowest site to above its highest. */
function verticesOf(state: State, boundary: number): { h: number; height: number }[] {
  const { layout } = state;
  return range(-layout.levelsLeft(boundary), layout.betasRight(boundary)).map((h) => ({
    h,
    height: heightAt(layout, boundary, h, state.linesAbove(boundary, h)[0]),
  }));
}

test.each([1, 2, 3, 8, 33])("on the diamond of size %i the height is Thurston's", (size) => {
  for (const seed of ['a', 'b', 'c']) {
    const state = sampleOf(aztec(size, 0.9), seed);
    const found = range(0, 2 * size).flatMap((t) =>
      verticesOf(state, t).map(({ h, height }) => [`${h + t - size},${h}`, height] as const),
    );
    // The outer corners of the north-west and south-east staircases lie on no boundary.
    const wanted = [...thurstonHeights(size, recordsOf(state))].filter(([vertex]) => {
      const [x, y] = vertex.split(',').map(Number);
      return Math.abs(x - y) <= size;
    });
    expect(Object.fromEntries(found)).toEqual(Object.fromEntries(wanted));
  }
});

test.for([
  { name: 'diamond', model: aztec(9) },
  { name: 'Tower', model: tower(5, [0.5, 2]) },
  { name: 'sequential chain', model: growth('sequential', 5, 12) },
  { name: 'parallel chain', model: growth('parallel', 5, 12) },
])('heights on the edge run from 0 to the greatest: $name', ({ model }) => {
  const state = sampleOf(model, 'edge');
  const edge = range(0, state.layout.columns).flatMap((t) => {
    const heights = verticesOf(state, t).map(({ height }) => height);
    return [heights[0], heights[heights.length - 1]];
  });
  expect([Math.min(...edge), Math.max(...edge)]).toEqual([0, maxHeight(state.layout)]);
});

test('off the diamond the height counts the lines above', () => {
  const state = sampleOf(tower(6, [0.5, 2]), 'lines');
  for (const t of range(0, state.layout.columns)) {
    for (const { h, height } of verticesOf(state, t)) {
      expect(height).toBe(state.particles(t).filter((particle) => particle >= h).length);
    }
  }
});
