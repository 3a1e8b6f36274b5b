import { expect, test } from 'vitest';
import { readSavedFile } from '../../../../src/formats/data/read.ts';
import { measure, sample } from '../../../../src/package/library/index.ts';
import { flagsOf, interlace, sampleFor } from '../../../support/command.ts';

const COINS = '1:1:-1:H,2:1:0:T,2:2:-2:T';

test('the command, the library and a saved file all carry the chosen coins', async () => {
  const saved = sampleFor(`size=2&seed=any&coins=${COINS}`);
  expect([saved.settings.coins, saved.levels]).toEqual([COINS, [[0], [-2, 0]]]);
  expect(sample({ size: 2, seed: 'any', coins: COINS.split(',') }).toJSON()).toEqual(saved);
  expect((await readSavedFile(new Blob([JSON.stringify(saved)]))).settings.coins).toHaveLength(3);
  const edited = JSON.stringify(saved).replace('1:1:-1:H', '1:1:-1:T');
  await expect(readSavedFile(new Blob([edited]))).rejects.toThrow('not what its settings give');
});

test('measuring ignores them and says so, and a bad list names its flag', () => {
  const words = ['measure', 'levels', ...flagsOf('size=2&seed=s&count=20')];
  const chosen = interlace(...words, '--coins', COINS);
  expect([chosen.stdout, chosen.stderr.includes('ignore the chosen coins')]).toEqual([
    interlace(...words).stdout,
    true,
  ]);
  expect(measure('levels', { size: 2, coins: COINS }).settings).not.toHaveProperty('coins');
  expect(interlace('sample', '--coins', '1:1:H')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('--coins: "1:1:H" has a coin (no. 1)'),
  });
});

test('the statistics view is refused, with the views that can be drawn', () => {
  expect(() => sample({ size: 2, views: 'statistics' }).svg()).toThrow(
    'is drawn by the app alone. Allowed: tiling, particles, lines, unfold, intertwining, loops.',
  );
});

test.each([
  [{ size: 2, coins: '1:1:-1:H,3:1:0:T' }, '3:1:0:T can never be tossed, because the run ends at step 2.'],
  [{ size: 2, coins: '1:2:-2:H' }, '1:2:-2:H can never be tossed, because step 1 moves no level above 1.'],
  [
    { model: 'growth', size: 1, start: '1:3:1', coins: '1:2:0:H,1:2:1:H' },
    '1:2:0:H can never be tossed, because no particle of level 2 can stand at 0 just before step 1. The run also lacks 1:2:1:H.',
  ],
  [
    { model: 'polygon', size: 2, coins: '1:1:-1:H' },
    '1:1:-1:H can never be tossed, because a polygon tosses no coins.',
  ],
])('the command and the library refuse a coin of %j', (settings, message) => {
  expect(() => sample(settings)).toThrow(`coins: ${message}`);
  expect(interlace('sample', ...flagsOf(settings))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`--coins: ${message}`),
  });
});
