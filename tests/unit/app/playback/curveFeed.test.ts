import { expect, onTestFinished, test, vi } from 'vitest';
import { Feed } from '../../../../src/app/playback/feed.ts';
import { DEFAULTS } from '../../../../src/config/settings/schema.ts';
import { fakeWorkers } from '../../../support/fakeWorkers.ts';

/** Solved curves outlive a feed, so each test has tables of its own. */
function setUp() {
  const { newest } = fakeWorkers();
  const feed = new Feed({ arrived: vi.fn(), progress: vi.fn(), failure: vi.fn() });
  onTestFinished(() => feed.stop());
  function sample(weights, curves = 'welcome') {
    const settings = { ...DEFAULTS, model: 'weighted', pattern: 'table', size: 9, seed: 's', weights };
    feed.want({ settings, step: 9, probabilities: 'none', curves });
    newest('sample').answer();
  }
  function solve() {
    const curves = { frozen: [[0, 0]], gases: [] };
    newest('curve').reply({
      type: 'response',
      id: newest('curve').requests.at(-1).id,
      response: { buffers: [], curves },
    });
    return curves;
  }
  return { feed, sample, solve, solver: () => newest('curve') };
}

test('no sample waits for its curves, which are solved for once and only when wanted', () => {
  const { feed, sample, solve, solver } = setUp();
  sample('11:2;3:4', 'none');
  expect(solver()).toBeUndefined();
  sample('11:2;3:4');
  expect([feed.settled, feed.frame.lacksCurves, feed.frame.curves]).toEqual([true, true, undefined]);
  const curves = solve();
  sample('11:2;3:4');
  expect([feed.frame.lacksCurves, solver().requests.length]).toEqual([false, 1]);
  expect(feed.frame.curves).toBe(curves);
});

test('a video’s frame is not settled without its curves', () => {
  const { feed, sample, solve } = setUp();
  sample('12:2;3:4', 'needed');
  expect(feed.settled).toBe(false);
  solve();
  expect(feed.settled).toBe(true);
});

test('the last curves stand in while an entry changes, but not for a table of another shape', () => {
  const { feed, sample, solve } = setUp();
  sample('13:2;3:4');
  const first = solve();
  sample('14:2;3:4');
  expect(feed.frame.curves).toBe(first);
  expect(feed.frame.lacksCurves).toBe(true);
  sample('14:2:1;3:4:1');
  expect(feed.frame.curves).toBeUndefined();
  sample('14:0;3:4');
  expect([feed.frame.curves, feed.frame.lacksCurves]).toEqual([undefined, false]);
});
