/** Exports on other monitors, video encoding, and the export dialog's fields. */
import { BufferSource, Input, MP4 } from 'mediabunny';
import { App, expect, longUnless, test } from './fixtures.ts';

async function savedFiles(app, formats) {
  const files = [];
  for (const format of formats) {
    await app.choose(format);
    files.push((await app.download(`Save ${format}`)).bytes);
  }
  return files;
}

test('no export depends on the monitor @long', async ({ browser, address }) => {
  async function exportsOn(deviceScaleFactor, viewport, area) {
    const app = new App(await browser.newPage({ deviceScaleFactor, viewport }), address);
    await app.open('size=5&seed=s&step=5&views=particles');
    await app.openExport(area, 'Screen size');
    const files = await savedFiles(app, ['PNG', 'SVG', 'PDF', 'TikZ']);
    await app.page.close();
    return files.map((bytes) => bytes.toString('base64'));
  }
  const laptop = { width: 1000, height: 600 };
  expect(await exportsOn(2, { width: 1100, height: 1000 }, 'Whole region')).toEqual(
    await exportsOn(1, laptop, 'Whole region'),
  );
  expect(await exportsOn(2, laptop, 'As on screen')).toEqual(await exportsOn(1, laptop, 'As on screen'));
});

/** Records the first configuration that is queried, and the one that the encoder receives. */
function watchEncoder() {
  const { isConfigSupported, prototype } = VideoEncoder;
  const { configure } = prototype;
  VideoEncoder.isConfigSupported = (config) => {
    window.firstAsked ??= { ...config };
    return isConfigSupported(config);
  };
  prototype.configure = function (config) {
    window.configured = { ...config };
    configure.call(this, config);
  };
}

test('the largest MP4 of a square picture is accepted by the encoder, at the size that the dialog gives @long', async ({
  app,
  page,
}) => {
  await page.addInitScript(watchEncoder);
  await app.open('size=1&seed=s&step=0&views=tiling');
  await app.openExport('Video');
  await page.getByLabel('Longer side').fill('3840');
  await expect(page.locator('.export-foot')).toContainText('the most that MP4 holds');
  const [width, height] = (await page.locator('.export-foot').innerText()).match(/\d+/g).map(Number);
  await app.button('Save video').click();
  // The whole video would take minutes on software WebGL. An encoder that refuses the size ends it at the second frame.
  await expect
    .poll(() => page.getByRole('progressbar').evaluate(({ value }) => value), { timeout: 120_000 })
    .toBeGreaterThanOrEqual(5);
  const { firstAsked, configured } = await page.evaluate(() => ({ firstAsked, configured }));
  expect(configured).toMatchObject({ width, height });
  expect(firstAsked).toMatchObject({ width, height, framerate: configured.framerate, codec: configured.codec });
  expect(width).toBeGreaterThan(2950);
});

for (const isHidden of [true, false]) {
  test(`a video does not wait for throttled timers ${isHidden ? 'in a hidden tab' : 'in an offscreen iframe'}${longUnless(!isHidden)}`, async ({
    app,
    page,
  }) => {
    await app.open('size=1&seed=s&step=0&views=tiling');
    await app.openExport('Video');
    await page.getByLabel('Longer side').fill('100');
    await expect(page.locator('.export-foot')).toContainText('× 100 pixels');
    await expect(page.locator('.preview')).toHaveAttribute('aria-busy', 'false');
    await page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value });
      const start = setTimeout;
      window.timers = 0;
      window.setTimeout = (callback, delay = 0) => {
        window.timers++;
        return start(callback, Math.max(1000, delay));
      };
      window.requestAnimationFrame = () => 0;
    }, isHidden);
    const { bytes } = await app.download('Save video');
    const track = await new Input({ source: new BufferSource(bytes), formats: [MP4] }).getPrimaryVideoTrack();
    expect([track.displayHeight, (await track.computePacketStats()).packetCount]).toEqual([100, 60]);
    expect(await page.evaluate(() => window.timers)).toBeLessThan(5);
  });
}

test('on a laptop, Save and an error stay visible while the text is edited', async ({ app, page }) => {
  await app.open('size=4&seed=w&step=4');
  await app.openExport('All');
  await page.getByText('Edit the title, labels and caption').click();
  await page.getByLabel('Title', { exact: true }).fill('Ж');
  await expect(page.getByRole('alert')).toContainText('lacks');
  for (const part of [page.getByRole('alert'), app.button('Save PNG')]) await expect(part).toBeInViewport({ ratio: 1 });
});

test('a width that is allowed stays allowed in the other unit, and Reset leaves the caption off', async ({
  app,
  page,
}) => {
  await app.open('size=4&seed=w&step=4');
  await app.openExport();
  await page.getByLabel('Width, in cm').fill('2');
  await app.choose('inches');
  await expect(page.getByLabel('Width, in inches')).toHaveValue('0.8');
  await page.getByText('Edit the title, labels and caption').click();
  await page.locator('.word-fields textarea').fill('Mine');
  await app.unfold('More options');
  const caption = page.getByRole('checkbox', { name: 'Caption', exact: true });
  await caption.uncheck();
  await page.locator('.word-fields button').last().click();
  await expect(page.locator('.word-fields textarea')).toHaveValue('');
  await expect(caption).not.toBeChecked();
});
