/** What the page exports, against what the command writes. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, flagsOf, interlace } from '../support/command.ts';
import { expect, longUnless, test } from './fixtures.ts';

/** The page's link has the site's address, and all the views on the screen. */
const withoutLink = (svg) => String(svg).replace(/<desc>.*?<\/desc>/, '');

/** Runs the command that the dialog offers in a shell, and returns its file. */
async function offeredFigure(app, files = {}) {
  const folder = test.info().outputPath();
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  await app.page.getByText('Draw this figure from a script').click();
  const line = (await app.field('Command').textContent()).replace('interlace', `"${process.execPath}" "${COMMAND}"`);
  expect(spawnSync('sh', ['-c', line], { cwd: folder, encoding: 'utf8' }).status).toBe(0);
  return readFileSync(join(folder, 'figure.svg'));
}

test.skip(process.platform === 'win32', 'These tests need sh.');

for (const [index, query] of [
  'size=4&seed=8mhbqptb&step=3&phase=4&views=tiling,particles&pinned-model=tower&pinned-size=4&pinned-seed=t&pinned-follows=yes',
  'model=polygon&size=6&seed=s&step=11&overlays=curve&palette=grey',
  'size=5&seed=s&step=5&views=tiling,unfold,loops&unfold=2.5&loops=3',
  'model=growth&size=3&p=0.3&seed=s&step=3&views=tiling,intertwining',
  'model=weighted&pattern=random&size=3&seed=s&step=2&phase=4&views=tiling,lines',
].entries()) {
  test(`--from draws the page’s own figure of ${query}${longUnless(index === 0)}`, async ({ app, page }) => {
    await app.open(query);
    await app.openExport('SVG', 'All');
    await app.unfold('More options');
    await page.getByRole('checkbox', { name: 'Legend' }).check();
    const { bytes } = await app.download('Save SVG');
    const { stdout } = interlace('sample', '--from', page.url(), '--format=svg', '--width=12cm', '--legend=yes');
    expect(withoutLink(stdout)).toBe(withoutLink(bytes));
  });
}

test('the offered command draws the zoom, the comparison, the width and the typed words', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open('size=30&a=2&seed=s&step=30&views=tiling,lines&pinned-a=1&zoom=tiling:3:12:18&linked=yes');
  await app.openExport('SVG', 'All', 'inches', 'Transparent');
  await page.getByRole('checkbox', { name: 'Panel letters' }).check();
  await page.getByText('Edit the title, labels and caption').click();
  await app.field('Title').fill('It’s $(echo no) "α" & \'β\'');
  await app.field('Label for Lines, pinned').fill('');
  await app.field('Caption text').fill('--two\nlines');
  const { bytes } = await app.download('Save SVG');
  expect(withoutLink(await offeredFigure(app))).toBe(withoutLink(bytes));
});

test('a seed that a shell could run is passed through a PNG @long', async ({ app }) => {
  await app.open(`size=4&step=4&seed=${encodeURIComponent('$(x)')}&zoom=tiling:0:0:4`);
  await app.openExport('Screen size', 'Whole region');
  const png = await app.download('Save PNG');
  await app.choose('SVG');
  const { bytes } = await app.download('Save SVG');
  expect(withoutLink(await offeredFigure(app, { 'figure.png': png.bytes }))).toBe(withoutLink(bytes));
  await expect(app.field('Command')).not.toContainText('$');
});

test('the page saves the heights and the curve that the command writes, and takes a partition', async ({ app }) => {
  const query = 'model=polygon&size=3&seed=s';
  await app.open(`${query}&step=last`);
  await app.openExport('Save or open data');
  const heights = await app.download('Save heights as CSV');
  expect(String(heights.bytes)).toBe(interlace('sample', ...flagsOf(query), '--format=csv', '--parts=heights').stdout);
  const [header, ...rows] = String((await app.download('Save the curve as CSV')).bytes)
    .trimEnd()
    .split('\n');
  const [curve] = JSON.parse(interlace('theory', ...flagsOf(query)).stdout).curves;
  expect([header, rows.map((row) => row.split(',').map(Number))]).toEqual([
    'curve,boundary,site',
    curve.map((point) => [1, ...point.map((value) => expect.closeTo(value, 5))]),
  ]);
  await app.press('Escape');
  await app.enter('row', '[4,2,0]');
  await app.expectAddress({ row: '1:2:1:2:1', size: '1' });
});
