/** Pane sizes, zoom in links, and comparing two pictures. */
import { sampleFor } from '../support/command.ts';
import { boxOf, decodePng, difference, distance } from '../support/images.ts';
import { expect, test } from './fixtures.ts';
import { expectDominoes, expectTowerTiles } from './knownPictures.ts';

async function pictureWidth(app, view) {
  const { left, right } = boxOf(await app.picture(view), (colour) => distance(colour, [255, 255, 255]) > 30);
  return right - left;
}

test('four diamonds are large, and one click enlarges a pane and another brings the rest back', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 810 });
  await app.open('size=20&seed=s&step=20&views=tiling,probabilities,height,fluctuation');
  await expect(page.locator('.top-bar .views button:visible')).toHaveText(['Tiling', 'Particles', 'Lines', '3 more']);
  expect(await pictureWidth(app, 'tiling')).toBeGreaterThan(255);
  const before = await app.pictures();
  await app.button('Enlarge Probabilities').click();
  await app.settled();
  expect(await pictureWidth(app, 'probabilities')).toBeGreaterThan(500);
  await app.button('Bring back the other views').click();
  await app.settled();
  expect(await app.pictures()).toBe(before);
});

test('zooms are saved in the link and in exported files, linked or not', async ({ app, page }) => {
  await app.open('model=tower&size=20&seed=z&step=20');
  const entries = await page.evaluate(() => history.length);
  const fitted = await app.picture('lines');
  await page.mouse.move(200, 250);
  await page.mouse.wheel(0, -370);
  await page.mouse.move(0, 0);
  await app.button('Enlarge Particles').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Shift+Tab');
  await app.press('+');
  await app.expectAddress({ zoom: expect.stringMatching(/^tiling:.*,particles:/) });
  await app.settled();
  expect(await app.freshPictures()).toBe(await app.pictures());
  expect(difference(fitted, await app.picture('lines')).worst).toBe(0);

  await app.button('Zoom the other views with Tiling').click();
  await app.press('a');
  await app.expectAddress({ linked: 'yes', zoom: expect.stringMatching(/^tiling:[^,]*$/) });
  expect(difference(fitted, await app.picture('lines')).mean).toBeGreaterThan(5);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  const linked = await app.pictures();
  await app.openExport();
  await page.getByLabel('Longer side').fill('200');
  const files = [await app.download('Save PNG')];
  await app.choose('SVG');
  files.push(await app.download('Save SVG'));
  for (const { name, bytes } of files) {
    await app.open('size=3&seed=other&step=3');
    await app.drop(name, bytes);
    await expect(app.main).toHaveAttribute('data-step', '20');
    await app.settled();
    expect(await app.pictures()).toBe(linked);
  }
  await app.press('0');
  expect(difference(fitted, await app.picture('lines')).worst).toBe(0);
});

test('a pinned picture stays beside the live one, in the link and in one figure', async ({ app, page }) => {
  await app.open('size=3&seed=known&step=3');
  await app.chooseInMenu('More views', 'Pin to compare');
  await app.enter('a', '3');
  await expect(page.locator('.difference')).toHaveText(['pinned: a = 1', 'a = 3']);
  await app.choose('Tower');
  await app.settled();
  const [diamond, tower] = ['size=3&seed=known', 'model=tower&size=3&seed=known'].map(sampleFor);
  expectDominoes(await app.picture('tiling, pinned'), diamond);
  expectTowerTiles(await app.picture('tiling'), tower);
  await app.viewport('tiling, pinned').hover();
  await expect(page.locator('.pointed')).toContainText(/domino at.*Exact chance of this tile/);

  await app.openExport('Screen size');
  const { width, height, data } = decodePng((await app.download('Save PNG')).bytes);
  const half = (left) => {
    const rows = Array.from({ length: 560 }, (_, row) => 4 * ((height - 560 + row) * width + left));
    return { width: 560, height: 560, data: Buffer.concat(rows.map((start) => data.subarray(start, start + 4 * 560))) };
  };
  expectDominoes(half(0), diamond);
  expectTowerTiles(half(560), tower);
  await app.button('Close').click();

  const unzoomed = await app.picture('tiling, pinned');
  await app.button('Zoom into Tiling').click();
  await app.expectAddress({ model: 'tower', 'pinned-model': 'aztec', 'pinned-a': '1', zoom: expect.any(String) });
  await app.settled();
  expect(difference(unzoomed, await app.picture('tiling, pinned')).mean).toBeGreaterThan(20);
  expect(await app.freshPictures()).toBe(await app.pictures());
  await app.button('Unpin').click();
  await expect(page.locator('.pane h2')).toHaveText(['Tiling', 'Particles', 'Lines']);
});

test('a run that has ended, and a drag that has stopped, are drawn at full quality @long', async ({ app, page }) => {
  await app.open('size=40&seed=s&speed=100');
  await app.expectAddress({ step: '40' });
  expect(await app.freshPictures()).toBe(await app.pictures());
  await page.mouse.move(200, 300);
  await page.mouse.down();
  await page.mouse.move(230, 340, { steps: 8 });
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await app.settled();
  // The address is updated after a short delay.
  await page.waitForTimeout(500);
  expect(await app.freshPictures()).toBe(await app.pictures());
});

test('no figure is offered while its pinned picture is missing', async ({ app, page }) => {
  await app.open('size=6&seed=s&step=6&views=tiling&pinned-size=10000&pinned-a=0.7', 'computing');
  await expect(page.locator('.absence')).toHaveText('Sampling the pinned picture…');
  await app.openExport();
  await expect(app.button('Save PNG')).toBeDisabled();
});
