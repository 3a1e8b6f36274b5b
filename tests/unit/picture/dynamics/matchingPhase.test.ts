import { expect, test } from 'vitest';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { matchingPhase } from '../../../../src/picture/dynamics/matchingPhase.ts';
import { range } from '../../../reference/types.ts';

const runOf = (query) => readQuery(query).settings;

test('a pinned step of 6 phases rests whenever a live step of 9 does, and both end together', () => {
  const phases = range(0, 9).map((phase) => matchingPhase(phase, 1, runOf('model=growth&size=4'), runOf('size=4')));
  expect(phases).toEqual([0, 1, 1, 2, 3, 3, 4, 5, 5, 6]);
  expect(matchingPhase(2.25, 1, runOf('size=4'), runOf('model=growth&update=parallel'))).toBe(2.25);
});
