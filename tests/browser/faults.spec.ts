import { chromium } from '@playwright/test';
import { testLaunchOptions } from '../support/chromium.ts';
import { released } from '../support/release.ts';
import { App, beforeWorker, expect, longUnless, test } from './fixtures.ts';

const QUERY = 'model=tower&size=70&alpha=1/4&seed=f&step=66';

test('without WebGL the page explains itself', async ({ address }) => {
  const browser = await chromium.launch(await testLaunchOptions('--disable-3d-apis'));
  const app = new App(await browser.newPage(), address);
  await app.open(QUERY, 'error');
  await expect(app.page.getByRole('alert')).toContainText('Interlace needs WebGL 2');
  await browser.close();
});

test('without WebAssembly SIMD the fallback draws the same picture', async ({ app, page }) => {
  await app.open(QUERY);
  await expect(app.main).toHaveAttribute('data-kernel', 'simd');
  const expected = await app.pictures();
  await beforeWorker(page, 'WebAssembly.Module = function () { throw new WebAssembly.CompileError("no SIMD"); }');
  await app.open(QUERY);
  await expect(app.main).toHaveAttribute('data-kernel', 'script');
  expect(await app.pictures()).toBe(expected);
});

test.describe('a script that fails to load', () => {
  test.use({ expectedNoise: /Failed to load resource/ });
  test('the export dialog says so, and the pictures are unaffected', async ({ app, page }) => {
    await page.route(/assets\/Export-.*\.js/, (route) => route.abort());
    await app.open('size=20&step=20&seed=f&views=tiling');
    const expected = await app.pictures();
    await page.keyboard.press('e');
    await expect(page.getByRole('alert')).toContainText('This part of Interlace could not be loaded.');
    await app.press('Escape');
    expect(await app.pictures()).toBe(expected);
  });
});

test.describe('a lost graphics context', () => {
  test.use({ expectedNoise: /CONTEXT_LOST_WEBGL/ });
  for (const [restored, query] of [
    [true, `${QUERY}&views=tiling,lines,height`],
    [false, 'model=weighted&size=130&step=130&seed=s&views=tiling,lines,height,statistics,surface&count=50'],
  ]) {
    test(`comes back when the browser ${restored ? 'restores' : 'never restores'} it${longUnless(!restored)}`, async ({
      app,
      page,
    }) => {
      await app.open(query);
      const expected = await app.pictures();
      const control = await page
        .locator('.canvas-host canvas')
        .evaluateHandle((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context'));
      await control.evaluate((extension) => extension.loseContext());
      await expect(page.getByRole('alert')).toContainText('graphics card');
      if (restored) await control.evaluate((extension) => extension.restoreContext());
      await app.settled();
      expect(await app.pictures()).toBe(expected);
    });
  }
});

test.describe('a worker that', () => {
  test.use({ expectedNoise: /crashed on purpose/ });
  const DEATHS = [
    [
      'runs out of memory',
      'self.ArrayBuffer = function () { throw new RangeError("Array buffer allocation failed"); }',
      'allocation failed',
    ],
    ['crashes', 'self.onmessage = () => { throw new Error("crashed on purpose"); }', 'crashed on purpose'],
    ['dies silently', 'self.close()', 'stopped answering'],
  ];
  for (const [name, script, cause] of DEATHS) {
    test(`${name} gets a message, and one click resumes${longUnless(name === 'crashes')}`, async ({ app, page }) => {
      await app.open(QUERY);
      await page.workers()[0].evaluate(`void (${script})`);
      await app.enter('size', '300');
      await expect(page.getByRole('alert')).toContainText(cause);
      await app.button('Resume').click();
      await app.settled();
      expect(await app.pictures()).toBe(await app.freshPictures(`?${QUERY.replace('size=70', 'size=300')}`));
    });
  }
});

test('the export dialog follows Back to other views, and gives way to a dropped file', async ({ app, page }) => {
  await app.open('size=4&seed=s&step=4&views=lines');
  await app.press('1');
  await app.expectAddress({ views: 'tiling,lines' });
  await app.openExport('Tiling', 'Screen size');
  await page.goBack();
  await expect(page.getByRole('radio', { name: 'Tiling' })).toBeHidden();
  expect((await app.download('Save PNG')).name).toMatch(/_lines\.png$/);
  await app.drop('three-alphas.json', released('three-alphas.json'));
  await expect(page.locator('.pane h2')).toHaveText(['Tiling', 'Height']);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test.describe('an error', () => {
  test.use({ expectedNoise: /broken on purpose|PixiJS|WebGL|ERROR|shader code|^%c|groupEnd/ });

  /** Makes a built-in method fail until `mend` is called. */
  const sabotage = (page, owner, method, instead = 'throw new Error("broken on purpose")') =>
    page.evaluate(`{
      const original = ${owner}.prototype.${method};
      ${owner}.prototype.${method} = function (...parts) { ${instead}; };
      window.mend = () => { ${owner}.prototype.${method} = original; };
    }; 0`);

  for (const [place, message, ...damage] of [
    ['React', 'The page could not be shown.The cause: broken on purpose', 'Number', 'toPrecision'],
    ['drawing', 'could not be drawn.The cause: broken on purpose', 'WebGL2RenderingContext', 'drawElements'],
    ['a shader', 'refused a shader', 'WebGL2RenderingContext', 'shaderSource', 'original.call(this, parts[0], "?")'],
  ]) {
    test(`in ${place} gets a message, and one click resumes with the same settings${longUnless(place !== 'a shader')}`, async ({
      app,
      page,
    }) => {
      await app.open('size=6&a=0.7&seed=f&step=5&views=tiling');
      await sabotage(page, ...damage);
      await page.keyboard.press('5');
      await expect(page.getByRole('alert')).toContainText(message);
      await expect(app.main).toHaveAttribute('data-status', 'error');
      await page.evaluate('mend()');
      await app.button('Resume').click();
      await page.mouse.move(0, 0);
      await app.settled();
      expect(await app.pictures()).toBe(await app.freshPictures('?size=6&a=0.7&seed=f&step=5&views=tiling,height'));
    });
  }

  test('in a dialog stays in the dialog', async ({ app, page }) => {
    await app.open('size=6&seed=f&step=5');
    await app.openExport();
    await sabotage(
      page,
      'String',
      'toLowerCase',
      'if (String(this) === "1234") throw new Error("broken on purpose"); return original.call(this)',
    );
    await page.getByLabel('Longer side').fill('1234');
    await page.evaluate('mend()');
    await expect(page.getByRole('dialog')).toContainText('This dialog could not be shown');
    await app.button('Resume').click();
    await expect(app.button('Save PNG')).toBeEnabled();
  });

  test('at the renderer’s start is not blamed on WebGL', async ({ app, page }) => {
    await page.addInitScript(
      'WebGL2RenderingContext.prototype.linkProgram = () => { throw new Error("broken on purpose"); }',
    );
    await app.open(QUERY, 'error');
    await expect(page.getByRole('alert')).toContainText('The cause: broken on purpose');
  });
});
