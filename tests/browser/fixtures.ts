/** Serves the production build, drives the app as a user would, and fails any test that writes to the console. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { COMPOSITOR_NOISE } from '../support/chromium.ts';
import { startServer } from '../support/command.ts';
import { decodePng } from '../support/images.ts';

/** Half the work of `page.screenshot()`, because the browser hardly compresses the picture. */
async function quickScreenshot(page) {
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
  await session.detach();
  return decodePng(Buffer.from(data, 'base64'));
}

export class App {
  /** `scope` is the frame that the app is in. */
  constructor(page, address, scope = page) {
    this.page = page;
    this.scope = scope;
    this.address = address;
    this.main = scope.locator('main');
  }

  async open(query, status = 'paused') {
    await this.page.goto(`${this.address}?${query}`);
    await this.settled(status);
  }

  /** Also waits for the frame in which a change of camera or size is drawn. */
  async settled(status = 'paused') {
    await expect(this.main).toHaveAttribute('data-status', status);
    await this.scope.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await expect(this.main).toHaveAttribute('data-status', status);
  }

  /** For a test that is not about motion: software WebGL spends most of its time on the frames of a glide. */
  reduceMotion() {
    return this.page.emulateMedia({ reducedMotion: 'reduce' });
  }

  async step() {
    return Number(await this.main.getAttribute('data-step'));
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settled();
    }
  }

  button(name) {
    return this.scope.getByRole('button', { name, exact: true });
  }

  field(name) {
    return this.scope.getByRole('textbox', { name, exact: true });
  }

  async enter(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }

  async choose(...names) {
    for (const name of names) await this.scope.getByRole('radio', { name, exact: true }).last().check();
  }

  async chooseInMenu(menu, entry) {
    await this.button(menu).click();
    await this.button(entry).click();
  }

  async unfold(summary) {
    const details = this.scope.locator('details:not([open]) > summary', { hasText: summary });
    if (await details.count()) await details.click();
  }

  /** Also for a hidden entry of the menu, and without waiting for the page. */
  clickModel(name) {
    const entry = this.scope.locator('.top-bar > .menu button', { hasText: new RegExp(`^${name}`) });
    return this.scope.getByRole('radio', { name, exact: true }).or(entry).dispatchEvent('click');
  }

  async chooseModelInMenu(name) {
    await this.button('More models').or(this.button('Model')).click();
    await this.scope.getByRole('button', { name: new RegExp(`^${name} `) }).click();
  }

  async teach(entry) {
    await this.button('Teach').or(this.button('Help, link and teaching')).click();
    await this.button(entry).click();
  }

  /** `view` may be a name such as "tiling, pinned". */
  viewport(view) {
    const [name, pinned] = view.split(', ');
    return this.scope.locator(`[data-view=${name}]${pinned ? '[data-pinned]' : ':not([data-pinned])'} .viewport`);
  }

  async picture(view) {
    const box = await this.viewport(view).boundingBox();
    const [x, y] = [Math.round(box.x), Math.round(box.y)];
    const clip = { x, y, width: Math.round(box.width), height: Math.round(box.height) };
    return decodePng(await this.page.screenshot({ clip }));
  }

  /** A hash of the pixels of every pane. */
  async pictures() {
    const hash = createHash('sha256');
    const { data, width } = await quickScreenshot(this.page);
    const boxes = await this.page
      .locator('.viewport')
      .evaluateAll((viewports) => viewports.map((viewport) => viewport.getBoundingClientRect().toJSON()));
    for (const box of boxes) {
      for (let y = Math.ceil(box.y); y < Math.floor(box.y + box.height); y++) {
        hash.update(data.subarray(4 * (y * width + Math.ceil(box.x)), 4 * (y * width + Math.floor(box.x + box.width))));
      }
    }
    return hash.digest('hex');
  }

  /** The hash of the panes that a link gives in a new tab of the same size. */
  async freshPictures(link = this.page.url()) {
    const page = await this.page.context().newPage();
    await page.setViewportSize(this.page.viewportSize());
    const fresh = new App(page, this.address);
    await fresh.open(new URL(link, this.address).search.slice(1));
    const pictures = await fresh.pictures();
    await page.close();
    return pictures;
  }

  expectAddress(values) {
    const parameters = () => Object.fromEntries(new URL(this.page.url()).searchParams);
    return expect.poll(parameters, { intervals: [100] }).toMatchObject(values);
  }

  async openExport(...choices) {
    await this.button('Export').click();
    await expect(this.scope.getByRole('radio', { name: 'Figure' })).toBeAttached();
    for (const name of choices) {
      const isFolded = !(await this.scope.getByRole('radio', { name, exact: true }).count());
      if (isFolded) await this.unfold('More options');
      await this.choose(name);
    }
  }

  async download(buttonName) {
    const [download] = await Promise.all([
      this.page.waitForEvent('download', { timeout: 170_000 }),
      this.button(buttonName).click(),
    ]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async drop(name, bytes) {
    const dataTransfer = await this.scope.evaluateHandle(
      ([fileName, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], fileName));
        return transfer;
      },
      [name, Buffer.from(bytes).toString('base64')],
    );
    await this.main.dispatchEvent('drop', { dataTransfer });
  }
}

/** Runs a script in the next sample worker, before its own. The route stays: removing it may strand a request. */
export function beforeWorker(page, script) {
  const scripts = [script];
  return page.route(/sample\.worker/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${scripts.pop() ?? ''};${await response.text()}` });
  });
}

/** Ends the title of a test with several cases. `npm test` leaves the titles with `@long` to `npm run test:long`. */
export const longUnless = (isMainCase) => (isMainCase ? '' : ' @long');

/**
 * A browser context whose first tab stays open, so that its renderer process outlives each test. A service worker would
 * outlive it too, and hide requests from `page.route`, so offline.spec.ts has contexts of its own.
 */
async function warmContext(browser, address) {
  const context = await browser.newContext({ serviceWorkers: 'block' });
  const tab = await context.newPage();
  await tab.goto(`${address}icon.svg`);
  const session = await context.newCDPSession(tab);
  async function reset() {
    await context.removeAllListeners('console');
    await context.removeAllListeners('weberror');
    await context.unrouteAll({ behavior: 'ignoreErrors' });
    await Promise.all(context.pages().map((page) => page !== tab && page.close()));
    await context.clearPermissions();
    const { origin } = new URL(address);
    await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage,indexeddb' });
  }
  return { context, reset };
}

const isOurOwnNoise = (text) => COMPOSITOR_NOISE.test(text) || text.endsWith('blocked by Playwright');

export const test = base.extend({
  address: [
    async ({ browserName: _ }, use) => {
      const { address, stop } = await startServer();
      await use(address);
      stop();
    },
    { scope: 'worker' },
  ],
  warmContexts: [({ browser: _ }, use) => use(new Map()), { scope: 'worker' }],
  /**
   * Each test has a new tab and empty storage, but shares its context: a renderer process that has run the app before
   * opens it faster. Any context option that a test sets with `test.use` must be listed here.
   */
  context: async ({ browser, address, warmContexts, viewport, deviceScaleFactor, isMobile, hasTouch }, use) => {
    const device = JSON.stringify([viewport, deviceScaleFactor, isMobile, hasTouch]);
    if (!warmContexts.has(device)) warmContexts.set(device, await warmContext(browser, address));
    const { context, reset } = warmContexts.get(device);
    await use(context);
    await reset();
  },
  /** Console messages that a test causes on purpose. */
  expectedNoise: [undefined, { option: true }],
  app: async ({ page, context, address, expectedNoise }, use) => {
    const noise = [];
    // The idle tab is not the app, and a full browser may report that it has no favicon.
    const [idleTab] = context.pages();
    context.on('console', (message) => message.page() !== idleTab && noise.push(message.text()));
    context.on('weberror', (error) => noise.push(error.error().message));
    await use(new App(page, address));
    expect(noise.filter((text) => !expectedNoise?.test(text) && !isOurOwnNoise(text))).toEqual([]);
  },
});

export { expect };
