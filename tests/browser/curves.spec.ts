/** The curves of periodic tables, and long lists of layers. */
import { outputOf } from '../support/command.ts';
import { expect, test } from './fixtures.ts';
import { violations } from './violations.ts';

const ONES = '1:1:1:1;1:1:1:1;1:1:1:1';
const tableWith = (entry) => `model=weighted&size=60&step=60&seed=w&views=tiling&weights=${entry}:1:1:1;${ONES}`;

test('dragging an entry opens a gas, which the curve and the readout show', async ({ app, page }) => {
  await app.open(`${tableWith(1)}&overlays=curve`);
  await page.getByText('Readout', { exact: true }).click();
  const gasCount = page.locator('.panel dd').first();
  await expect(gasCount).toHaveText('0');
  const entry = page.getByRole('radio', { name: /^Row 1, column 1/ });
  await entry.hover();
  const { x, y } = await entry.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x - 200, y + 200, { steps: 4 });
  await page.mouse.up();
  await app.expectAddress({ weights: `0.0333:1:1:1;${ONES}` });
  await expect(gasCount).toHaveText('1');
  await page.mouse.move(0, 0);
  await app.settled();
  const dragged = await app.pictures();
  expect(dragged).toBe(await app.freshPictures());
  expect(dragged).not.toBe(await app.freshPictures(`?${tableWith(0.0333)}`));
  expect(await violations(page)).toEqual([]);
  await app.press('Control+z');
  await app.expectAddress({ weights: `1:1:1:1;${ONES}` });
});

test('pointing names the phase, also while the curve is off', async ({ app, page }) => {
  await app.open('model=weighted&size=60&step=60&seed=w&views=tiling&b=1/2');
  const { width, height } = await app.viewport('tiling').boundingBox();
  for (const [phase, up] of [
    ['gas', 0],
    ['rough', 0.27],
    ['frozen', 0.44],
  ]) {
    await app.viewport('tiling').hover({ position: { x: width / 2, y: height * (0.5 - up) } });
    await expect(page.locator('.pointed')).toContainText(`Phase in the limit shape: ${phase}`);
  }
});

test('a slider that is dragged near its middle gives exactly 1', async ({ app, page }) => {
  await app.open(tableWith(3));
  const slider = page.getByRole('slider', { name: 'entry slider' });
  const { width, height } = await slider.boundingBox();
  await slider.click({ position: { x: width / 2 + 1.5, y: height / 2 } });
  await app.expectAddress({ weights: `1:1:1:1;${ONES}` });
  await slider.press('ArrowRight');
  await app.expectAddress({ weights: `1.02:1:1:1;${ONES}` });
});

test('the sample does not wait for its curve, and a figure does @long', async ({ app, page }) => {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/curve\.worker/, (route) => released.then(() => route.continue()));
  await app.open(`${tableWith(5)}&overlays=curve`, 'computing');
  await expect(app.main).toHaveAttribute('data-step', '60');
  await app.openExport('SVG');
  await expect(page.getByRole('dialog')).toContainText('The arctic curve is not ready yet.');
  release();
  await app.settled();
  const paths = (svg) => String(svg).match(/<path/g).length;
  const withCurve = paths((await app.download('Save SVG')).bytes);
  await app.open(tableWith(5));
  await app.openExport('SVG');
  expect(withCurve).toBeGreaterThan(paths((await app.download('Save SVG')).bytes));

  await app.choose('Save or open data');
  const { bytes } = await app.download('Save the curve as CSV');
  const { curves } = JSON.parse(outputOf('theory', '--from', page.url()));
  expect(curves.length).toBe(2);
  expect(String(bytes).trimEnd().split('\n').length - 1).toBe(curves.flat().length);
});

test('where the digits run out, the picture and the panel say so', async ({ app, page }) => {
  await app.open('model=weighted&size=20&step=20&seed=w&views=tiling&b=1e-300&overlays=curve');
  await expect(app.main).toContainText('Interlace cannot draw the curve for these weights');
  await expect(page.locator('.panel')).toContainText('the arithmetic runs out of digits');
});

test('a long list comes from a file, has no sliders, and outlasts a reload and a visit to the Tower', async ({
  app,
  page,
}) => {
  const alphas = Array.from({ length: 2000 }, (_, index) => (1000 + index) / 1000);
  await app.open('model=weighted&size=40&step=40&seed=w&views=tiling&alphas=4:1/4&overlays=curve');
  await expect(page.getByRole('slider', { name: /^alpha / })).toHaveCount(2);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.button('Open a file of alphas').click()]);
  await chooser.setFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(alphas.join('\n')) });
  await app.expectAddress({ alphas: 'in-file' });
  await expect(page.getByRole('slider', { name: /^alpha / })).toHaveCount(0);
  await page.reload();
  await app.settled();
  await expect(app.field('alphas')).toHaveValue(alphas.join(': '));
  await app.choose('Tower');
  await expect(page.locator('body')).toContainText('A Tower takes up to 8');
  await app.expectAddress({ model: 'tower' });
  await app.chooseModelInMenu('Weighted');
  await expect(app.field('alphas')).toHaveValue(alphas.join(': '));
});

test('a file that is dropped on a list’s field is that list, and layers promise no gas', async ({ app, page }) => {
  await app.open('model=weighted&size=400&step=400&seed=w&views=tiling&alphas=4:1/4');
  await expect(app.main).toContainText('Paler: a favoured place');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['beta\n2.5\n0.5\n7'], 'b.csv'));
    return transfer;
  });
  await app.field('betas').dispatchEvent('drop', { dataTransfer });
  await app.expectAddress({ pattern: 'layers', betas: '2.5:0.5:7' });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });

  test('a swipe up over the entries changes none, and a swipe sideways does', async ({ app, page }) => {
    await app.open(tableWith(3));
    await app.button('Controls').click();
    const session = await page.context().newCDPSession(page);
    async function swipe(name, right, down) {
      const entry = page.getByRole('radio', { name });
      await entry.scrollIntoViewIfNeeded();
      const { x, y } = await entry.boundingBox();
      for (const [index, type] of ['touchStart', 'touchMove', 'touchMove', 'touchMove', 'touchMove'].entries()) {
        const touchPoints = [{ x: x + 10 + index * right, y: y + 10 + index * down }];
        await session.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    await swipe(/^Row 1, column 1/, 50, 0);
    await app.expectAddress({ weights: `30:1:1:1;${ONES}` });
    await swipe(/^Row 2, column 2/, 2, -12);
    await app.settled();
    await expect(app.field('weights')).toHaveValue(`30:1:1:1;${ONES}`);
  });
});
