import { expect, test } from 'vitest';
import { clearChosenCoins } from '../../../../src/app/state/coinActions.ts';
import { pageQuery } from '../../../../src/app/state/pageQuery.ts';
import { changeSettings, chooseModel, openSettings } from '../../../../src/app/state/settingActions.ts';
import { statusOf, useApp } from '../../../../src/app/state/store.ts';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { readSavedFile } from '../../../../src/formats/data/read.ts';
import { COINS_AFTER_MODEL, IGNORED_COIN, released } from '../../../support/release.ts';

const now = () => useApp.getState();
const inAddress = (name) => new URLSearchParams(pageQuery(now())).get(name);

test('coins that a new size cannot toss, or that belong to another model, are set aside with a notice, and come back', () => {
  const coins = '1:1:-1:H,4:2:0:H';
  openSettings(readQuery(`size=4&coins=${coins}&step=4`));
  expect(now().problem).toBeUndefined();
  changeSettings({ size: 2 });
  expect([inAddress('coins'), now().notice]).toEqual([
    '1:1:-1:H',
    expect.stringMatching(/^1.chosen coin is set aside/),
  ]);
  changeSettings({ a: 2 });
  expect(now().notice).toBeUndefined();
  chooseModel('tower');
  expect([inAddress('coins'), now().notice]).toEqual([null, 'The chosen coins are kept for the Aztec model.']);
  chooseModel('aztec');
  // As when a table is opened.
  changeSettings({ model: 'weighted' });
  expect(inAddress('coins')).toBeNull();
  chooseModel('aztec');
  changeSettings({ size: 4 });
  expect(inAddress('coins')).toBe(coins);
});

test('clearing the coins clears those that were set aside', () => {
  openSettings(readQuery('size=2&coins=1:1:-1:H,4:2:0:H'));
  clearChosenCoins();
  changeSettings({ size: 4 });
  expect(inAddress('coins')).toBeNull();
});

test('a released link with coins that can never be tossed opens, and a warning names them', () => {
  openSettings(readQuery(COINS_AFTER_MODEL.link));
  const reason = '1:2:4:T can never be tossed, because step 1 moves no level above 1.';
  expect(now().problem.messages).toEqual([`coins: ${reason}`, `pinned-coins: ${reason}`]);
  expect([inAddress('coins'), inAddress('pinned-coins'), statusOf(now())]).toEqual([
    '1:1:-1:H',
    '1:1:-1:H',
    'computing',
  ]);
});

test('a warning names a coin on a polygon, and a coin that a file was drawn without', async () => {
  openSettings(readQuery('model=polygon&coins=1:1:-1:H'));
  expect(now().problem.messages).toEqual([expect.stringContaining('a polygon tosses no coins')]);
  openSettings(await readSavedFile(new Blob([released(IGNORED_COIN.file, IGNORED_COIN.folder)])));
  expect(now().problem.messages).toEqual([expect.stringContaining('drew its tiles without 1:1:-1:T')]);
});
