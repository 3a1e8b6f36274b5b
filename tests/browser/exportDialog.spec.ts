/** The export dialog saves the intended sample, and loses no typed text or running export. */

import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { COMMAND } from '../support/command.ts';
import { expect, test } from './fixtures.ts';

test('typed text stays with its sample, and is offered for the next one', async ({ app, page }) => {
  const savedSvg = async () => String((await app.download('Save SVG')).bytes);
  await app.open('size=4&seed=first&step=4&views=tiling');
  await app.openExport('SVG');
  await page.getByText('Edit the title, labels and caption').click();
  await app.field('Title').fill('Title of first');
  await app.field('Label for Tiling').fill('Label of first');
  await app.field('Caption text').fill('Caption of first');
  await app.press('Escape');
  await app.enter('seed', 'second');
  await app.settled();
  await app.openExport('SVG');
  expect(await savedSvg()).not.toContain('first');
  await expect(app.button('Save SVG')).toBeFocused();
  await app.button('Use them here').click();
  await expect(app.field('Caption text')).toHaveValue('Caption of first');
  expect((await savedSvg()).match(/\w+(?= of first<\/text>)/g)).toEqual(['Title', 'Label', 'Caption']);
});

test('after a table that leaves no tiling, nothing is exported', async ({ app, page }) => {
  await app.open('model=weighted&size=4&weights=1:2;3:4&seed=s&step=4');
  await app.drop('none.csv', Buffer.from('0,0\n1,1\n'));
  await app.settled('error');
  await app.openExport();
  for (const tab of ['Figure', 'Video', 'Save or open data']) {
    await app.choose(tab);
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('nothing to export');
    await expect(page.getByRole('dialog').getByRole('button', { name: /^Save/ })).toHaveCount(0);
  }
  await expect(page.getByLabel('Open a saved JSON')).toBeEnabled();
});

test('a video export survives a click outside the dialog, Escape, another tab and a dropped file @long', async ({
  app,
  page,
}) => {
  let release = () => {};
  const released = new Promise((done) => {
    release = done;
  });
  // The export cannot finish until its script has loaded.
  await page.route(/assets\/video-/, (route) => released.then(() => route.continue()));
  await app.open('size=2&seed=s&step=2&views=tiling');
  await app.openExport('Video', 'Frames (zip)');
  await page.getByLabel('Longer side, in pixels').fill('64');
  const saved = app.download('Save video');
  await expect(app.button('Cancel')).toBeVisible();
  await page.mouse.click(2, 2);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await app.choose('Save or open data');
  await expect(app.button('Save JSON')).toBeDisabled();
  await expect(app.button('Close')).toBeDisabled();
  await app.drop('table.csv', Buffer.from('1,2\n3,4\n'));
  await app.expectAddress({ model: 'weighted' });
  release();
  expect((await saved).name).toMatch(/^interlace_aztec_.*\.zip$/);
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Saved');
  await page.mouse.click(2, 2);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a comparison saves both charts, and each long table that its commands read @long', async ({ app }, testInfo) => {
  const tableWith = (offset) =>
    Array.from({ length: 24 }, (_, row) =>
      Array.from({ length: 24 }, (_, column) => (offset + ((row * 7 + column * column) % 11) / 8).toFixed(3)).join(':'),
    ).join(';');
  const common = 'model=weighted&size=10&a=2&seed=s&step=10&views=statistics&chart=upper&count=20';
  await app.open(`${common}&weights=${tableWith(0.125)}`);
  await app.chooseInMenu('More views', 'Pin to compare');
  await app.drop('other.csv', Buffer.from(tableWith(3.125).replaceAll(':', ',').replaceAll(';', '\n')));
  await app.settled();
  await app.openExport('Save or open data');
  const folder = testInfo.outputPath();
  mkdirSync(folder, { recursive: true });
  await expect(app.field('Command')).toHaveCount(2);
  const csv = String((await app.download('Save chart as CSV')).bytes);
  expect(new Set(csv.match(/\w+$/gm))).toEqual(new Set(['side', 'pinned', 'live']));
  for (const [index, [side, offset]] of [
    ['pinned', 0.125],
    ['live', 3.125],
  ].entries()) {
    const { name, bytes } = await app.download(`Save ${side} weights as CSV`);
    writeFileSync(resolve(folder, name), bytes);
    const [, ...words] = (await app.field('Command').nth(index).textContent()).split(' ');
    const outputOf = (args) =>
      spawnSync(process.execPath, [resolve(COMMAND), ...args], { cwd: folder, encoding: 'utf8' }).stdout;
    const inline = words.toSpliced(words.indexOf('--weights-file'), 2, '--weights', tableWith(offset));
    expect(outputOf(words).trimEnd().split('\n')).toHaveLength(21);
    expect(outputOf(words)).toBe(outputOf(inline));
  }
});

test('two clicks save all that is on screen, and the choices outlast another tab and the dialog', async ({
  app,
  page,
}) => {
  await app.open('size=4&step=4&seed=s');
  await app.openExport();
  expect((await app.download('Save PNG')).name).toMatch(/views\.png$/);
  await expect(page.getByRole('dialog').getByRole('checkbox')).toHaveCount(0);

  await app.choose('PDF', 'Lines', 'inches');
  await page.getByLabel('Width').fill('3');
  await app.unfold('More options');
  await page.getByRole('checkbox', { name: 'Legend' }).check();
  await app.choose('Video', 'WebM');
  await app.button('Close').click();
  await app.openExport();
  for (const name of ['PDF', 'Lines', 'inches']) await expect(page.getByRole('radio', { name })).toBeChecked();
  await expect(page.getByLabel('Width')).toHaveValue('3');
  await expect(page.getByRole('checkbox', { name: 'Legend' })).toBeChecked();

  // Each pane is offered only what would change it.
  const offered = page.locator('.more-options :is(.switch, legend)');
  await expect(offered).toHaveText(['Legend', 'Caption', 'Axes', 'Background', 'Area', 'Size']);
  await app.choose('Tiling');
  await expect(offered).toHaveText(['Legend', 'Caption', 'Background', 'Tile outlines', 'Area', 'Size']);
  await app.choose('Video');
  await expect(page.getByRole('radio', { name: 'WebM' })).toBeChecked();
});
