import { sampleFor } from '../support/command.ts';
import { distance, pixel, rgb } from '../support/images.ts';
import { speckledRows } from '../support/regions.ts';
import { expect, test } from './fixtures.ts';
import { PAPER, placer } from './knownPictures.ts';
import { violations } from './violations.ts';

const COLOURS = { ...PAPER, black: rgb('ebe3d0') };
const WHITE = [255, 255, 255];
const CHESSBOARD = 'model=region&region=o7x:8xr6:7x&seed=s&views=tiling';

/** The editor's sheet around a drawing of 4 × 4 has 16 cells along its shorter side. Returns the pixel of a point of it. */
async function openSheet(app) {
  await app.open('model=region&region=4xr4&seed=s&views=tiling');
  await app.button('Draw the region').click();
  const { x, y, width, height } = await app.page.getByRole('application').boundingBox();
  const side = (0.96 * Math.min(width, height)) / 16;
  return (i, j) => [x + width / 2 + side * (i - 2), y + height / 2 + side * (j - 2)];
}

/** Sets the four corners of two more columns, and leaves the polygon open. */
async function openPolygon(app) {
  const at = await openSheet(app);
  await app.choose('Polygon');
  for (const corner of [
    [4, 0],
    [6, 0],
    [6, 4],
    [4, 4],
  ])
    await app.page.mouse.click(...at(...corner));
  return at;
}

test('a region opens finished, with each lozenge in its place and nothing in its hole', async ({ app }) => {
  const query = 'model=region&shape=holey-hexagon&size=4&hole=0.5&seed=known';
  await app.open(`${query}&views=tiling`);
  const { tiles, step } = sampleFor(query);
  expect(await app.step()).toBe(step);
  const image = await app.picture('tiling');
  const place = placer(image, [0, 8 * Math.sqrt(3), -5, 11]);
  const colourAt = (boundary, height) => pixel(image, ...place(Math.sqrt(3) * boundary, 2 * height + boundary));
  for (const [colour, level, height] of tiles) {
    const middle = colour === 'black' ? [level, height] : [level - 0.5, colour === 'blue' ? height - 0.5 : height];
    expect(distance(colourAt(...middle), COLOURS[colour]), `${colour} ${level} ${height}`).toBeLessThan(3);
  }
  // Just inside the hole's two upright sides, where one triangle of a site belongs to the region.
  for (const point of [
    [2.3, 0.85],
    [5.7, -0.85],
    [4, -0.5],
  ])
    expect(distance(colourAt(...point), WHITE)).toBeLessThan(3);
});

test('zoomed out, no view paints the hole of a ring @long', async ({ app }) => {
  for (const view of ['tiling', 'probabilities', 'height', 'fluctuation', 'loops']) {
    await app.open(`model=region&shape=ring&size=300&hole=0.4&seed=far&views=${view}`);
    const image = await app.picture(view);
    const [x, y] = [image.width / 2, image.height / 2];
    expect(distance(pixel(image, x, y), WHITE), view).toBeLessThan(3);
    expect(distance(pixel(image, x + 0.33 * image.height, y), WHITE), view).toBeGreaterThan(10);
  }
});

test('the steps before the last are the diamond’s, with slow motion, and lead back to the region', async ({
  app,
  page,
}) => {
  await app.reduceMotion();
  await app.open('model=region&shape=cored-hexagon&size=1&hole=1&seed=s');
  const [finished, last] = [await app.pictures(), await app.step()];
  await app.press('ArrowLeft');
  expect(await app.step()).toBe(last - 1);
  await expect(page.locator('.status-line')).toContainText('the next step cuts out');
  await app.press('ArrowLeft');
  await expect(page.locator('.status-line')).toContainText(`Step ${last - 2} → ${last - 1}`);
  await app.press('ArrowRight', 'ArrowRight');
  expect(await app.pictures()).toBe(finished);
});

test('the chessboard shows why it has no tiling, survives a reload, and is mended', async ({ app, page }) => {
  await app.open(CHESSBOARD, 'error');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('It has 32 light and 30 dark squares');
  expect(await violations(page)).toEqual([]);
  await app.button('Remove 2 crossed squares').click();
  await app.settled();
  await expect(page.locator('.status-line')).toContainText('An exact sample of a drawn region');
  await expect.poll(() => page.url()).not.toContain('o7x:8xr6:7x');
  await page.goBack();
  await expect(page.getByRole('alert')).toContainText('No tiling');
});

test('the brush, the eraser and undo change the region as it is drawn', async ({ app, page }) => {
  const at = await openSheet(app);
  expect(await violations(page)).toEqual([]);
  await page.mouse.move(...at(4.5, 0.5));
  await page.mouse.down();
  await expect(page.getByRole('dialog')).toContainText('9 light and 8 dark squares');
  await page.mouse.move(...at(4.5, 3.5));
  await app.expectAddress({ region: '5xr4' });
  await page.mouse.up();
  await app.choose('Eraser');
  await page.mouse.click(...at(0.5, 0.5));
  await app.expectAddress({ region: 'o4x:5xr3' });

  await page.keyboard.press('Escape');
  await app.button('Edit the region').click();
  await page.keyboard.press('Control+z');
  await app.expectAddress({ region: '5xr4' });
  await app.button('Clear').click();
  await expect(page.getByRole('dialog')).toContainText('The sheet is empty');
  await app.button('Undo').click();
  await app.button('Undo').click();
  await app.expectAddress({ region: '4xr4' });
  await app.button('Redo').click();
  await app.expectAddress({ region: '5xr4' });
});

test('a polygon snaps to the lattice, and enlarged it is the Aztec diamond', async ({ app, page }) => {
  const at = await openSheet(app);
  await app.button('Clear').click();
  await app.choose('Polygon');
  for (const corner of [
    [2.1, 0.9],
    [3.2, 1.9],
    [1.9, 3.2],
    [0.8, 2.1],
    [2, 1],
  ])
    await page.mouse.click(...at(...corner));
  await app.button('Enlarge more').click();
  await app.button('Enlarge more').click();
  await app.expectAddress({ region: 'fl:ci', size: '3' });
  await page.keyboard.press('Escape');
  await page.getByText('Readout').click();
  await expect(page.locator('dd').first()).toHaveText('64');
});

test('undo takes back one corner or one enlargement, and Done closes an open polygon', async ({ app, page }) => {
  const at = await openPolygon(app);
  await page.mouse.click(...at(4, 6));
  await page.keyboard.press('Control+z');
  await app.button('Done').click();
  await app.expectAddress({ region: '6xr4' });
  await app.button('Draw the region').click();
  for (const name of ['Enlarge more', 'Enlarge more', 'Undo']) await app.button(name).click();
  await app.expectAddress({ region: '6xr4', size: '2' });
  for (const name of ['Clear', 'Done', 'Draw the region']) await app.button(name).click();
  await expect(page.getByRole('dialog')).toContainText('The region has a tiling.');
});

test('an open polygon survives Escape, closing the editor and another tool', async ({ app, page }) => {
  await openPolygon(app);
  await page.keyboard.press('Escape');
  for (const name of ['Redo', 'Redo', 'Redo', 'Redo']) await app.button(name).click();
  await expect(app.button('Redo')).toBeDisabled();
  for (const name of ['Close', 'Draw the region']) await app.button(name).click();
  await app.choose('Brush');
  await app.expectAddress({ region: '6xr4' });
});

test('in an open menu the arrows choose an entry, and do not step the run', async ({ app, page }) => {
  await app.open('size=6&step=4&seed=s&views=tiling');
  await app.button('More models').focus();
  await page.keyboard.press('Enter');
  const entries = page.locator('.menu:not([hidden]) button');
  for (const [key, index] of [
    ['ArrowDown', 0],
    ['ArrowDown', 1],
    ['ArrowUp', 0],
    ['ArrowUp', -1],
    ['ArrowDown', 0],
    ['End', -1],
    ['Home', 0],
  ]) {
    await page.keyboard.press(key);
    await expect(entries.nth(index)).toBeFocused();
  }
  expect(await app.step()).toBe(4);
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowDown');
  await expect.poll(() => app.step()).toBe(3);
});

test('the menu leads to a region, whose first chart offers one that it has', async ({ app, page }) => {
  await app.open('size=6&step=6&seed=s&views=tiling,statistics&count=20');
  await app.chooseModelInMenu('Region');
  await expect(page.locator('.menu:not([hidden])')).toHaveCount(0);
  await expect(app.button('More models')).toHaveText('Region');
  await app.button('Measure the height').click();
  await app.expectAddress({ model: 'region', chart: 'height' });
  await expect(page.getByText('Click the sample to measure there.')).toBeVisible();
});

test('the keyboard alone draws, and a named shape stays as it is until the first stroke', async ({ app, page }) => {
  await app.open('model=region&shape=rectangle&size=4&seed=s&views=tiling');
  await app.button('Draw the region').click();
  await page.getByRole('application').focus();
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await app.expectAddress({ shape: 'rectangle', size: '4' });
  for (const key of ['Space', 'Shift+ArrowDown']) await page.keyboard.press(key);
  await app.expectAddress({ shape: 'drawn', region: '4xr2:5xr2', size: '1' });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test('a tap draws', async ({ app, page }) => {
    await app.open(CHESSBOARD, 'error');
    await app.button('Edit the region').tap();
    const { x, y, width, height } = await page.getByRole('application').boundingBox();
    const side = (0.96 * Math.min(width, height)) / 16;
    for (const corner of [-3.5, 3.5])
      await page.touchscreen.tap(x + width / 2 + corner * side, y + height / 2 + corner * side);
    await app.expectAddress({ region: '8xr8' });
  });

  test('the whole editor is in sight, upright and sideways', async ({ app, page }) => {
    await app.open(CHESSBOARD, 'error');
    await app.button('Edit the region').tap();
    const dialog = page.getByRole('dialog');
    const parts = [
      dialog.getByRole('application'),
      dialog.getByRole('button', { name: /^Remove/ }),
      app.button('Done'),
    ];
    for (const size of [
      { width: 390, height: 800 },
      { width: 800, height: 390 },
    ]) {
      await page.setViewportSize(size);
      for (const part of parts) await expect(part).toBeInViewport({ ratio: 0.99 });
    }
  });
});

test('a dropped picture or table becomes the region, and a bad one leaves it', async ({ app, page }) => {
  await app.open('size=5&step=5&views=tiling');
  await app.drop('ring.txt', '###\r\n#.#\r\n###\r\n');
  await app.expectAddress({ model: 'region', region: '3x:xox:3x', size: '1' });
  await app.drop('board.csv', '1,1,0\n1,1,1\n0,0,1\n');
  await app.expectAddress({ model: 'region', region: '2x:3x:2ox' });
  await app.drop('bad.txt', '####\n#?##\n');
  await expect(page.getByRole('alert')).toContainText('has "?" in row 2, column 2');
  await app.expectAddress({ region: '2x:3x:2ox' });
  await app.drop('narrow.csv', '0,1,1,0\n1,1,1,1\n');
  await expect(app.button('As they stand')).toHaveAttribute('aria-pressed', 'true');
  await app.button('Use these 2 × 4 cells as the region').click();
  await app.expectAddress({ region: 'o2x:4x' });
});

test('a drawing too long for a link survives a reload, and its link asks for the file @long', async ({ app, page }) => {
  await app.open('model=region&size=5&views=tiling');
  await app.drop('speckled.txt', speckledRows('long', 150, 150, 0.6).join('\n'));
  await app.expectAddress({ region: 'in-file' });
  const reason = await page.getByRole('alert').textContent();
  await page.reload();
  await expect(page.getByRole('alert')).toHaveText(reason);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await expect(other.getByRole('alert')).toContainText('This link lacks its drawing.');
});
