import { chromium } from '@playwright/test';
import { testLaunchOptions } from '../support/chromium.ts';
import { sampleFor } from '../support/command.ts';
import { App, expect, test } from './fixtures.ts';
import { expectDominoes } from './knownPictures.ts';
import { expectMainJob, MAIN_JOB } from './mainJob.ts';

test('a high-DPI tablet whose GPU is limited to 4,096 pixels gets the whole picture @long', async ({ address }) => {
  const browser = await chromium.launch(await testLaunchOptions('--webgl_or_caps_max_texture_size_limit_4096'));
  const tablet = { viewport: { width: 520, height: 1400 }, deviceScaleFactor: 3.5, isMobile: true, hasTouch: true };
  const app = new App(await browser.newPage(tablet), address);
  await app.open(MAIN_JOB);
  expect(await app.page.locator('.canvas-host canvas').evaluate((canvas) => canvas.height)).toBe(4096);
  await expectMainJob(app);
  await browser.close();
});

test('if the drawing buffer is smaller than requested, the canvas shrinks to fit', async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(WebGL2RenderingContext.prototype, 'drawingBufferHeight', {
      get() {
        return Math.min(this.canvas.height, Math.floor(400_000 / this.canvas.width));
      },
    });
  });
  await app.open('size=3&seed=known&step=3');
  const area = await page.locator('.canvas-host canvas').evaluate(({ width, height }) => width * height);
  expect(area).toBeLessThanOrEqual(400_000);
  expect(area).toBeGreaterThan(350_000);
  expectDominoes(await app.picture('tiling'), sampleFor('size=3&seed=known'));
});

test('without full screen there is no button for it, and its key says so', async ({ app, page }) => {
  await page.addInitScript(() => delete Element.prototype.requestFullscreen);
  await app.open('size=3&seed=known&step=2&phase=2');
  await app.unfold('Appearance');
  await expect(app.button('Dark theme')).toBeVisible();
  await expect(app.button('Full screen')).toHaveCount(0);
  await app.press('f');
  await expect(page.getByRole('alert')).toContainText('no full screen');
});

test('a clicker steps wherever the focus is, and the menus keep their keys', async ({ app, page }) => {
  await app.reduceMotion();
  await app.open('size=4&seed=s&step=2&views=tiling,probabilities');
  const kind = page.getByRole('combobox', { name: 'Kind of tile' });
  await kind.focus();
  await app.press('ArrowDown');
  await app.field('a').fill('2');
  const controls = [
    app.field('a'),
    app.button('Speed and steps'),
    kind,
    page.getByRole('slider', { name: 'q slider' }),
    page.getByRole('radio', { name: 'Aztec' }),
  ];
  for (const [index, control] of controls.entries()) {
    await control.focus();
    await app.press('PageDown');
    await app.expectAddress({ a: '2' });
    await expect(page.locator('.status-line')).toContainText(`Step 2 → 3, phase ${index + 1} of 6`);
  }
  await kind.focus();
  await app.press('PageUp');
  await app.expectAddress({ model: 'aztec', a: '2', q: '1', kind: 'red', step: '2', phase: '4' });
  await expect(kind).toBeFocused();
});

test('after a choice with the pointer, a menu leaves the arrows to the run', async ({ app, page }) => {
  await app.open('size=4&seed=s&step=2&views=probabilities');
  const kind = page.getByRole('combobox', { name: 'Kind of tile' });
  await kind.focus();
  await kind.dispatchEvent('pointerdown');
  await kind.selectOption('blue');
  await expect(kind).not.toBeFocused();
  await app.press('ArrowUp');
  await app.chooseInMenu('Speed and steps', '3 steps/s');
  await app.press('ArrowUp');
  await app.expectAddress({ kind: 'blue', speed: '3', step: '4' });
  // This entry leaves its menu open.
  await app.chooseInMenu('Speed and steps', 'One step back');
  await app.settled();
  await app.press('ArrowDown');
  await app.expectAddress({ step: '2' });
});

test('shortcuts work on Russian and French keyboards', async ({ app, page }) => {
  await app.open('size=4&seed=s&step=2');
  await app.main.dispatchEvent('keydown', { key: 'т', code: 'KeyN' });
  await expect(app.field('seed')).not.toHaveValue('s');
  await app.main.dispatchEvent('keydown', { key: 'é', code: 'Digit2' });
  await expect(page.locator('.pane h2')).toHaveText(['Tiling', 'Lines']);
});

test('a field takes arithmetic, and a damaged link gives the right sample or a warning', async ({ app, page }) => {
  await app.open('size=4&#38;seed=s&amp;step=4');
  await app.enter('q', 'exp(-1/200)');
  await app.expectAddress({ size: '4', seed: 's', step: '4', q: String(Math.exp(-0.005)) });
  expect(new URL(page.url()).hash).toBe('');
  await app.open('size=4&step=4&seed=s).');
  await expect(page.getByRole('alert')).toContainText('The seed was read as "s)."');
});

test('on a phone in landscape, each of six views has room for its picture', async ({ app, page }) => {
  await page.setViewportSize({ width: 915, height: 412 });
  await app.open('size=4&seed=s&step=4&views=tiling,particles,lines,probabilities,height,fluctuation');
  for (const viewport of await page.locator('.viewport').all()) {
    expect((await viewport.boundingBox()).height).toBeGreaterThan(150);
  }
});
