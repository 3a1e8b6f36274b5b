/** The first visit, with no query in the address, and the gallery of presets. */
import { decodePng, distance, pixel } from '../support/images.ts';
import { expect, test } from './fixtures.ts';

test('the bare address explains itself as it grows, shows the circle, and offers things to try', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    window.said = new Set();
    const listen = () => window.said.add(document.querySelector('.status-line b')?.textContent || '');
    new MutationObserver(listen).observe(document, { subtree: true, childList: true });
  });
  await page.goto(`${app.address}?utm_source=letter`);
  const entries = await page.evaluate(() => history.length);
  await expect(app.button('See one shuffle')).toBeVisible({ timeout: 90_000 });
  expect((await page.evaluate(() => [...window.said])).filter(Boolean)).toEqual(
    ['random tiling', 'one object. Point at anything', 'corners are freezing', 'arctic circle'].map((words) =>
      expect.stringContaining(words),
    ),
  );
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await app.expectAddress({ step: '200', overlays: 'curve' });
  expect(await page.evaluate(() => history.length)).toBe(entries);
  const link = page.url();
  await app.button('See one shuffle').click();
  await app.settled();
  await app.expectAddress({ size: '4', step: '3' });

  await page.goto(link);
  await app.settled();
  await expect(page.locator('.status-line')).toHaveText(/^An exact sample/);
  await expect(page.locator('.preset-note')).toBeEmpty();
});

test('a change of settings ends the welcome', async ({ app, page }) => {
  await app.open('', 'playing');
  await expect(page.locator('.status-line b')).not.toBeEmpty();
  await app.choose('Tower');
  await app.press('End');
  await expect(page.locator('.status-line')).toHaveText(/^An exact sample of the Tower/);
  await expect(page.getByRole('checkbox', { name: 'Arctic curve' })).not.toBeChecked();
});

/** Brings the first `count` thumbnails into sight, and gives their pictures. */
async function thumbnails(page, count) {
  const all = (await page.locator('.gallery .thumbnail').all()).slice(0, count);
  for (const thumbnail of all) {
    await thumbnail.scrollIntoViewIfNeeded();
    await expect(thumbnail).not.toHaveAttribute('data-absence');
  }
  return Promise.all(all.map((thumbnail) => thumbnail.locator('canvas').evaluate((canvas) => canvas.toDataURL())));
}

test('each preset has a picture of its own @long', async ({ app, page }) => {
  await app.open('size=5&seed=p&step=5');
  await app.button('Presets').click();
  await app.unfold('Redraw the paper’s 15 figures');
  expect(new Set(await thumbnails(page, Infinity)).size).toBe(50);
});

test('the gallery draws what is in sight, and a preset keeps its sentence until a weight changes', async ({
  app,
  page,
}) => {
  await app.open('size=5&seed=p&step=5');
  const before = await app.pictures();
  await app.button('Presets').click();
  await expect(page.locator('.gallery button').filter({ visible: true })).toHaveCount(35);
  const addresses = await thumbnails(page, 8);
  await expect(page.locator('.gallery .thumbnail').nth(34)).toHaveAttribute('data-absence', 'Drawing…');
  // The eighth is the ellipse, whose North corner is red.
  const ellipse = decodePng(Buffer.from(addresses[7].split(',')[1], 'base64'));
  expect(distance(pixel(ellipse, ellipse.width / 2, 0.1 * ellipse.height), [0xd9, 0x38, 0x2f])).toBeLessThan(5);
  await app.press('Escape');
  expect(await app.pictures()).toBe(before);

  await app.button('Presets').click();
  await page.getByRole('button', { name: /^One shuffle/ }).click();
  await app.settled();
  await app.press('ArrowRight', 'ArrowUp', 'n');
  await expect(page.locator('.preset-note')).toContainText('A hole is a free particle');
  await app.enter('a', '0.3');
  await expect(page.locator('.preset-note')).toBeEmpty();
});
