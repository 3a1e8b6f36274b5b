/** What the screen shows before anything is opened, on a laptop, a tablet and a phone. */
import { boxOf, distance } from '../support/images.ts';
import { expect, test } from './fixtures.ts';

const countOfControls = (page) => page.locator('button, select, summary, input').filter({ visible: true }).count();

/** The end of the welcome has the most controls, because it offers things to try. */
async function openWelcome(app) {
  await app.open('', 'playing');
  await app.page.keyboard.press('End');
  await expect(app.button('See one shuffle')).toBeVisible();
  await app.settled();
}

test('a laptop has at most 35 controls, and a tiling of 600 px beside two readable views', async ({ app, page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await openWelcome(app);
  expect(await countOfControls(page)).toBeLessThanOrEqual(35);
  await expect(app.field('size')).toBeVisible();
  const inkOf = async (view) => boxOf(await app.picture(view), (colour) => distance(colour, [255, 255, 255]) > 20);
  const { left, right } = await inkOf('tiling');
  expect(right - left).toBeGreaterThanOrEqual(600);
  for (const view of ['particles', 'lines']) {
    const { top, bottom } = await inkOf(view);
    expect(bottom - top, view).toBeGreaterThan(280);
  }
});

test('every model fits the bars at every width, and the timeline keeps its room', async ({ app, page }) => {
  await app.open(
    'model=weighted&size=1000&step=3&seed=s&speed=1000&coins=1:1:-1:H&views=tiling,particles,lines,height',
  );
  for (const [width, timeline] of [
    [320, 70],
    [430, 150],
    [720, 200],
    [768, 250],
    [1000, 150],
    [1080, 200],
    [1240, 300],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await app.settled();
    for (const bar of await page.locator('html, .top-bar, .transport').all())
      expect(await bar.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth), `${width} px`).toBe(0);
    const slider = await page.getByRole('slider', { name: 'Step' }).boundingBox();
    expect(slider.width, `${width} px`).toBeGreaterThan(timeline);
  }
});

test('the other models are one click away, each with a picture of its own', async ({ app, page }) => {
  await app.open('size=4&step=4&seed=s');
  await app.button('More models').click();
  const pictures = page.locator('.model .thumbnail:not([data-absence]) canvas');
  await expect(pictures).toHaveCount(4);
  expect(new Set(await pictures.evaluateAll((all) => all.map((canvas) => canvas.toDataURL()))).size).toBe(4);
  await app.press('ArrowDown', 'ArrowDown', 'Enter');
  await app.expectAddress({ model: 'polygon' });
  await expect(app.button('More models')).toBeFocused();
});

test('when a button goes away, the focus stays in its part of the page', async ({ app, page }) => {
  await app.open('size=9&step=9&seed=s&zoom=lines:4:0:5&coins=1:1:-1:H');
  await page.keyboard.press('Tab');
  for (const [button, part] of [
    ['Fit Lines', page.locator('[data-view=lines]')],
    ['Clear the coins', page.locator('.transport')],
  ]) {
    await app.button(button).press('Enter');
    await expect(part).toBeFocused();
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  test('there are at most 15 controls, and Controls opens on the weights under the picture', async ({ app, page }) => {
    await openWelcome(app);
    expect(await countOfControls(page)).toBeLessThanOrEqual(15);
    expect((await page.locator('.transport').boundingBox()).height).toBeLessThan(60);
    await app.button('Controls').tap();
    for (const name of ['size slider', 'a slider', 'q slider'])
      await expect(page.getByRole('slider', { name, exact: true })).toBeInViewport({ ratio: 1 });
    await expect(page.locator('.status-line')).toBeInViewport({ ratio: 1 });
    const { width, height } = await app.viewport('tiling').boundingBox();
    expect(Math.min(width, height)).toBeGreaterThan(200);
  });

  test('the note from a tap leaves the line in sight, and can be closed', async ({ app, page }) => {
    await app.open('size=6&step=6&seed=s');
    await app.viewport('tiling').tap();
    await expect(page.locator('.pointed')).toContainText('domino at');
    await expect(page.locator('.status-line')).toBeVisible();
    const [note, line] = await Promise.all(
      ['.pointed', '.status-line'].map((part) => page.locator(part).boundingBox()),
    );
    expect(note.y + note.height).toBeLessThanOrEqual(line.y);
    await app.button('Close the note').tap();
    await expect(page.locator('.pointed')).toHaveCount(0);
  });
});
