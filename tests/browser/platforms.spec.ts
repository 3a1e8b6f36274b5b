/** Printing, forced colours, older browsers, and Safari's limits on the History API. */

import { boxOf, decodePng, difference, distance, meanColour } from '../support/images.ts';
import { openPdf } from '../support/pdf.ts';
import { expect, longUnless, test } from './fixtures.ts';
import { PAPER } from './knownPictures.ts';

const isTile = (colour) => ['red', 'blue', 'yellow', 'green'].some((name) => distance(colour, PAPER[name]) < 12);

for (const landscape of [false, true]) {
  test(`a dark page prints in light on one ${landscape ? 'landscape' : 'portrait'} sheet${longUnless(!landscape)}`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await app.open('size=30&step=30&seed=paper');
    const before = await app.pictures();
    const printed = await openPdf(await page.pdf({ format: 'A4', landscape }));
    expect(printed.getPageCount()).toBe(1);
    const text = printed.getPage(0).getText().replace(/\s/g, '');
    for (const words of ['Tiling', 'Lines', 'North', 'topline', 'Aztecdiamondofsize30', 'Seed:paper'])
      expect(text).toContain(words);
    expect(text).not.toContain('Presets');

    const sheet = await printed.getPage(0).render({ scale: 2, render: 'bitmap' });
    expect(Math.min(...meanColour(sheet, 0, 0, sheet.width, sheet.height))).toBeGreaterThan(200);
    // The diamond alone has a red top, and its blue and green tips are its sides.
    const [red, all] = [(colour) => distance(colour, PAPER.red) < 12, isTile].map((test) => boxOf(sheet, test));
    const tips = boxOf(sheet, (colour) => distance(colour, PAPER.blue) < 12);
    const leftTip = boxOf(
      { ...sheet, data: sheet.data.map((value, at) => ((at >> 2) % sheet.width < tips.left + 4 ? value : 255)) },
      isTile,
    );
    const halfHeight = (leftTip.top + leftTip.bottom) / 2 - red.top;
    expect((all.right - all.left) / 2 / halfHeight).toBeCloseTo(1, 1);
    await app.settled();
    await expect.poll(() => app.pictures()).toBe(before);
  });
}

for (const colorScheme of ['light', 'dark']) {
  test(`in forced colours, every state and the focus show: ${colorScheme}${longUnless(colorScheme === 'light')}`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme, forcedColors: 'active' });
    await app.open('size=8&step=4&seed=contrast');
    async function looksOf(control) {
      const { x, y, width, height } = await control.boundingBox();
      return decodePng(await page.screenshot({ clip: { x: x - 4, y: y - 4, width: width + 8, height: height + 8 } }));
    }
    const slider = page.getByRole('slider', { name: 'Step' });
    for (const [control, key] of [
      [page.getByLabel('Arctic curve'), 'Space'],
      [slider, 'End'],
      [page.getByRole('radio', { name: 'Aztec' }), 'ArrowRight'],
      [app.button('Lines'), 'Enter'],
    ]) {
      const plain = await looksOf(control);
      await page.keyboard.press('Tab');
      await control.focus();
      expect(difference(plain, await looksOf(control), 2).worst).toBeGreaterThan(150);
      await app.press(key);
      await page.evaluate(() => document.activeElement.blur());
      expect(difference(plain, await looksOf(control), 4).worst).toBeGreaterThan(100);
    }
    await app.open('size=8&step=4&seed=contrast');
    const legend = decodePng(await page.locator('[data-view=tiling] .legend').screenshot());
    for (const name of ['red', 'blue', 'yellow', 'green'])
      expect(boxOf(legend, (colour) => distance(colour, PAPER[name]) < 12).left).toBeLessThan(Infinity);
  });
}

test('no level line lies in the gas, and at step 3 the arctic curve has no white rim @long', async ({ app }) => {
  await app.open('model=weighted&size=1000&step=1000&seed=gas&views=height');
  const heights = await app.picture('height');
  const [left, top] = [heights.width / 2 - 30, heights.height / 2 - 50];
  const gas = meanColour(heights, left, top, 60);
  for (let at = 0; at < 3600; at++)
    expect(distance(meanColour(heights, left + (at % 60), top + Math.floor(at / 60), 1), gas)).toBeLessThan(8);

  await app.open('size=3&step=3&seed=gas&views=tiling');
  const plain = await app.picture('tiling');
  await app.open('size=3&step=3&seed=gas&views=tiling&overlays=curve');
  const curved = await app.picture('tiling');
  const changes = Array.from(curved.data, (value, at) => value - plain.data[at]);
  expect([changes.some((change) => change < -60), changes.some((change) => change > 60)]).toEqual([true, false]);
});

const longTable = (corner) =>
  Buffer.from(
    Array.from({ length: 60 }, (_, row) =>
      Array.from({ length: 60 }, (_, column) => (row + column === 0 ? corner : 1 + ((row * column) % 7) / 8)),
    ).join('\n'),
  );

/** Rejects a history entry whose state is over 500 characters, or any entry while `window.isRefusing`. */
const limitHistory = (page) =>
  page.addInitScript(() => {
    for (const method of ['pushState', 'replaceState']) {
      const original = history[method];
      history[method] = (state, ...rest) => {
        if (window.isRefusing || JSON.stringify(state).length > 500) throw new DOMException('', 'QuotaExceededError');
        original.call(history, state, ...rest);
      };
    }
  });

async function dropInNewEntry(app, corner) {
  const entries = await app.page.evaluate(() => history.length);
  // Changes in quick succession share a history entry.
  await app.page.waitForTimeout(1000);
  await app.drop('long.csv', longTable(corner));
  await expect.poll(() => app.page.evaluate(() => history.length)).toBe(entries + 1);
}

test('long tables are kept once each, outside the history, for Reload and Back', async ({ app, page }) => {
  await limitHistory(page);
  await app.open('size=4&step=4&seed=h');
  for (const corner of [7, 9]) await dropInNewEntry(app, corner);
  await app.enter('size', '5');
  await app.expectAddress({ size: '5', weights: 'in-file' });
  const storedCount = () =>
    new Promise((resolve) => {
      indexedDB.open('interlace').onsuccess = ({ target }) => {
        target.result.transaction('tables').objectStore('tables').count().onsuccess = (counted) =>
          resolve(counted.target.result);
      };
    });
  expect(await page.evaluate(storedCount)).toBe(2);
  await page.reload();
  await app.button('Edit the 60 × 60 table').click();
  await expect(app.field('Row 1, column 1')).toHaveValue('9');
  await page.evaluate(() => history.go(3 - history.length));
  await expect(app.field('Row 1, column 1')).toHaveValue('7');
});

test('a table that cannot be kept, and an address that cannot change, are both mentioned', async ({ app, page }) => {
  await limitHistory(page);
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await app.open('size=4&step=4&seed=h');
  await dropInNewEntry(app, 7);
  await expect(page.getByRole('alert')).toContainText('Reload and Back will not bring back this table');
  await app.expectAddress({ weights: 'in-file' });
  await page.evaluate(() => Object.assign(window, { isRefusing: true }) && 0);
  await app.choose('Aztec');
  await expect(page.getByRole('alert')).toContainText('The address is out of date');
});
