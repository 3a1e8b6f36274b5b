import { expect, test } from 'vitest';
import { matchingPhase } from '../../../../src/picture/dynamics/matchingPhase.ts';
import { range } from '../../../reference/types.ts';
import { aztec, growth } from '../../../support/models.ts';

test('a pinned step of 6 phases rests whenever a live step of 9 does, and both end together', () => {
  const phases = range(0, 9).map((phase) => matchingPhase(phase, growth('sequential', 4, 5), aztec(4)));
  expect(phases).toEqual([0, 1, 1, 2, 3, 3, 4, 5, 5, 6]);
  expect(matchingPhase(2.25, aztec(4), growth('parallel', 2, 5))).toBe(2.25);
});
