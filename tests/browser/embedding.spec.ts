/** A picture on another page: captions, named controls, and the host's wheel and keys. */
import { readFileSync } from 'node:fs';
import { startHost } from '../support/host.ts';
import { App, test as base, expect, longUnless } from './fixtures.ts';
import { violations } from './violations.ts';

const QUERY = 'size=6&seed=s&step=last&views=tiling';

const test = base.extend({
  /** Opens a page of another origin, and returns the app in its first frame. */
  onPage: async ({ app, page }, use) => {
    const [site, course] = [await startHost(), await startHost()];
    await use(async (query, around = (frame) => `${frame}<div style="height: 3000px"></div>`) => {
      const frame = `<iframe src="${site.address}?${query}" width="340" height="480"></iframe>`;
      const html = `<meta name="viewport" content="width=device-width">${around(frame)}`;
      await page.goto(`${course.origin}/?${new URLSearchParams({ html })}`);
      const framed = new App(app.page, site.address, page.frames()[1]);
      await framed.settled();
      return framed;
    });
    site.stop();
    course.stop();
  },
});

const scrollOf = (page) => page.evaluate(() => scrollY);
const controlsOf = (page) =>
  page
    .locator(':is(button, input, select, summary, a):visible')
    .evaluateAll((all) => all.map((control) => control.ariaLabel));

test('a link’s controls and caption fit 360 px, and no other control, key or readout is there', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 520 });
  await app.open(`${QUERY}&controls=a,seed,time&caption=An exact sample of $a$`);
  expect(await controlsOf(page)).toEqual([
    'a slider',
    'Another sample',
    'Previous phase',
    'Play',
    'Next phase',
    'Step',
  ]);
  await expect(page.locator('.link-caption')).toContainText('Author’s captionAn exact sample');
  await expect(page.locator('.status-line')).toHaveCount(0);
  expect((await app.viewport('tiling').boundingBox()).height).toBeGreaterThan(240);
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([360, 520]);
  expect(await violations(page)).toEqual([]);
  await page.getByRole('slider', { name: 'a slider' }).press('End');
  await app.expectAddress({ a: '10', controls: 'a,seed,time', caption: 'An exact sample of $a$' });

  await app.open(`${QUERY}&controls=none`);
  const before = await app.pictures();
  await app.press('c', 'n', 'p', 'e', '2', 'Home');
  expect([await controlsOf(page), await app.pictures()]).toEqual([[], before]);
  await expect(page.getByText('Number of tilings')).toHaveCount(0);
  await app.open(`${QUERY}&controls=readout`);
  await expect(page.getByRole('region', { name: 'Readout' })).toContainText('2,097,152');
  expect(await violations(page)).toEqual([]);
});

test('no formula covers the mark of a caption, and the caption goes with its model', async ({ app, page }) => {
  const mark = page.locator('.link-caption small');
  const cover = String.raw`$\smash{\llap{\color{red}\rule[-5em]{9em}{9em}}\rlap{\color{red}\rule[-5em]{9em}{9em}}}$`;
  await app.open(`${QUERY}&${new URLSearchParams({ caption: cover })}`);
  await expect(page.locator('.katex')).toBeAttached();
  const covered = await mark.screenshot();
  await page.locator('.katex').evaluate(({ style }) => style.setProperty('visibility', 'hidden'));
  expect(await mark.screenshot()).toEqual(covered);
  await app.choose('Tower');
  await expect(page.locator('.status-line')).toContainText('An exact sample of the Tower');
});

test('the embed code gives the picture on the screen, with the chosen caption and controls', async ({
  app,
  onPage,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open('size=6&a=2&seed=s&step=4&views=tiling');
  await app.teach('Copy embed code…');
  await app.field('Caption').fill('"Flat" & <b>tall</b> #1');
  await page.getByRole('checkbox', { name: 'Timeline' }).uncheck();
  await page.getByRole('checkbox', { name: 'a', exact: true }).check();
  await app.button('Copy embed code').click();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  const framed = await onPage('', () => code);
  expect([await framed.step(), await controlsOf(framed.scope)]).toEqual([4, ['Another sample', 'a slider']]);
  await expect(framed.scope.locator('.authored')).toHaveText('"Flat" & <b>tall</b> #1');
  await framed.scope.waitForURL(/a=2&q=1&seed=s/);
});

test('the wheel scrolls the host until the picture is clicked, and again once the mouse has left', async ({
  onPage,
  page,
}) => {
  const app = await onPage(`${QUERY}&controls=a`);
  async function expectHostToScroll() {
    const before = await scrollOf(page);
    await page.mouse.move(170, 150);
    await page.mouse.wheel(0, 30);
    await expect.poll(() => scrollOf(page)).toBe(before + 30);
  }
  await expectHostToScroll();
  await app.scope.getByRole('slider').click();
  await expectHostToScroll();
  await expect(app.button('Fit Tiling')).toHaveCount(0);
  await page.mouse.click(170, 150);
  await page.mouse.wheel(0, -200);
  await expect(app.button('Fit Tiling')).toBeVisible();
  expect(await scrollOf(page)).toBe(60);
  await page.mouse.move(900, 150, { steps: 5 });
  await expect(app.scope.locator('html[data-scrolls=host]')).toBeAttached();
  await expectHostToScroll();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('a swipe scrolls the host until the picture is tapped @long', async ({ onPage, page, context }) => {
    // The test ends the wait after the last touch itself, however slow the machine is.
    await page.addInitScript(() => {
      const start = setTimeout;
      window.timers = [];
      window.setTimeout = (callback, delay) =>
        delay === 3000 ? -window.timers.push(callback) : start(callback, delay);
    });
    const app = await onPage(`${QUERY}&controls=none&zoom=tiling:0:0:6`);
    const session = await context.newCDPSession(page);
    async function swipe() {
      for (const [type, y] of [['touchStart', 250], ...[240, 225, 210, 200, 200, 200].map((to) => ['touchMove', to])]) {
        await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: 170, y }] });
        await app.settled();
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await app.settled();
    }
    await swipe();
    const scrolled = await scrollOf(page);
    expect(scrolled).toBeGreaterThan(20);
    expect(app.scope.url()).toContain('zoom=tiling:0:0:6');
    await page.touchscreen.tap(170, 150);
    await expect(app.scope.locator('html[data-scrolls=host]')).toHaveCount(0);
    await swipe();
    await expect.poll(() => app.scope.url()).not.toContain('zoom=tiling:0:0:6');
    expect(await scrollOf(page)).toBe(scrolled);
    await app.scope.evaluate(() => window.timers.at(-1)());
    await swipe();
    expect(await scrollOf(page)).toBeGreaterThan(scrolled);
  });
});

for (const [query, key, presses] of [
  [`${QUERY}&controls=a,time`, 'PageDown', 1],
  [QUERY, 'PageDown', 2],
  [QUERY, 'ArrowRight', 2],
  // The talk's own last slide comes first.
  ['lesson=19&part=3', 'PageDown', 3],
]) {
  test(`in a reveal.js deck, ${key} goes on after a drag in ${query}, at press ${presses}${longUnless(presses < 3)}`, async ({
    onPage,
    page,
  }) => {
    const slides = (frame) =>
      `<div class="reveal"><div class="slides"><section>${frame}</section><section>2</section><section>3</section></div></div>`;
    const app = await onPage(query, slides);
    await page.addStyleTag({ content: readFileSync('node_modules/reveal.js/dist/reveal.css', 'utf8') });
    await page.addScriptTag({ path: 'node_modules/reveal.js/dist/reveal.js' });
    await page.evaluate(() => Reveal.initialize({ transition: 'none' }));
    await app.settled();
    await app.viewport('tiling').hover();
    await page.mouse.down();
    await app.viewport('tiling').hover({ position: { x: 90, y: 90 } });
    await page.mouse.up();
    const focusedTag = () => page.evaluate(() => document.activeElement.tagName);
    await expect.poll(focusedTag).toBe(presses > 1 ? 'IFRAME' : 'BODY');
    for (let press = 1; press < presses; press++) await app.press(key);
    await expect.poll(focusedTag).toBe('BODY');
    await page.keyboard.press(key);
    expect(await page.evaluate(() => Reveal.getIndices().h)).toBe(1);
  });
}
