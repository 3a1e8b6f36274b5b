/** The controls, the picture and the address stay in sync. */
import { expect, test } from './fixtures.ts';

test('Pin takes a value that was typed without Enter, and Reload keeps the views that it folded', async ({
  app,
  page,
}) => {
  await app.open('model=growth&size=2&time=4&seed=s&step=4&views=tiling,height');
  // This row gets a bar in the panel, which moves the button.
  await app.field('start').fill('1:2:1');
  const curve = page.getByRole('checkbox', { name: 'Arctic curve' });
  await curve.click();
  await app.expectAddress({ start: '1:2:1', overlays: 'curve' });

  // So does a message, when it comes and when it goes.
  for (const [text, status] of [
    ['a long way from any number', 'error'],
    ['0.4', 'paused'],
  ]) {
    const seed = await app.field('seed').inputValue();
    await app.field('p').fill(text);
    await app.button('New seed').click();
    await app.settled(status);
    await expect(app.field('seed')).not.toHaveValue(seed);
  }
  await app.chooseInMenu('More views', 'Pin to compare');

  // As on a phone, where a tap on a button leaves the focus in the field.
  await app.field('p').fill('0.3');
  for (const type of ['mousedown', 'mouseup', 'click']) await app.button('Unpin').dispatchEvent(type);
  await app.expectAddress({ p: '0.3', views: 'tiling,height' });
});

test('the address of a run that plays follows its step, and Reload plays on from there', async ({ app, page }) => {
  await app.open('size=2000&seed=s&speed=3&views=tiling', 'playing');
  const stepInAddress = () => Number(new URL(page.url()).searchParams.get('step'));
  await expect.poll(stepInAddress).toBeGreaterThan(5);
  const link = new URL(page.url()).search.slice(1);
  // The old page plays on while a slow network brings the new one.
  await page.route(/size=2000/, (route) => setTimeout(() => route.continue(), 2500), { times: 1 });
  await page.reload();
  await app.settled('playing');
  expect(await app.step()).toBeGreaterThan(5);
  await page.goto('about:blank');
  await app.open(link, 'paused');
  expect(await app.step()).toBeGreaterThan(5);
});

test('the canvas follows the window to screens with other pixel ratios', async ({ app, page }) => {
  await app.open('size=9&seed=s&step=9&views=tiling');
  const session = await page.context().newCDPSession(page);
  const canvasRatio = () =>
    page.locator('.canvas-host canvas').evaluate(({ width, clientWidth }) => width / clientWidth);
  for (const deviceScaleFactor of [2, 1.25, 1]) {
    await session.send('Emulation.setDeviceMetricsOverride', {
      ...page.viewportSize(),
      deviceScaleFactor,
      mobile: false,
    });
    await expect.poll(canvasRatio).toBeCloseTo(deviceScaleFactor);
  }
});

test('Export saves no older sample while the sample for a typed value is pending', async ({ app, page }) => {
  await app.open('size=2&seed=s&step=2&views=tiling');
  await page.evaluate(() => {
    // From now on, no request reaches the workers.
    Worker.prototype.postMessage = () => {};
  });
  await app.field('a').fill('3');
  await app.openExport('Save or open data');
  await expect(app.button('Save JSON')).toBeDisabled();
  await expect(page.getByRole('dialog')).toContainText('Saving waits for the new sample.');
});

test('a click chooses a side whose chance rounds to 0, but no side that a zero forbids', async ({ app, page }) => {
  await app.open('model=weighted&size=1&weights=1:1e9:0:1;1e9:1:1:1&seed=s&step=0&phase=4&views=particles');
  await app.press('h', 'h');
  await app.expectAddress({ coins: '1:1:-1:T' });
  await app.open('model=weighted&size=1&weights=0:1;1:1&seed=s&step=0&phase=4&views=particles');
  await app.press('h');
  await expect(page.locator('.status-line')).toContainText('This coin has only one side');
});
