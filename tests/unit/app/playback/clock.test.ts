import { expect, test } from 'vitest';
import { playheadAfterPlaying } from '../../../../src/app/playback/clock.ts';
import { readQuery } from '../../../../src/config/settings/link.ts';

function stepAfter(seconds, query) {
  const { settings } = readQuery(query, 's');
  let playhead = { step: 0, phase: 0 };
  for (let frame = 0; frame < 60 * seconds; frame++) playhead = playheadAfterPlaying(settings, playhead, 1 / 60);
  return playhead.step;
}

test('at automatic speed a large polygon fills from the start, while a diamond and a tiny polygon start slowly', () => {
  expect(stepAfter(2, 'model=polygon&size=200')).toBeGreaterThan(399 / 5);
  expect(stepAfter(9, 'model=polygon&size=200')).toBe(399);
  expect([stepAfter(2, 'size=200'), stepAfter(2, 'model=polygon&size=2')]).toEqual([1, 0]);
});

test('a chosen speed holds for a polygon too', () => {
  expect(stepAfter(2.5, 'model=polygon&size=200&speed=1')).toBe(2);
});
