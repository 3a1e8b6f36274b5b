/** Making a talk, and giving it from its link and its files. */
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { startHost } from '../support/host.ts';
import { firstVersionTalk, MARKUP, MARKUP_TALK, slideOf, tablePicture, talkFileOf, talkOf } from '../support/talks.ts';
import { App, expect, longUnless, test } from './fixtures.ts';
import { violations } from './violations.ts';

const FIRST_VERSION_LINK = firstVersionTalk('link.txt').trim().slice(1);
const titles = (page) => page.locator('.editor-slides .authored');

async function openInEditor(app, json) {
  await app.open('size=2&seed=s&step=2');
  await app.teach('My talk');
  await app.drop('talk.json', json);
  await expect(titles(app.page)).toHaveCount(JSON.parse(json).slides.length);
}

async function copiedLink(app) {
  await app.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.page.getByRole('dialog').getByRole('button', { name: 'Copy link' }).click();
  await expect(app.page.getByRole('status')).toContainText('Link copied');
  return app.page.evaluate(() => navigator.clipboard.readText());
}

/** Opens the editor's HTML file from the disk, in a browser that has never seen the site and has no network. */
async function openHtmlFile(app, browser) {
  const path = test.info().outputPath('talk.html');
  writeFileSync(path, (await app.download('Save HTML')).bytes);
  const page = await browser.newPage({ offline: true, reducedMotion: 'reduce' });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(path).href);
  const saved = new App(page);
  await saved.settled();
  return { saved, requests };
}

test('a talk is made, reordered, updated and shown, and its draft outlasts a reload', async ({ app, page }) => {
  await app.reduceMotion();
  await app.open('size=5&seed=one&step=5&views=tiling&zoom=tiling:1:1:6');
  const zoomed = await app.freshPictures();
  await app.teach('Add to my talk');
  await app.field('Title').fill('Zoomed');
  await app.field('Sentence').fill('It weighs $a^2$, and not $\\nothing$.');
  await expect(page.locator('.sentence-field .katex')).toHaveCount(1);
  await expect(page.locator('.sentence-field')).toContainText('Undefined control sequence');
  await page.getByRole('checkbox', { name: 'a', exact: true }).check();
  await app.press('Escape');
  await app.choose('Tower');
  await app.press('y');
  await app.button('Move the slide up').click();
  await app.button('Copy the slide').click();
  await expect(titles(page)).toHaveText(['Tower, size 5', 'Tower, size 5', 'Zoomed']);
  await app.button('Remove the slide').click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(titles(page)).toHaveCount(3);
  await app.button('Redo').click();
  await page.locator('.editor-slides li').last().dragTo(page.locator('.editor-slides li').first());
  await expect(page.locator('.editor-slides .thumbnail:not([data-absence])')).toHaveCount(2);

  await page.reload();
  await app.teach('My talk');
  await expect(titles(page)).toHaveText(['Zoomed', 'Tower, size 5']);
  await app.button('Change the picture').click();
  await app.settled();
  expect(
    await app.freshPictures(
      await page.evaluate(() => new Promise((done) => setTimeout(() => done(location.href), 400))),
    ),
  ).toBe(zoomed);
  await app.enter('q', '2');
  await app.button('Update the slide').click();
  await app.button('Show the talk').click();
  await expect(page.locator('.large-line .katex')).toHaveCount(1);
  await page.getByRole('slider', { name: 'a slider' }).press('End');
  await app.expectAddress({ lesson: '1', seed: 'one', a: '10', q: '2', zoom: 'tiling:1:1:6' });

  await app.button('Edit the talk').click();
  await app.field('Title').fill('Renamed');
  await app.press('Escape');
  await expect(page.locator('h1')).toHaveText('Renamed');
});

test('an older version of the draft does not offer to replace it first', async ({ app, page }) => {
  const older = talkFileOf(talkOf(slideOf()));
  await openInEditor(app, older);
  await app.field('Title').fill('Newer');
  await app.drop('talk.json', older);
  const offer = page.getByRole('alert').filter({ hasText: 'may be an older version' });
  await offer.getByRole('button').first().click();
  await expect(offer).toBeHidden();
  await expect(titles(page)).toHaveText(['Newer']);
});

test('a talk of the first version is given with a clicker from its link, and from its HTML file offline', async ({
  app,
  page,
  browser,
}) => {
  test.slow();
  async function give(shown) {
    const pictures = [];
    // The shuffle takes six presses, and the last slide has two parts.
    for (const [slide, presses] of [1, 7, 1, 1, 1, 1].entries()) {
      await expect(shown.main).toHaveAttribute('data-slide', String(slide + 1));
      await shown.page.evaluate(() => document.fonts.ready);
      pictures.push([await shown.page.locator('h1').textContent(), await shown.pictures()]);
      await shown.press(...Array(presses).fill('PageDown'));
    }
    await expect(shown.page.locator('.large-line')).toHaveText('Then particles.');
    return pictures;
  }
  await app.reduceMotion();
  await app.open(FIRST_VERSION_LINK);
  await expect(page.locator('h1 .katex')).toBeVisible();
  const fromLink = await give(app);
  await app.button('Edit a copy').click();
  const { saved, requests } = await openHtmlFile(app, browser);
  await expect(saved.page.locator('h1 .katex')).toBeVisible();
  expect(await give(saved)).toEqual(fromLink);
  expect(await saved.page.evaluate(() => document.fonts.check('italic 1em KaTeX_Math'))).toBe(true);
  expect(requests.filter((url) => !url.startsWith('data:'))).toHaveLength(1);
  await saved.page.close();
});

test('markup in every field stays text: in the editor, from JSON, from a link and in HTML, saved twice', async ({
  app,
  page,
  browser,
}) => {
  async function expectText({ page: shown }) {
    for (const selector of ['h1', '.slide-title p', '.large-line'])
      await expect(shown.locator(selector)).toHaveText(MARKUP);
    expect(await shown.evaluate(() => [window.hit, document.querySelectorAll('img[src=x]').length])).toEqual([
      undefined,
      0,
    ]);
  }
  await openInEditor(app, talkFileOf(MARKUP_TALK));
  await expect(titles(page)).toHaveText([MARKUP]);
  const [link, json] = [await copiedLink(app), await app.download('Save JSON')];
  const { saved } = await openHtmlFile(app, browser);
  await saved.button('Edit a copy').click();
  const { saved: savedAgain } = await openHtmlFile(saved, browser);
  for (const file of [saved, savedAgain]) {
    await expectText(file);
    await expect(file.page).toHaveTitle(MARKUP);
    await file.page.close();
  }
  await app.press('Escape');
  await app.drop(json.name, json.bytes);
  await expectText(app);
  await page.goto(link);
  await page.reload();
  await expectText(app);
});

test.describe('under a strict content policy', () => {
  // KaTeX tries a style attribute for the arrow of \vec.
  test.use({ expectedNoise: /^Applying inline style violates/ });

  test('formulas look as they do elsewhere, and make no link or image', async ({ app, page }) => {
    const strict = await startHost({ 'Content-Security-Policy': "default-src 'self'" });
    const caption = String.raw`$\sqrt{\frac{a}{q}} \vec{xy} \color{red}\widehat{abc}$ $\href{https://example.org}{x}$ $\includegraphics{x.png}$`;
    const looks = [];
    for (const address of [app.address, strict.address]) {
      await new App(page, address).open(`size=2&seed=s&step=2&${new URLSearchParams({ caption })}`);
      await expect(page.locator('.link-caption .katex')).toHaveCount(3);
      await expect(page.locator('.link-caption :is(a, img)')).toHaveCount(0);
      looks.push(await page.locator('.link-caption').screenshot());
    }
    strict.stop();
    expect(looks[1]).toEqual(looks[0]);
  });
});

test('a damaged file or link gets a message, and the draft stays, in two tabs', async ({ app, page, context }) => {
  await openInEditor(app, talkFileOf(talkOf(slideOf())));
  const other = new App(await context.newPage(), app.address);
  await other.open(FIRST_VERSION_LINK.slice(0, -30), 'error');
  await expect(other.page.getByRole('alert')).toContainText('cut short');
  await other.teach('Add to my talk');
  await expect(titles(page)).toHaveText(['A slide', 'Aztec, size 200']);
  await app.drop('bad.json', talkFileOf(talkOf(slideOf(), slideOf({ picture: 'seed=s&a=0' }))));
  await expect(page.getByRole('alert')).toContainText('bad.json was not opened. Slide 2: a: "0" is out of range');
  await app.drop('good.json', firstVersionTalk('talk.json'));
  await app.button('Add to my slides').click();
  await expect(titles(other.page)).toHaveCount(8);
});

test('a talk that is too long for a link says so, and outlasts Reload and Back @long', async ({ app, page }) => {
  await openInEditor(app, talkFileOf(talkOf(slideOf(), slideOf({ title: 'Table', picture: tablePicture(130) }))));
  await page.getByRole('dialog').getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByRole('status')).toContainText('Slide 2 is the largest');
  await app.button('Show the talk').click();
  await app.expectAddress({ lesson: '1' });
  await app.press('PageDown');
  await app.expectAddress({ lesson: '2' });
  await page.reload();
  await expect(page.locator('h1')).toHaveText('Table');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('A slide');
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`axe finds nothing in the editor or the embed dialog: ${colorScheme}, ${width} px${longUnless(width > 360)}`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    async function expectSound() {
      expect(await violations(page)).toEqual([]);
      expect(await page.getByRole('dialog').evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
    }
    await app.open('size=2&seed=s&step=2');
    await app.teach('Copy embed code…');
    await expectSound();
    await app.press('Escape');
    await app.teach('My talk');
    await expectSound();
    await app.drop('talk.json', firstVersionTalk('talk.json'));
    await titles(page).last().click();
    await app.button('New talk').click();
    await expectSound();
  });
}
