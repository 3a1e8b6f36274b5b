import { readFileSync } from 'node:fs';
import { sampleFor } from '../support/command.ts';
import { boxOf, distance, pixel } from '../support/images.ts';
import { expect, longUnless, test } from './fixtures.ts';
import { PAPER } from './knownPictures.ts';
import { violations } from './violations.ts';

const TABLE = 'model=weighted&size=4&seed=w&step=4&views=tiling&weights=1:2;3:4';

const paste = (target, text) =>
  target.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);

/** The mean brightness around a point of the diamond |x| + |y| ≤ 1, which the picture must show whole. */
function brightnessAt(image, x, y) {
  const reach = 0.46 * Math.min(image.width, image.height);
  let total = 0;
  for (let at = 0; at < 400; at++) {
    const [red, green, blue] = pixel(
      image,
      image.width / 2 + reach * x - 10 + (at % 20),
      image.height / 2 - reach * y - 10 + Math.floor(at / 20),
    );
    total += (red + green + blue) / 1200;
  }
  return total;
}

for (const size of [120, 1000]) {
  test(`at size ${size} the gas is paler than the rough region, unless shades are off${longUnless(size === 120)}`, async ({
    app,
    page,
  }) => {
    await app.open(`model=weighted&size=${size}&step=${size}&seed=gas&views=tiling`);
    const contrast = async () => {
      const image = await app.picture('tiling');
      const rough = [
        [0.55, 0],
        [-0.55, 0],
        [0, 0.55],
        [0, -0.55],
      ].map(([x, y]) => brightnessAt(image, x, y));
      return brightnessAt(image, 0, 0) - rough.reduce((one, other) => one + other) / 4;
    };
    expect(await contrast()).toBeGreaterThan(35);
    await page.getByLabel('Shades of the period').uncheck();
    await app.settled();
    expect(Math.abs(await contrast())).toBeLessThan(10);
  });
}

test('each pattern has its controls, and the address gives its picture back @long', async ({ app, page }) => {
  await app.open('size=40&step=40&seed=w&overlays=curve');
  await app.chooseModelInMenu('Weighted');
  for (const [pattern, name, text, isCurveKnown] of [
    ['Two-periodic', 'b', '0.3', true],
    ['Layers', 'betas', '0.5:3', true],
    ['Random', 'disorder', 'é &', false],
    ['Table', 'weights', '1:2;3:0.5', true],
  ]) {
    await app.choose(pattern);
    await app.enter(name, text);
    await app.settled();
    await app.expectAddress({ pattern: pattern.toLowerCase(), [name]: text });
    await expect(page.locator('.panel').getByText('Interlace cannot draw the curve')).toHaveCount(isCurveKnown ? 0 : 1);
    expect(await app.freshPictures()).toBe(await app.pictures());
  }
});

test('the editor changes a cell, keeps a bad one with its place, and takes pasted cells', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open(TABLE);
  await app.button('Edit the 2 × 2 table').click();
  await app.enter('Row 1, column 2', '1/3');
  await expect(app.field('Row 2, column 2')).toBeFocused();
  await app.button('More columns').click();
  await app.expectAddress({ weights: '1:1/3:1;3:4:1' });
  for (const name of ['Fewer rows', 'More rows', 'Copy for a spreadsheet']) await app.button(name).click();
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^1\t0.3+\t1\r?\n3\t4\t1$/);
  await app.enter('Row 2, column 1', '-1');
  await expect(page.getByRole('alert')).toContainText('Row 2, column 1: "-1" is negative');
  await expect(page.getByRole('img', { name: 'The dominoes of row 2, column 1' })).toBeVisible();
  expect(await violations(page)).toEqual([]);

  await paste(app.field('Row 1, column 1'), '5\t0,5\r\n6\t7\r\n');
  await app.expectAddress({ weights: '5:0.5;6:7' });
  await expect(page.getByRole('alert')).toHaveCount(0);
  await paste(app.field('Row 1, column 1'), '5\t1\n6');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('row 2, column 2');
  await app.expectAddress({ weights: '5:0.5;6:7' });
});

test('changes to the table are undone and redone, also after the editor was closed', async ({ app, page }) => {
  await app.open(TABLE);
  await app.button('Edit the 2 × 2 table').click();
  await expect(app.button('Undo')).toBeDisabled();
  await app.enter('Row 1, column 2', '7');
  await app.button('Fewer rows').click();
  await app.expectAddress({ weights: '1:7' });
  await app.press('Escape');
  await app.button('Edit the 1 × 2 table').click();
  await app.button('Undo').click();
  await expect(app.field('Row 2, column 1')).toHaveValue('3');
  await app.enter('Row 1, column 1', 'abc');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.field('Row 1, column 1')).toHaveValue('1');
  await expect(app.field('Row 1, column 2')).toHaveValue('7');
  // Once a cell is back at its committed value, Undo applies to the table.
  await app.field('Row 2, column 1').fill('abc');
  await app.field('Row 2, column 1').fill('3');
  await page.keyboard.press('ControlOrMeta+z');
  await app.expectAddress({ weights: '1:2;3:4' });
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await app.expectAddress({ weights: '1:7;3:4' });
  await app.enter('Row 2, column 2', '9');
  await expect(app.button('Redo')).toBeDisabled();

  await app.press('Escape');
  await app.enter('weights', '5:5;5:6');
  await paste(app.main, '8\t8\n8\t6');
  await app.expectAddress({ weights: '8:8;8:6' });
  await app.button('Edit the 2 × 2 table').click();
  for (const weights of ['5:5;5:6', '1:7;3:9']) {
    await app.button('Undo').click();
    await app.expectAddress({ weights });
  }
});

test('a link that lacks its table shows no picture until weights are supplied', async ({ app, page }) => {
  await app.open('model=weighted&size=9&step=9&seed=w&views=tiling&weights=in-file', 'error');
  await expect(page.getByRole('alert')).toContainText('This link lacks its table.');
  const image = await app.picture('tiling');
  expect(boxOf(image, (colour) => distance(colour, PAPER.yellow) < 60).left).toBe(Infinity);
  await app.expectAddress({ weights: 'in-file' });
  await app.button('Use the default table').click();
  await app.settled();
  expect(await app.pictures()).toBe(
    await app.freshPictures('?model=weighted&size=9&step=9&seed=w&views=tiling&pattern=table'),
  );
});

test('drawn weights are shown, and saved as a table that gives the same sample', async ({ app, page }) => {
  await app.open('model=weighted&size=20&step=20&seed=w&views=tiling');
  await app.choose('Random', 'Gamma', 'Fresh for each seed');
  await app.expectAddress({ pattern: 'gamma', shapes: '0.2:0.25', environment: 'fresh' });
  await expect(app.field('disorder')).toHaveCount(0);
  await app.button('See the weights').click();
  await expect(page.getByRole('img', { name: /^The weights of the (North|East)/ })).toHaveCount(2);
  expect(await violations(page)).toEqual([]);
  const { name, bytes } = await app.download('Save as CSV');
  await app.press('Escape');
  await app.drop(name, bytes);
  await app.expectAddress({ pattern: 'table' });
  await app.settled();
  await app.openExport('Save or open data');
  expect(JSON.parse((await app.download('Save JSON')).bytes).tiles).toEqual(
    sampleFor('model=weighted&size=20&seed=w&pattern=gamma&environment=fresh').tiles,
  );
});

test('a table may be dropped or pasted on any model, and other text is left alone', async ({ app, page }) => {
  await app.open('model=tower&size=5&step=5&seed=w');
  await paste(app.main, 'Dear all,\nsee below');
  await paste(app.field('seed'), '1\t2\n3\t4');
  await app.drop('bad.csv', Buffer.from('1,2\n3,-4'));
  await expect(page.getByRole('alert')).toContainText('"-4" in row 2, column 2');
  await app.expectAddress({ model: 'tower' });
  await app.drop('good.csv', Buffer.from('\ufeffTitle\r\n1;0,5\r\n2;3\r\n', 'utf16le'));
  await app.expectAddress({ model: 'weighted', pattern: 'table', weights: '1:0.5;2:3', seed: 'w' });
  await paste(app.main, '1\t2\n3\t4');
  await app.expectAddress({ weights: '1:2;3:4' });
});

test('the page reads workbooks, arrays and printed matrices, and says what it left out', async ({ app, page }) => {
  await app.open(TABLE);
  const drop = (name) => app.drop(name, readFileSync(`tests/fixtures/tables/read/${name}`));
  await drop('pandas.xlsx');
  await expect(page.locator('.status-line')).toContainText(
    'Opened pandas.xlsx: 2 × 2 weights. Left out: the header and the row names.',
  );
  await app.expectAddress({ weights: '0.25:7;5:0.75' });
  await paste(app.main, 'Matrix([[1/2, 7], [5, 3/4]])');
  await app.expectAddress({ weights: '0.5:7;5:0.75' });
  await drop('numpy-fortran-order.npy');
  await app.expectAddress({ weights: '0.25:7;5:0.75' });

  await app.button('Edit the 2 × 2 table').click();
  await paste(app.field('Row 1, column 1'), 'Run 3\n6,1\n2,3\n4,5');
  await expect(page.getByRole('dialog')).toContainText('3 × 2 weights. Left out: the title.');
});

test('an ambiguous table is not taken until its cells are chosen, and they can be chosen again', async ({
  app,
  page,
}) => {
  await app.open(TABLE);
  const cell = (text) => page.getByRole('cell', { name: text, exact: true });
  await app.drop('w.csv', Buffer.from('1,2,3\n0.25,7,1.5\n5,0.75,8'));
  await expect(page.getByRole('dialog')).toContainText('w.csv starts with the row 1, 2, 3');
  await expect(page.locator('td.marked')).toHaveText(['0.25', '7', '1.5', '5', '0.75', '8']);
  expect(await violations(page)).toEqual([]);
  await app.button('As they stand').click();
  await expect(app.field('Cells')).toHaveValue('A1:C3');
  await app.expectAddress({ weights: '1:2;3:4' });
  await cell('8').click();
  await cell('7').click();
  await app.button('Use these 2 × 2 weights').click();
  await app.expectAddress({ weights: '7:1.5;0.75:8' });

  await app.button('Edit the 2 × 2 table').click();
  await app.button('Choose other cells of w.csv').click();
  await expect(app.field('Cells')).toHaveValue('B2:C3');
  await cell('1').dragTo(cell('7'));
  await expect(app.field('Cells')).toHaveValue('A1:B2');
  await app.field('Cells').fill('A2:D2');
  await expect(page.getByRole('alert')).toContainText('an empty cell in row 2, column 4');
  await expect(app.button('Use these weights')).toBeDisabled();
  await app.enter('Cells', 'a2:b3');
  await expect(app.field('Row 1, column 1')).toHaveValue('0.25');
});

test('the dialog of cells opens scrolled to a bad cell', async ({ app, page }) => {
  await app.open(TABLE);
  const rows = Array.from({ length: 40 }, (_, row) => (row === 30 ? '5,-7,2' : '5,7,2'));
  await app.drop('w.csv', Buffer.from(rows.join('\n')));
  await expect(page.locator('td.bad')).toBeInViewport();
});

test('the grid keeps the power of ten of a long number, and edits all its digits', async ({ app }) => {
  await app.open('model=weighted&size=4&seed=w&step=4&views=tiling&weights=1:1.01809123456e-7;3:4');
  await app.button('Edit the 2 × 2 table').click();
  const field = app.field('Row 1, column 2');
  await expect(field).toHaveValue('1.0180…e-7');
  expect(await field.evaluate((input) => input.scrollWidth <= input.clientWidth)).toBe(true);
  await field.click();
  await expect(field).toHaveValue('1.01809123456e-7');
  await field.pressSequentially('5');
  await field.press('Enter');
  await app.expectAddress({ weights: '1:5;3:4' });
});

test('where no tiling is left the picture stays, and both ways to recover work', async ({ app, page }) => {
  await app.open(TABLE);
  for (const goBack of [() => app.button('Go back to the picture').click(), () => app.enter('weights', '1:2;3:4')]) {
    await app.enter('weights', '0:0;1:1');
    await expect(page.getByRole('alert')).toContainText('no tiling is left');
    await app.settled('error');
    await goBack();
    await app.settled();
    await app.expectAddress({ weights: '1:2;3:4' });
  }
  await app.open(`${TABLE}&pinned-weights=0`);
  await expect(page.getByRole('alert')).toContainText('The pinned picture was left out');
});

test('a table too long for a link survives a reload, the JSON and the PNG', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const rows = Array.from({ length: 40 }, (_, row) =>
    Array.from({ length: 40 }, (_, column) => 1 + Math.sin(row + 3 * column) ** 2),
  );
  await app.open('size=20&step=20&seed=long&views=tiling');
  await app.drop('long.txt', Buffer.from(rows.map((row) => row.join(' ')).join('\n')));
  await app.expectAddress({ weights: 'in-file' });
  await app.button('Copy link').click();
  await expect(page.locator('.status-line')).toContainText('It lacks the table');
  await page.reload();
  await app.settled();
  const pictures = await app.pictures();

  await app.openExport('SVG');
  await expect(page.getByRole('dialog')).toContainText('too long for this file’s link');
  await app.unfold('More options');
  await app.choose('PNG', 'Screen size');
  const png = await app.download('Save PNG');
  await app.choose('Save or open data');
  const json = await app.download('Save JSON');
  const weights = rows.map((row) => row.join(':')).join(';');
  expect(JSON.parse(json.bytes).tiles).toEqual(sampleFor(`model=weighted&size=20&seed=long&weights=${weights}`).tiles);

  const link = await page.evaluate(() => navigator.clipboard.readText());
  for (const { name, bytes } of [png, json]) {
    await page.goto('about:blank');
    await app.open(new URL(link).search.slice(1), 'error');
    await expect(page.getByRole('alert')).toContainText('too long for a link');
    await app.drop(name, bytes);
    await expect(page.locator('.status-line')).toContainText('Opened');
    await app.settled();
    expect(await app.pictures()).toBe(pictures);
  }
});

test('pointing gives a domino its weight and exact chance, and a hole its own chance', async ({ app, page }) => {
  // One face: the vertical pair weighs 2 × 3, and the horizontal one 1 × 4.
  await app.open('model=weighted&size=1&seed=w&step=0&phase=4&views=tiling&weights=1:2;3:4');
  await app.viewport('tiling').hover();
  await expect(page.locator('.pointed')).toContainText('with chance 3/5');
  await app.open('model=weighted&size=1&seed=w&step=1&views=tiling&weights=1:2;2:0');
  await app.viewport('tiling').hover();
  await expect(page.locator('.pointed')).toContainText('Its weight is 2');
  await expect(page.locator('.pointed')).toContainText('Exact chance of this tile: above 0.999999');
});

test('random weights show their progress, and can be cancelled', async ({ app, page }) => {
  await app.open('model=weighted&pattern=random&size=50&step=50&seed=w&views=tiling');
  await app.enter('size', '1500');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await app.settled();
  await app.expectAddress({ size: '50' });
});

test('the readout counts the tilings of the chessboard', async ({ app, page }) => {
  await app.open('size=3&step=3&seed=w');
  await app.button('Presets').click();
  await page.getByRole('button', { name: /^Chessboard/ }).click();
  await page.getByText('Readout', { exact: true }).click();
  await expect(page.locator('.panel dl')).toContainText('12,988,816');
});

test('switching to layers and back leaves the Tower’s settings unchanged', async ({ app }) => {
  await app.open('model=tower&size=9&step=9&alpha=1/4&alpha-tilde=3/4&seed=w');
  await app.chooseModelInMenu('Weighted');
  await app.choose('Layers');
  await app.expectAddress({ alphas: '1', betas: '0.25:4' });
  await app.choose('Tower');
  await app.expectAddress({ model: 'tower', alpha: '0.25', 'alpha-tilde': '0.75' });
});
