import { expect, test } from 'vitest';
import { pinnedRunAt } from '../../../../src/config/settings/arrangement.ts';
import { readQuery, shortenedQuery, writeQuery } from '../../../../src/config/settings/link.ts';
import { lawKey, runKey } from '../../../../src/config/settings/schema.ts';
import { sampleText } from '../../../../src/picture/captions/names.ts';

const settingsOf = (query) => readQuery(query, 's').settings;
const manyCoins = (count) => Array.from({ length: count }, (_, index) => `9999:9000:${-8000 - index}:H`).join();

test('a link holds the coins in order, before the seed, and only if there are some', () => {
  const query = writeQuery(settingsOf('size=3&coins=2:2:−2:t, 2:1:0:H,1:1:-1:h'));
  expect(query).toBe('?model=aztec&size=3&a=1&q=1&coins=1:1:-1:H,2:1:0:H,2:2:-2:T&seed=s');
  expect(readQuery(query)).toMatchObject({
    problems: [],
    warnings: [],
    settings: { coins: { 2: { step: 2, level: 2, position: -2, isHeads: false } } },
  });
  for (const plain of ['size=3&coins=', 'model=polygon&coins=1:1:-1:H'])
    expect(writeQuery(settingsOf(plain))).not.toContain('coins');
  const longest = writeQuery(settingsOf(`coins=${manyCoins(200)}`));
  expect([longest.length > 3000, shortenedQuery(longest)]).toEqual([true, longest]);
});

test.each([
  ['1:1:-1', 'has a coin (no. 1) that does not have four parts'],
  ['1:1:-1:H,', 'has a coin (no. 2) that does not have four parts'],
  ['0:1:-1:H', 'has a coin (no. 1) whose step is out of range'],
  ['1:1.5:-1:H', 'has a coin (no. 1) whose level is not a whole number'],
  ['1:1:-1:H,2:1::T', 'has a coin (no. 2) whose position is empty'],
  ['1:1:-1:X', 'has a coin (no. 1) whose side is not a known choice'],
  ['1:1:-1:H,1:1:-1:T', 'names the coin 1:1:-1 twice'],
  [manyCoins(201), 'has 201 coins, which is too many'],
])('bad list %#: its message names the cause and what is allowed', (coins, cause) => {
  const { problems, settings } = readQuery(`coins=${coins}`);
  expect([problems.length, settings.coins]).toEqual([1, []]);
  expect(problems[0].message).toContain(`${cause}. Allowed: up to 200 coins`);
});

test('chosen coins change the run and its sentence, and not its law', () => {
  const [plain, chosen] = ['size=3', 'size=3&coins=2:1:0:H,3:1:0:T'].map(settingsOf);
  expect([lawKey(plain) === lawKey(chosen), runKey(plain) === runKey(chosen)]).toEqual([true, false]);
  expect(sampleText(settingsOf('size=3&coins=1:1:7:H,99:1:0:T'), 3)).toBe(sampleText(plain, 3));
  expect(sampleText(chosen, 1)).toBe(sampleText(plain, 1));
  expect(sampleText(chosen, 2)).toBe(
    'A run of the Aztec diamond of size 2, with a = 1 and q = 1. Chosen, and not left to chance: 1\u00a0coin.',
  );
  for (const model of ['tower', 'growth', 'weighted'])
    expect(sampleText(settingsOf(`model=${model}&coins=1:1:-1:H`), 3)).not.toContain('sample');
});

test('a pinned picture follows the clock only if its link says so, and waits at its own end', () => {
  const stepsOf = (query) => {
    const { settings, arrangement } = readQuery(query, 's');
    const { pin } = readQuery(writeQuery(settings, undefined, arrangement)).arrangement;
    return [2, 9].map((step) => pinnedRunAt(pin, step).step);
  };
  expect(stepsOf('size=9&pinned-size=5')).toEqual([5, 5]);
  expect(stepsOf('size=9&pinned-size=5&pinned-step=3&pinned-follows=no')).toEqual([3, 3]);
  expect(stepsOf('size=9&pinned-size=5&pinned-follows=yes')).toEqual([2, 5]);
  expect(readQuery('pinned-size=5&pinned-follows=maybe').warnings).toEqual([
    expect.stringContaining('pinned-follows: "maybe"'),
  ]);
});
