/** The teaching features: the unfolding, chosen coins, the law, the intertwining, and a pin that follows the clock. */
import { unzipSync } from 'fflate';
import { sampleFor } from '../support/command.ts';
import { blobsOf, boxOf, decodePng, difference, distance, rgb } from '../support/images.ts';
import { expect, test } from './fixtures.ts';
import { violations } from './violations.ts';

const VIOLET = rgb('7c3aed');
const INK = rgb('1b2030');
const MAGENTA = rgb('e3169a');

const parameter = (page, name) => new URL(page.url()).searchParams.get(name);
const shows = (image, colour) => boxOf(image, (own) => distance(own, colour) < 12).left < Infinity;
const paneOf = (page, view) => page.locator(`[data-view=${view}]:not([data-pinned])`);

test.describe('the unfolding', () => {
  const QUERY = 'model=tower&size=3&seed=s&step=3&views=unfold';

  test('it keeps a pointed-at tile marked through every stop, by keyboard, and its link gives the same picture @long', async ({
    app,
    page,
  }) => {
    await app.open(QUERY);
    expect(await violations(page)).toEqual([]);
    await app.viewport('unfold').hover();
    await page.getByRole('slider', { name: 'Unfolding' }).focus();
    let previous = await app.picture('unfold');
    for (const position of ['1', '2', '3', '4', '5']) {
      await page.keyboard.press('ArrowRight');
      await app.expectAddress({ unfold: position });
      await app.settled();
      const image = await app.picture('unfold');
      expect([shows(image, MAGENTA), difference(image, previous).mean > 0.2], position).toEqual([true, true]);
      previous = image;
    }
    await expect(paneOf(page, 'unfold')).toContainText('the rows of particles interlace');
    await page.getByRole('slider', { name: 'Unfolding' }).fill('2.4');
    await app.expectAddress({ unfold: '2.4', marked: expect.stringMatching(/^\d+:-?\d+$/) });
    await app.settled();
    expect(await app.freshPictures()).toBe(await app.pictures());
  });

  test('it animates when played, and with reduced motion cuts from stop to stop', async ({ app, page }) => {
    const positionsUntil = (last) =>
      page.getByRole('slider', { name: 'Unfolding' }).evaluate(async (slider, end) => {
        const seen = new Set();
        while (Number(slider.style.getPropertyValue('--filled')) * 5 < end) {
          seen.add(slider.style.getPropertyValue('--filled'));
          await new Promise(requestAnimationFrame);
        }
        return [...seen].map((fraction) => 5 * Number(fraction));
      }, last);
    await app.open(`${QUERY}&unfold=1`);
    await app.button('Play the unfolding').click();
    expect((await positionsUntil(2)).filter((position) => position % 1 > 0).length).toBeGreaterThan(3);
    await app.reduceMotion();
    await app.open(`${QUERY}&unfold=3`);
    await page.keyboard.press('u');
    expect((await positionsUntil(5)).filter((position) => position !== 3)).toEqual([4]);
    await expect(app.button('Play the unfolding')).toBeVisible();
  });

  test('it exports as a vector figure, and as a video from the tiles to the particles @long', async ({ app }) => {
    await app.open(`size=2&seed=s&step=2&views=unfold&unfold=2.5`);
    await app.openExport('SVG');
    expect(String((await app.download('Save SVG')).bytes)).toContain('unfold=2.5');
    await app.choose('Video', 'Frames (zip)');
    await app.page.getByLabel('Longer side').fill('160');
    const frames = Object.values(unzipSync((await app.download('Save video')).bytes)).map(decodePng);
    expect(
      [frames[0], frames.at(-1)].map((frame) => [rgb('d9382f'), rgb('2f5fc9')].some((colour) => shows(frame, colour))),
    ).toEqual([true, false]);
    expect(shows(frames.at(-1), rgb('14205c'))).toBe(true);
    // The caption is 16 pixels high, and changes at once.
    const pictures = frames.map((frame) => ({ ...frame, height: frame.height - 16 }));
    const changes = pictures.slice(1).map((picture, index) => difference(picture, pictures[index], 8).mean);
    // A cut from one stop to the next would be a large part of the whole change.
    expect(Math.max(...changes) / difference(pictures[0], pictures.at(-1), 8).mean).toBeLessThan(0.1);
  });
});

test.describe('chosen coins', () => {
  const QUERY = 'size=4&seed=s&step=0&phase=4';

  for (const view of ['tiling', 'particles', 'lines']) {
    test(`clicks in the ${view} give heads, tails and chance`, async ({ app, page }) => {
      await app.open(QUERY);
      const coin = blobsOf(await app.picture(view), VIOLET, 60).at(-1);
      const box = await app.viewport(view).boundingBox();
      const click = () => app.viewport(view).click({ position: coin });
      await click();
      await app.expectAddress({ coins: '1:1:-1:H', phase: '4' });
      await app.settled();
      const [title, prompt] = await Promise.all(
        ['b', 'p'].map((tag) => page.locator(`.status-line > ${tag}`).boundingBox()),
      );
      expect([prompt.y >= title.y + title.height - 1, await app.viewport(view).boundingBox()]).toEqual([true, box]);
      expect(blobsOf(await app.picture('particles'), VIOLET, 60)).toEqual([]);
      expect(blobsOf(await app.picture('tiling'), INK, 300)).toHaveLength(1);
      await click();
      await app.expectAddress({ coins: '1:1:-1:T' });
      await click();
      await expect.poll(() => parameter(page, 'coins')).toBeNull();
    });
  }

  test('the keyboard chooses them, a PNG carries them, and one button clears them', async ({ app, page }) => {
    await app.reduceMotion();
    await app.open('size=2&seed=s&step=0');
    await app.press('h');
    await expect(page.locator('.status-line')).toContainText('No coin is on show');
    await app.press('ArrowRight', 'h', 'ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Escape');
    await app.press('j', 'h', 'h', 'j', 'h', 'h', 'Escape', 'End');
    const coins = '1:1:-1:H,2:1:0:T,2:2:-2:T';
    await app.expectAddress({ coins, step: '2' });
    await expect(page.locator('.status-line')).toHaveText(/^A run of .* chance: 3\scoins/);
    expect(await violations(page)).toEqual([]);
    const chosen = await app.pictures();
    await app.openExport('Screen size');
    const png = await app.download('Save PNG');
    await app.choose('Save or open data');
    expect(JSON.parse((await app.download('Save JSON')).bytes)).toEqual(sampleFor(`size=2&seed=s&coins=${coins}`));
    await page.keyboard.press('Escape');
    await app.button('Clear the coins').click();
    await expect(page.locator('.status-line')).toContainText('An exact sample');
    expect(await app.pictures()).not.toBe(chosen);
    await app.drop(png.name, png.bytes);
    await app.expectAddress({ coins });
    await app.settled();
    expect(await app.pictures()).toBe(chosen);
  });
});

test('the law offers a size that fits, follows a weight, and exports', async ({ app, page }) => {
  await app.open('size=30&seed=s&step=30&views=tiling,statistics&chart=law&count=500');
  await app.button('Show size 3').click();
  const chart = app.viewport('statistics');
  await expect(chart).toHaveAttribute('aria-label', /All 64 tilings.*chance 1\/64\. 500 samples.*Total variation/);
  await app.enter('size', '2');
  await app.enter('a', '2');
  await expect(chart).toHaveAttribute('aria-label', /All 8 tilings.*Z = 125\. 500 samples/);
  await app.press('Escape', 'j');
  await expect(page.locator('.pointed')).toContainText('Exact chance: 64 / 125 = 0.512');
  await app.viewport('tiling').click();
  await app.expectAddress({ chart: 'law', size: '2' });
  await app.openExport('Statistics', 'TikZ');
  expect(String((await app.download('Save TikZ')).bytes)).toMatch(/chance 64\/125.*this run's tiling/s);
});

test('the square gives formulas and paths, takes its level from the link, and exports', async ({ app, page }) => {
  await app.open('model=growth&size=3&p=0.3&seed=s&step=200&views=intertwining');
  await app.button('Go to step 2').click();
  await expect(app.viewport('intertwining')).toHaveAttribute('aria-label', /Level 3\. Both routes give every outcome/);
  await app.press('Home');
  expect(await violations(page)).toEqual([]);
  await page.getByRole('combobox', { name: 'Level' }).selectOption('2');
  await app.expectAddress({ level: '2' });
  await expect(app.viewport('intertwining')).toHaveAttribute('aria-label', /Level 2\. Both routes give every outcome/);
  await page.getByRole('combobox', { name: 'Level' }).blur();
  await app.press('j');
  await expect(page.locator('.pointed')).toContainText('P₂(x, y) = Δ(y)/Δ(x)');
  expect(shows(await app.picture('intertwining'), MAGENTA)).toBe(false);
  await app.press(...'jjjjj');
  await expect(page.locator('.pointed')).toContainText('21/50 × 1/2 + 9/100 × 1 = 3/10');
  expect(shows(await app.picture('intertwining'), MAGENTA)).toBe(true);
  await app.openExport('TikZ');
  expect(String((await app.download('Save TikZ')).bytes)).toMatch(/\\Lambda.*21\/50/s);
  await app.open('model=polygon&size=3&seed=s&step=2&views=intertwining');
  await expect(app.viewport('intertwining')).toHaveAttribute('aria-label', /no step in time/);
});

test('a pinned picture stays frozen until it is told to follow the clock, and then shares each phase @long', async ({
  app,
  page,
}) => {
  const areAlike = async () => difference(await app.picture('tiling, pinned'), await app.picture('tiling')).mean < 0.05;
  await app.open('size=5&seed=s&step=2&views=tiling&pinned-size=5&pinned-step=2');
  await app.press('ArrowUp');
  expect(await areAlike()).toBe(false);
  await app.button('Follow the clock').click();
  await app.expectAddress({ 'pinned-follows': 'yes' });
  await app.press('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  expect(await areAlike()).toBe(true);
  await expect(page.locator('[data-pinned] .in-phase')).toBeAttached();
  await app.expectAddress({ phase: '4' });
  expect(await app.freshPictures()).toBe(await app.pictures());
  await app.viewport('tiling, pinned').hover();
  await expect(page.locator('.pointed')).toContainText(/squares? (?:is|are) empty/);
  await page.mouse.move(0, 0);

  // While the clock runs, a label would name the step of any picture that lagged.
  await page.locator('[data-pinned] .difference').evaluate((label) => {
    window.labels = new Set();
    new MutationObserver(() => window.labels.add(label.textContent)).observe(label, { childList: true, subtree: true });
  });
  await page.keyboard.press('Space');
  await expect(app.main).toHaveAttribute('data-step', '5');
  await app.settled();
  expect([await areAlike(), await page.evaluate(() => [...window.labels])]).toEqual([true, []]);
  await app.press('ArrowDown');
  await app.button('Follow the clock').click();
  await app.press('Home');
  await app.expectAddress({ step: '0', 'pinned-step': '4' });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });

  test('taps choose a coin, clear it, unfold the tiles and read the square @long', async ({ app, page }) => {
    await app.open('size=3&seed=s&step=0&phase=4&views=particles');
    const box = await app.viewport('particles').boundingBox();
    await app.viewport('particles').tap({ position: blobsOf(await app.picture('particles'), VIOLET, 60)[0] });
    await app.expectAddress({ coins: '1:1:-1:H' });
    await app.settled();
    expect(await app.viewport('particles').boundingBox()).toEqual(box);
    await app.button('Clear the coins').tap();
    await expect.poll(() => parameter(page, 'coins')).toBeNull();
    await app.open('size=9&seed=s&step=9&views=statistics&chart=law');
    const [offer, pane] = await Promise.all(
      [app.button('Show size 3'), paneOf(page, 'statistics')].map((own) => own.boundingBox()),
    );
    expect(offer.y + offer.height).toBeLessThan(pane.y + pane.height);
    await app.open('size=3&seed=s&step=3&views=unfold');
    await app.button('Unfold to: Graph').tap();
    await app.expectAddress({ unfold: '3' });
    await app.open('model=growth&size=3&p=0.3&seed=s&step=2&views=intertwining');
    await app
      .viewport('intertwining')
      .tap({ position: blobsOf(await app.picture('intertwining'), rgb('14205c'), 8).at(-1) });
    await expect(page.locator('.pointed')).toContainText('The paths to');
  });
});
