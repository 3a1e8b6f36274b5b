import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import serveStatic from 'serve-static';
import { launchOptions } from '../support/chromium.ts';
import { App, expect, test } from './fixtures.ts';

const QUERY = 'model=tower&size=70&alpha=1/4&seed=f&step=66';

/** Runs a script in the sample worker before the worker's own. */
const beforeWorker = (page, script) =>
  page.route(
    /sample\.worker/,
    async (route) =>
      route.fulfill({ contentType: 'text/javascript', body: `${script};${await (await route.fetch()).text()}` }),
    { times: 1 },
  );

test('without WebGL the page explains itself', async ({ address }) => {
  const browser = await chromium.launch(await launchOptions('--disable-3d-apis'));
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

test.describe('a lost graphics context', () => {
  test.use({ expectedNoise: /CONTEXT_LOST_WEBGL/ });
  for (const restored of [true, false]) {
    test(`comes back when the browser ${restored ? 'restores' : 'never restores'} it`, async ({ app, page }) => {
      await app.open(`${QUERY}&views=tiling,lines,height`);
      const expected = await app.pictures();
      const control = await page
        .locator('canvas')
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
    ['dies in silence', 'self.close()', 'stopped answering'],
  ];
  for (const [name, script, cause] of DEATHS) {
    test(`${name} gets a message, and one click resumes`, async ({ app, page }) => {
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

test('the site works under a sub-path, and asks nothing of any other place', async ({ app, page }) => {
  const site = serveStatic('dist/site', { fallthrough: false });
  const server = createServer((request, response) =>
    site(Object.assign(request, { url: request.url.replace('/course/week-3/', '/') }), response, () =>
      response.writeHead(404).end(),
    ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  app.address = `http://127.0.0.1:${server.address().port}/course/week-3/`;
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await app.open(`${QUERY}&views=tiling,fluctuation`);
  await app.openExport('Screen size');
  await app.download('Save PNG');
  server.close().closeAllConnections();
  expect(requests.length).toBeGreaterThan(5);
  expect(requests.filter((url) => !url.startsWith(app.address))).toEqual([]);
});
