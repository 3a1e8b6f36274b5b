/** A room with bad wifi, and a site that is deployed anew under an open tab. */
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LECTURE } from '../../src/config/talks/lecture.ts';
import { startHost } from '../support/host.ts';
import { App, test as base, expect } from './fixtures.ts';

const test = base.extend({
  /** Opens a page in a context of its own, and waits until it has kept what it needs. */
  visit: async ({ browser }, use) => {
    const context = await browser.newContext({ reducedMotion: 'reduce', viewport: { width: 1100, height: 600 } });
    await use(async (address, query, before) => {
      const app = new App(await context.newPage(), address);
      await before?.(app.page);
      await app.open(query);
      await expect(app.page.locator('html')).toHaveAttribute('data-offline', 'ready');
      return app;
    });
    await context.close();
  },
});

const withoutServiceWorkers = (page) => page.addInitScript(() => delete Navigator.prototype.serviceWorker);

async function expectDialogsToWork(app) {
  await app.press('p');
  await expect(app.page.locator('.gallery .thumbnail:not([data-absence])').first()).toBeVisible();
  await app.press('Escape');
  await app.openExport('SVG');
  expect((await app.download('Save SVG')).bytes.toString()).toContain('<svg');
  await app.press('Escape');
}

for (const hasServiceWorker of [true, false]) {
  test(`with the server gone after slide 1, the whole lecture works ${hasServiceWorker ? 'and reloads' : 'without a service worker'} @long`, async ({
    visit,
  }) => {
    test.slow();
    const host = await startHost();
    const app = await visit(host.address, 'lesson=1', hasServiceWorker ? undefined : withoutServiceWorkers);
    host.stop();
    await expectDialogsToWork(app);
    for (const [index, { parts }] of LECTURE.slides.entries()) {
      await expect(app.main).toHaveAttribute('data-slide', String(index + 1));
      for (const _ of parts.slice(1)) await app.page.keyboard.press('PageDown');
      await app.settled();
      await expect(app.page.locator('.absence, [role=alert]')).toHaveCount(0);
      await app.page.keyboard.press('PageDown');
    }
    await app.button('Edit a copy').click();
    await app.field('Sentence').fill('$x$');
    await expect(app.page.locator('.sentence-field .katex')).toBeVisible();
    if (!hasServiceWorker) return;
    expect((await app.download('Save HTML')).bytes.length).toBeGreaterThan(2e6);
    await app.page.reload();
    await app.settled();
    await expect(app.main).toHaveAttribute('data-slide', '20');
  });
}

/** Gives the site's scripts other names, as a new build does, and the page another title. */
function redeploy(folder, title) {
  const assets = readdirSync(join(folder, 'assets'));
  const scripts = assets.filter((name) => name.endsWith('.js'));
  const renamed = (name) => name.replace(/\.js$/, '0.js');
  const [, version] = /"version":"(\w+)"/.exec(readFileSync(join(folder, 'index.html'), 'utf8'));
  for (const path of ['index.html', 'service-worker.js', ...scripts.map((name) => `assets/${name}`)]) {
    const text = scripts.reduce(
      (changed, name) => changed.replaceAll(name, renamed(name)),
      readFileSync(join(folder, path), 'utf8'),
    );
    writeFileSync(
      join(folder, path),
      text.replace(version, `${version}0`).replace(/<title>\w+<\/title>\n/, `<title>${title}</title>\n`),
    );
  }
  for (const name of scripts) renameSync(join(folder, 'assets', name), join(folder, 'assets', renamed(name)));
}

test('after a redeploy, a new visit gets the new version, and an open tab keeps working', async ({ visit }) => {
  const folder = test.info().outputPath('site');
  cpSync('dist/site', folder, { recursive: true });
  const host = await startHost({}, folder);
  const query = 'size=3&seed=s&step=3';
  const old = await visit(host.address, query);
  redeploy(folder, 'Second');
  const second = await visit(host.address, query);
  await expect(second.page).toHaveTitle('Second');
  await second.page.close();
  await expectDialogsToWork(old);

  redeploy(folder, 'Third');
  const third = await visit(host.address, query);
  host.stop();
  // The second build is no longer used, and has gone.
  expect(await third.page.evaluate(() => caches.keys())).toHaveLength(2);
  await old.page.reload();
  await expect(old.page).toHaveTitle('Third');
  await old.settled();
});
