import { boxOf, distance } from '../support/images.ts';
import { expect, longUnless, test } from './fixtures.ts';
import { PAPER } from './knownPictures.ts';
import { violations } from './violations.ts';

for (const colorScheme of ['light', 'dark']) {
  for (const [width, height] of [
    [1280, 720],
    [360, 740],
  ]) {
    const isMainCase = colorScheme === 'light' && width === 1280;
    test(`axe finds nothing: ${colorScheme}, ${width} px${longUnless(isMainCase)}`, async ({ app, page }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height });
      await app.open(
        'model=tower&size=4&seed=a&step=3&phase=4&palette=custom&views=tiling,particles,lines,probabilities&beta=x&zoom=tiling:6:4:9',
        'error',
      );
      if (width < 1000) await app.button('Controls').click();
      for (const name of ['Readout', 'Appearance']) await page.getByText(name, { exact: true }).click();
      await app.enter('alpha', '-1');
      expect(await violations(page)).toEqual([]);
      await page.keyboard.press('Escape');
      await app.button('Dismiss').click();
      for (const [open, content] of [
        ['Presets', 'Ellipse'],
        ['What am I looking at?', 'Borodin'],
        ['Show the keys', 'Play or pause'],
      ]) {
        if (!(await app.button(open).isVisible())) await app.button('Help, link and teaching').click();
        await app.button(open).click();
        await expect(page.getByRole('dialog')).toContainText(content);
        expect(await violations(page)).toEqual([]);
        if (content !== 'Borodin') await page.keyboard.press('Escape');
      }
      for (const menu of await page.locator('button:has(+ .menu)').all()) {
        await menu.click();
        expect(await violations(page)).toEqual([]);
        await page.keyboard.press('Escape');
      }
      await app.press('k');
      expect(await violations(page)).toEqual([]);
      await app.openExport();
      await app.unfold('More options');
      for (const tab of ['Figure', 'Video', 'Save or open data']) {
        await app.choose(tab);
        expect(await violations(page)).toEqual([]);
      }
    });
  }
}

test('Tab reaches every control, each with a visible focus', async ({ app, page }) => {
  await app.open('model=tower&size=4&seed=k&step=2');
  const controls = await page
    .locator('button, select, summary, input:not([type=radio]:not(:checked))')
    .filter({ visible: true })
    .count();
  const reached = [];
  for (let press = 0; press < controls; press++) {
    await page.keyboard.press('Tab');
    reached.push(
      await page.locator(':focus').evaluate((element) => {
        const isNew = !element.dataset.reached;
        element.dataset.reached = 'yes';
        return isNew && getComputedStyle(element).outlineStyle === 'solid';
      }),
    );
  }
  expect(controls).toBeGreaterThan(30);
  expect(reached).toEqual(Array(controls).fill(true));
});

test('shortcuts work, also after a click, and leave text fields alone', async ({ app, page }) => {
  await app.open('size=9&seed=k&step=3');
  await app.field('seed').click();
  await app.press('End', ...'1 ern?', 'Home', 'ArrowRight');
  await expect(app.field('seed')).toHaveValue('k1 ern?');
  await expect(page.locator('.pane')).toHaveCount(3);
  await app.press('Escape');
  await page.getByRole('checkbox', { name: 'Arctic curve' }).click();
  for (const [key, step] of [
    ['ArrowUp', 4],
    ['Shift+ArrowLeft', 3],
    ['Home', 0],
    ['End', 9],
  ]) {
    await app.press(key);
    expect(await app.step()).toBe(step);
  }
  await app.press('2', '5', 'i');
  await expect(page.locator('.pane h2')).toHaveText(['Tiling', 'Lines', 'Height']);
  await expect(page.locator('.pointed')).toContainText('domino at');
  await expect(app.viewport('lines')).toHaveAccessibleName(/non-intersecting lines.*Aztec diamond of size 9/);
  await app.press('f');
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  await app.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Full screen');
});

const WINDOWS = [
  [360, 640],
  [740, 360],
  [768, 1024],
  [1024, 700],
  [1280, 720],
  [3840, 2160],
];

for (const place of ['step=4', 'step=3&phase=4']) {
  test(`nothing is clipped in any window at ${place}${longUnless(place.includes('phase'))}`, async ({ app, page }) => {
    await app.open(`model=tower&size=4&seed=c&${place}&overlays=tasep`);
    for (const [width, height] of WINDOWS) {
      await page.setViewportSize({ width, height });
      await app.settled();
      const overflowing = await page
        .locator('html, .top-bar, .transport, .pane, .pane-head, .legend, .status-line')
        .evaluateAll((boxes) =>
          boxes
            .filter((box) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1)
            .map((box) => box.className),
        );
      expect(overflowing, `${width} × ${height}`).toEqual([]);
    }
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true });

  test('all views are visible together, a new one shows at once, and targets fit a finger', async ({ app, page }) => {
    await app.open('size=6&seed=p&step=5');
    const first = await app.viewport('tiling').boundingBox();
    expect(first.y).toBeLessThan(120);
    expect([first.width > 300, first.height > 200]).toEqual([true, true]);
    const expectInSight = async (views) => {
      for (const view of views) await expect(app.viewport(view)).toBeInViewport({ ratio: 1 });
    };
    await expectInSight(['tiling', 'particles', 'lines']);
    await app.button('Controls').tap();
    await page.getByText('More views').tap();
    await app.button('Height').tap();
    await expectInSight(['tiling', 'particles', 'lines', 'height']);
    const targets = page
      .locator('button, select, summary, input:not([type=checkbox]), .switch')
      .filter({ visible: true });
    const small = await targets.evaluateAll((all) =>
      all.filter((target) => Math.min(target.offsetWidth, target.offsetHeight) < 44).map((target) => target.outerHTML),
    );
    expect(await targets.count()).toBeGreaterThan(30);
    expect(small).toEqual([]);
  });

  test('pinch, drag and tap work', async ({ app, page, context }) => {
    await app.open('size=6&a=1e-9&seed=p&step=6');
    const session = await context.newCDPSession(page);
    async function touch(fingersAt) {
      const send = (type, points) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
      for (let move = 0; move <= 5; move++) await send(move === 0 ? 'touchStart' : 'touchMove', fingersAt(move / 5));
      await send('touchEnd', []);
      await app.settled();
      const { top, bottom } = boxOf(await app.picture('tiling'), (colour) => distance(colour, PAPER.red) < 9);
      return { top: top / 2, bottom: bottom / 2 };
    }
    const box = await app.viewport('tiling').boundingBox();
    const y = box.y + box.height / 2;
    const pinched = await touch((t) => [
      [120 - 60 * t, y],
      [240 + 60 * t, y],
    ]);
    expect(pinched.top).toBe(0);
    const dragged = await touch((t) => [[180, y + 80 * t]]);
    expect(Math.abs(dragged.bottom - pinched.bottom - 80)).toBeLessThan(2);
    await page.touchscreen.tap(170, y);
    await expect(page.locator('.pointed')).toContainText('North domino');
    const note = await page.locator('.pointed').boundingBox();
    expect(note.y).toBeGreaterThan(y + 50);
  });
});
