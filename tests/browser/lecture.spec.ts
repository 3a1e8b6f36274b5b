import { LECTURE } from '../../src/config/talks/lecture.ts';
import { preparedRun } from '../../src/config/talks/places.ts';
import { decodePng } from '../support/images.ts';
import { expect, longUnless, test } from './fixtures.ts';
import { violations } from './violations.ts';

const SLIDES = LECTURE.slides;
const PARTS = SLIDES.flatMap(({ parts, title }, slide) =>
  parts.map(({ text }, part) => ({ title, text, talk: LECTURE, slide: slide + 1, part: part + 1 })),
);
const slideNamed = (title) => SLIDES.findIndex((slide) => slide.title.includes(title)) + 1;
const queryOf = ({ slide, part }) => `?lesson=${slide}${part > 1 ? `&part=${part}` : ''}`;
const expectQuery = (page, query) => expect.poll(() => new URL(page.url()).search, { intervals: [50] }).toBe(query);

async function expectPart({ page, main }, part) {
  const { settings, playhead } = preparedRun(part);
  await expect(page.locator('h1')).toHaveText(part.title);
  await expect(page.locator('.large-line')).toHaveText(part.text);
  await expect(main).toHaveAttribute('data-step', String(playhead.step));
  const views = await page.locator('.pane').evaluateAll((panes) => panes.map(({ dataset }) => dataset.view));
  expect(views).toEqual(settings.views);
}

test('one key walks through the whole lecture, and another walks back to the same pictures @long', async ({
  app,
  page,
}) => {
  test.slow();
  await page.setViewportSize({ width: 900, height: 540 });
  await app.reduceMotion();
  await app.open('size=3&seed=a&step=3');
  await app.button('Teach').focus();
  await app.press('Enter', 'ArrowDown', 'Enter');
  const seen = new Map();
  const isLastPart = ({ slide, part }) => part === SLIDES[slide - 1].parts.length;
  for (const [key, parts] of [
    ['PageDown', PARTS],
    ['PageUp', PARTS.toReversed()],
  ]) {
    for (const part of parts) {
      await expectQuery(page, queryOf(part));
      await app.settled();
      await expectPart(app, part);
      if (isLastPart(part) && seen.has(part)) expect(await app.pictures(), part.text).toBe(seen.get(part));
      else if (isLastPart(part)) seen.set(part, await app.pictures());
      await page.keyboard.press(key);
    }
  }
  expect(new Set(seen.values()).size).toBe(SLIDES.length);
  await expectQuery(page, '?lesson=1');
});

test('no key press is lost while the slides animate, play or sample @long', async ({ app, page }) => {
  await app.open('size=3&seed=a&step=3');
  await app.teach('Lecture');
  for (let press = 0; press < 3; press++) await page.keyboard.press('PageDown');
  await expect(app.main).toHaveAttribute('data-status', 'playing');
  const goal = PARTS.findLast(({ title }) => title.includes('a and q'));
  for (let press = 3; press < PARTS.indexOf(goal) + 5; press++) await page.keyboard.press('PageDown');
  for (let press = 0; press < 5; press++) await page.keyboard.press('PageUp');
  await expectQuery(page, queryOf(goal));
  await app.settled();
  await expectPart(app, goal);
  expect(await app.pictures()).toBe(await app.freshPictures());
});

test('a slide’s control, the contents, leaving and coming back, Reload and a bad number', async ({ app, page }) => {
  const slide = slideNamed('a and q');
  await app.open('lesson=99', 'error');
  await expect(page.getByRole('alert')).toContainText(
    `lesson: "99" is out of range. Allowed: a slide from 1 to ${SLIDES.length}.`,
  );
  await page.getByRole('button', { name: /^Contents/ }).click();
  await page.getByRole('button', { name: /a and q/ }).click();
  await app.settled();
  await expectQuery(page, `?lesson=${slide}`);
  await page.getByRole('slider', { name: 'a slider' }).press('End');
  await app.expectAddress({ lesson: String(slide), a: '10' });
  await page.reload();
  await app.settled();
  await expect(page.locator('.named-controls')).toContainText('10');
  await app.button('Leave the lecture').click();
  await expect(app.field('a')).toHaveValue('10');
  await expect.poll(() => page.url()).not.toContain('lesson');
  await app.teach('Lecture');
  await expect(app.main).toHaveAttribute('data-slide', String(slide));
  await app.button('Reset the slide').click();
  await expectQuery(page, `?lesson=${slide}`);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('taps start the lecture, call a coin and go on, and Next stays under the thumb @long', async ({ app, page }) => {
    await app.reduceMotion();
    await app.open('size=3&seed=a&step=3');
    await app.button('Help, link and teaching').tap();
    await app.button('Lecture').tap();
    const next = await app.button('Next').boundingBox();
    expect(next.height).toBeGreaterThanOrEqual(44);
    for (const part of PARTS) {
      await expect(page.locator('.large-line')).toHaveText(part.text);
      expect(await app.button('Next').boundingBox(), part.text).toEqual(next);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
      if (part.slide === slideNamed('Call the coins') && part.part === 1) {
        await app.settled();
        const { width, height } = await app.viewport('tiling').boundingBox();
        await app.viewport('tiling').tap({ position: { x: 0.38 * width, y: 0.38 * height } });
        await app.expectAddress({ coins: expect.stringMatching(/^3:.*:H$/) });
      }
      await page.touchscreen.tap(next.x + 20, next.y + 20);
    }
  });
});

for (const query of ['lesson=8&part=3', 'model=tower&size=3&seed=8mhbqptb&step=2&phase=4']) {
  test(`presenting ${query} leaves the pictures and one large line, until the pointer or the focus comes${longUnless(query.includes('lesson'))}`, async ({
    app,
    page,
  }) => {
    const bar = page.locator('.transport');
    await app.open(query);

    await app.press('v');
    await app.expectAddress({ present: 'yes' });
    await expect(bar).toHaveCSS('opacity', '0');
    await expect(page.locator('.top-bar, .panel:visible, .caption:visible')).toHaveCount(0);
    const stage = await page.locator('.panes').boundingBox();
    expect([stage.width > 1200, stage.height > 540]).toEqual([true, true]);
    await expect(page.locator('.large-line')).toHaveCSS('font-size', /^28/);
    expect((await page.locator('.large-line p').boundingBox()).height).toBeLessThan(40);

    await page.mouse.move(600, 650);
    await expect(bar).toHaveCSS('opacity', '1');
    expect(await page.locator('.panes').boundingBox()).toEqual(stage);
    await app.viewport('tiling').hover();
    await expect(page.locator('.pointed')).toBeVisible();
    await expect(page.locator('.large-line')).toBeHidden();
    await expect(bar).toHaveCSS('opacity', '0');
    await expect(page.locator('.large-line')).toBeVisible();
    await page.mouse.move(600, 650);
    await expect(bar).toHaveCSS('opacity', '1');
    await expect(bar).toHaveCSS('opacity', '0');
    await page.keyboard.press('Tab');
    await expect(bar).toHaveCSS('opacity', '1');
    await app.press('Escape');
    await expect(page.locator('.top-bar')).toBeVisible();
    await expect.poll(() => page.url()).not.toContain('present');
  });
}

test('presenting draws thicker strokes', async ({ app }) => {
  // The arctic circle is the only dark stroke, and its length is proportional to the picture's height.
  const inkPerHeight = async () => {
    const { data, height } = await app.picture('tiling');
    let ink = 0;
    for (let at = 0; at < data.length; at += 4) if (Math.max(data[at], data[at + 1], data[at + 2]) < 60) ink++;
    return ink / height;
  };
  await app.open('lesson=3&part=3');
  const normal = await inkPerHeight();
  await app.press('v');
  expect(await inkPerHeight()).toBeGreaterThan(1.5 * normal);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 375],
]) {
  test(`axe finds nothing in the lecture or in presenting: ${colorScheme}, ${width} px @long`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    const slides = ['Dominoes', 'arctic', 'to particles', 'a and q', 'go on'].map(
      (title) => `lesson=${slideNamed(title)}`,
    );
    for (const query of ['size=4&seed=a&step=3&phase=4&present=yes', 'lesson=8&present=yes', ...slides]) {
      await app.open(query);
      await page.keyboard.press('Tab');
      await expect(page.locator('.transport')).toHaveCSS('opacity', '1');
      await expect(page.locator('.large-line [aria-live=polite]')).not.toBeEmpty();
      expect(await violations(page), query).toEqual([]);
    }
    await page.getByRole('button', { name: /^Contents/ }).click();
    await expect(page.getByRole('listitem')).toHaveCount(SLIDES.length);
    expect(await violations(page)).toEqual([]);
  });
}

test('a warning is seen in the lecture and while presenting', async ({ app, page }) => {
  for (const mode of ['lesson=1', 'size=3&step=3&present=yes']) {
    await app.open(`${mode}&zoom=nowhere`);
    await expect(page.locator('.message')).toContainText('zoom');
    await expect(app.button('Dismiss')).toBeVisible();
  }
});

test('Back returns to each slide that was left, however soon after a change', async ({ app, page }) => {
  await app.reduceMotion();
  await app.open('lesson=15&part=2');
  await app.press('n', 'PageDown');
  await expectQuery(page, '?lesson=16');
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageDown');
  await expectQuery(page, '?lesson=16&part=3');
  await page.keyboard.press('PageDown');
  await expectQuery(page, '?lesson=17');
  await page.goBack();
  await expectQuery(page, '?lesson=16&part=3');
  await page.goBack();
  await expect(app.main).toHaveAttribute('data-slide', '15');
});

test('Enlarge has a way back, presenting has Reset, and Page Down stops the unfolding', async ({ app, page }) => {
  await app.open('lesson=8');
  await app.button('Enlarge Particles').click();
  await app.button('Bring back the other views').click();
  await expect(page.locator('.pane')).toHaveCount(2);
  await app.press('v', 'n');
  await app.button('Reset the slide').click();
  await expectQuery(page, '?lesson=8&present=yes');

  await app.open('lesson=7');
  await page.keyboard.press('u');
  await page.keyboard.press('PageDown');
  await expect(page.getByLabel('Play the unfolding')).toBeAttached();
  await expect(page.getByLabel('Unfolding', { exact: true }).last()).toHaveValue('1');
  await expectQuery(page, '?lesson=7&part=2');
});

test('before the particles are introduced, no note names them', async ({ app, page }) => {
  await app.open('lesson=5');
  await app.press('j');
  await expect(page.locator('.pointed')).toHaveText('Hole 1, a square4 squares are empty.');
});

test('F5 presents and keeps the screen awake, and . and b blank it until the next key', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => {
      window.locks++;
      return { release: () => window.locks-- };
    };
  });
  await app.open('lesson=1');
  await app.press('F5');
  await app.expectAddress({ present: 'yes' });
  await expect.poll(() => page.evaluate(() => [window.locks, Boolean(document.fullscreenElement)])).toEqual([1, true]);
  for (const key of ['.', 'b']) {
    await app.press(key);
    expect(decodePng(await page.screenshot()).data.every((byte, at) => at % 4 === 3 || byte === 0)).toBe(true);
    await app.press('PageDown');
    await expect(page.locator('.blank-screen')).toHaveCount(0);
    await expect(app.main).toHaveAttribute('data-slide', '1');
  }
  await app.press('v');
  await expect.poll(() => page.evaluate(() => window.locks)).toBe(0);
});
