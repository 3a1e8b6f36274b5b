import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sampleFor } from '../support/command.ts';
import { startHost } from '../support/host.ts';
import { decodePng } from '../support/images.ts';
import { released } from '../support/release.ts';
import { App, test as base, expect } from './fixtures.ts';
import { expectDominoes } from './knownPictures.ts';
import { expectMainJob, MAIN_JOB } from './mainJob.ts';

const STRICT = { 'Content-Security-Policy': "default-src 'self'" };
const QUERY = 'size=3&seed=known&step=3';

const test = base.extend({
  headers: [{}, { option: true }],
  host: async ({ headers }, use) => {
    const host = await startHost(headers);
    await use(host);
    host.stop();
  },
  /** Opens the app in a frame of a course page, which is of the same origin unless `origin` is given. */
  embed: async ({ app, page, host }, use) => {
    await use(async (query, attributes, origin = host.origin) => {
      const html = `<iframe src="${host.address}?${query}" width="1240" height="680" ${attributes}></iframe>`;
      await page.goto(`${origin}/?${new URLSearchParams({ html })}`);
      const framed = new App(app.page, host.address, page.frames()[1]);
      await framed.settled();
      return framed;
    });
  },
});

/** Opens a saved file, and then the probability, surface and statistics views. */
async function expectChancesAndFiles(app) {
  await app.drop('tower.json', released('tower.json'));
  await expect(app.main).toHaveAttribute('data-step', '4');
  await app.button('More views').click();
  await app.button('Probabilities').click();
  await app.settled();
  await expect(app.scope.locator('.absence')).toHaveCount(0);
  await app.button('Surface').click();
  await app.button('Statistics').click();
  await expect(app.viewport('statistics')).toHaveAttribute('aria-label', /5,000 samples/);
  await app.settled();
}

test('the site works under a sub-path, and makes no request outside it', async ({ app, page, host }) => {
  app.address = host.address;
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await app.open(`${QUERY}&views=tiling,fluctuation`);
  await app.openExport('Screen size');
  await app.download('Save PNG');
  expect(requests.length).toBeGreaterThan(5);
  expect(requests.filter((url) => !url.startsWith(app.address) || url.includes('classic'))).toEqual([]);
});

for (const [policy, expectedNoise] of [
  ["default-src 'self'", undefined],
  ["default-src 'self'; worker-src 'none'", /Content Security Policy/],
]) {
  test.describe(`under ${policy}`, () => {
    test.use({ headers: { 'Content-Security-Policy': policy }, expectedNoise });
    test('it runs on the script kernel @long', async ({ app, host }) => {
      app.address = host.address;
      await app.open(MAIN_JOB);
      await expect(app.main).toHaveAttribute('data-kernel', 'script');
      await expectMainJob(app);
      await expectChancesAndFiles(app);
    });
  });
}

test.describe('where modules are refused', () => {
  test.use({ expectedNoise: /CORS|ERR_FAILED|Download is disallowed|Permissions policy|permissions policy/ });

  test('it runs from a file: address @long', async ({ app }) => {
    app.address = pathToFileURL(resolve('dist/site/index.html')).href;
    await app.open(MAIN_JOB);
    await expectMainJob(app);
  });

  test.describe('in a sandbox on a strict host', () => {
    test.use({ headers: STRICT });
    test('the lecture is presented with a clicker @long', async ({ embed, page }) => {
      const app = await embed('lesson=6&part=2&present=yes', 'sandbox="allow-scripts"');
      await app.scope.locator('.large-line').click();
      for (let press = 0; press < 9; press++) await page.keyboard.press('PageDown');
      await app.settled();
      await expect(app.main).toHaveAttribute('data-slide', '8');
      await expect(app.scope.locator('.large-line')).toContainText('may block');
      await expect(app.scope.locator('[data-view=particles] .legend')).toContainText('blocked');
    });

    test('it runs, and a long run can be cancelled @long', async ({ embed }) => {
      const app = await embed(MAIN_JOB, 'sandbox="allow-scripts allow-downloads"');
      await expectMainJob(app);
      await expectChancesAndFiles(app);
      await app.enter('size', '700');
      await app.button('Cancel').click();
      await app.settled();
      await expect(app.field('size')).toHaveValue('4');
    });
  });

  test('with scripts alone allowed, it does not claim to have saved, and shows the PNG', async ({ embed }) => {
    const app = await embed(QUERY, 'sandbox="allow-scripts"');
    await app.openExport('Tiling', 'Screen size');
    await app.button('Save PNG').click();
    await expect(app.scope.getByRole('status')).toHaveText(/^Look for interlace_.*If it is not there.*allow-downloads/);
    await expect(app.field('Link')).toHaveValue(/week-3\/\?model=.*seed=known&step=3/);
    await app.button('Or show the PNG here').click();
    const picture = app.scope.getByRole('dialog').locator('img[src]');
    const bytes = await picture.evaluate(async ({ src }) => [
      ...new Uint8Array(await (await fetch(src)).arrayBuffer()),
    ]);
    expectDominoes(decodePng(bytes), sampleFor(QUERY));
  });

  test('if no script loads, the page says so', async ({ app, page }) => {
    await page.route(/(index|classic)-.*\.js/, (route) => route.abort());
    await page.goto(app.address);
    await expect(page.getByRole('alert')).toContainText('its script could not be loaded');
  });

  test('a frame of another origin says what it lacks, and shows the link', async ({ embed, page, host }) => {
    const course = await startHost();
    const app = await embed(QUERY, '', course.origin);
    course.stop();
    await app.button('Controls').press('f');
    await expect(app.scope.getByRole('alert')).toContainText('allow="fullscreen"');
    await app.button('Copy link').click();
    const link = `${host.address}?model=aztec&size=3&a=1&q=1&seed=known&step=3`;
    await expect(app.field('Link')).toHaveValue(link);
    await app.button('Copy').click();
    await expect(app.scope.getByRole('status')).toHaveText('Link copied. It brings back this very sample.');
    await app.button('Close').click();
    await app.field('seed').fill('');
    await page.keyboard.press('ControlOrMeta+v');
    await expect(app.field('seed')).toHaveValue(link);
    await page.keyboard.press('Escape');
    await app.openExport('Tiling', 'Screen size');
    await app.button('Copy').click();
    await expect(app.scope.getByRole('status')).toContainText('allow="clipboard-write"');
  });
});

test.describe('a frame that can read its sandbox', () => {
  test.use({ expectedNoise: /allow-scripts and allow-same-origin/ });

  test('says for certain whether a file was saved @long', async ({ embed }) => {
    let app = await embed(QUERY, 'sandbox="allow-scripts allow-same-origin"');
    await app.openExport('SVG');
    await app.button('Save SVG').click();
    await expect(app.scope.getByRole('status')).toHaveText(/^Nothing was saved.*allow-downloads/);
    app = await embed(QUERY, 'sandbox="allow-scripts allow-same-origin allow-downloads"');
    await app.openExport('SVG');
    const { name } = await app.download('Save SVG');
    await expect(app.scope.getByRole('status')).toHaveText(`Saved ${name}`);
  });
});

test('a frame adds nothing to its host’s history', async ({ embed, page }) => {
  const app = await embed(QUERY, '');
  const before = await page.evaluate(() => history.length);
  await app.enter('a', '2');
  await expect.poll(() => app.scope.url()).toContain('a=2');
  expect(await page.evaluate(() => history.length)).toBe(before);
});

test('on a phone, the report of an export scrolls into view', async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 560 });
  await app.open(QUERY);
  await app.openExport('SVG');
  await app.download('Save SVG');
  await expect(page.getByRole('status')).toContainText('Saved');
  await expect(page.getByRole('status')).toBeInViewport({ ratio: 1 });
});
