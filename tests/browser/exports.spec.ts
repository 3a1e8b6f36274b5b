import { unzipSync } from 'fflate';
import { BufferSource, Input, MP4, WEBM } from 'mediabunny';
import { flagsOf, interlace, sampleFor } from '../support/command.ts';
import { decodePng, difference, distance, pixel } from '../support/images.ts';
import { renderedPdf, textOfPdf } from '../support/pdf.ts';
import { expect, longUnless, test } from './fixtures.ts';
import { expectDominoes, expectLines, expectTowerTiles, PAPER } from './knownPictures.ts';

const AZTEC = 'size=6&a=0.8&seed=fig&step=6';
const TOWER = 'model=tower&size=3&alpha=1/2&seed=known&step=3';

async function savePng(app, side) {
  await app.choose('PNG');
  if (side) await app.page.getByLabel('Longer side').fill(String(side));
  const file = await app.download('Save PNG');
  return { ...file, image: decodePng(file.bytes) };
}

/** Has the browser draw an SVG, or a frame of a video, and returns its pixels. */
async function rendered(page, bytes, type, seconds) {
  const url = await page.evaluate(
    async ([source, time]) => {
      const media = document.createElement(time === undefined ? 'img' : 'video');
      const once = (event, change) =>
        new Promise((resolve, reject) => Object.assign(media, { [event]: resolve, onerror: reject }, change));
      await once(time === undefined ? 'onload' : 'onloadeddata', { src: source });
      // `seeked` can fire before the frame is presented.
      const presented = (at) =>
        new Promise((resolve) =>
          media.requestVideoFrameCallback((_, { mediaTime }) => resolve(mediaTime > at - 0.1 || presented(at))),
        );
      if (time !== undefined) await Promise.all([presented(time), once('onseeked', { currentTime: time })]);
      const canvas = Object.assign(document.createElement('canvas'), {
        width: media.videoWidth ?? media.width,
        height: media.videoHeight ?? media.height,
      });
      canvas.getContext('2d', { willReadFrequently: true }).drawImage(media, 0, 0);
      return canvas.toDataURL();
    },
    [`data:${type};base64,${bytes.toString('base64')}`, seconds],
  );
  return decodePng(Buffer.from(url.split(',')[1], 'base64'));
}

async function previewImage(page) {
  await expect(page.locator('.preview')).toHaveAttribute('aria-busy', 'false');
  const shown = await page.getByRole('img', { name: 'Preview' }).evaluate((canvas) => canvas.toDataURL());
  return decodePng(Buffer.from(shown.split(',')[1], 'base64'));
}

test('a PNG decodes to the sample, at the chosen size, with the settings in its name', async ({ app }) => {
  await app.open(AZTEC);
  await app.openExport('Tiling');
  const { name, image } = await savePng(app, 1300);
  expect(name).toBe('interlace_aztec_size-6_a-0.8_q-1_seed-fig_step-6_tiling.png');
  expect([image.width, image.height]).toEqual([1300, 1300]);
  expectDominoes(image, sampleFor(AZTEC));
  await app.choose('Lines');
  expectLines((await savePng(app, 700)).image, sampleFor(AZTEC));
});

test('the background is the theme’s, white or transparent @long', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open(TOWER);
  await app.openExport('Tiling');
  await app.unfold('More options');
  for (const [background, corner] of [
    ['Theme', [22, 25, 34, 255]],
    ['White', [255, 255, 255, 255]],
    ['Transparent', [0, 0, 0, 0]],
  ]) {
    await app.choose(background);
    const { image } = await savePng(app, 600);
    expect(pixel(image, 0, 0)).toEqual(corner);
    expectTowerTiles(image, sampleFor(TOWER));
  }
});

for (const view of ['tiling', 'particles', 'lines', 'probabilities', 'height', 'fluctuation']) {
  test(`at screen size, the zoomed ${view} is exported as it is on screen${longUnless(view === 'tiling')}`, async ({
    app,
  }) => {
    await app.open(`model=tower&size=30&alpha=1/4&seed=z&step=30&overlays=curve,lines,tasep&turn=45&views=${view}`);
    await app.press('+', '+', 'a');
    const onScreen = await app.picture(view);
    await app.openExport('Screen size');
    expect(difference((await savePng(app)).image, onScreen, 2).worst).toBeLessThan(24);
  });
}

async function openFlatFigure(app) {
  // A flat region keeps the file quick to make, and still twice as wide as the largest texture.
  await app.open('model=region&region=24x&seed=s&views=tiling');
  await app.openExport();
  await app.page.getByLabel('Width, in cm').fill('80');
}

test('a PNG of 16,384 pixels is complete @long', async ({ app }) => {
  await openFlatFigure(app);
  const { image } = await savePng(app, 16_384);
  expect(image.width).toBe(16_384);
  const reds = Array.from({ length: 15 }, (_, part) =>
    Array.from({ length: 100 }, (_, at) => pixel(image, 1600 + 930 * part + 9 * at, image.height / 2 + 50)).some(
      (colour) => distance(colour, PAPER.red) < 3,
    ),
  );
  expect(reds).toEqual(Array(15).fill(true));
});

test('a PNG of 16,384 pixels can be cancelled, and a larger one is refused', async ({ app, page }) => {
  await openFlatFigure(app);
  await page.getByLabel('Longer side').fill('16385');
  await expect(page.getByRole('alert')).toContainText('from 16 to 16,384');
  await page.getByLabel('Longer side').fill('16384');
  await app.button('Save PNG').click();
  await app.button('Cancel').click();
  await expect(page.getByRole('status')).toHaveText('Cancelled.');
});

test('a PNG is copied to the clipboard', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open(AZTEC);
  await app.openExport('Tiling', 'Screen size');
  await app.button('Copy').click();
  await expect(page.getByRole('status')).toHaveText(/^Copied to the clipboard, without its link/);
  const bytes = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return [...new Uint8Array(await (await item.getType('image/png')).arrayBuffer())];
  });
  expectDominoes(decodePng(bytes), sampleFor(AZTEC));
});

const FIGURES = [
  'size=12&seed=v&step=12&overlays=curve,lines',
  'model=tower&size=6&alphas=1/2:1:3&seed=v&step=6&overlays=dimers,tasep&black=hide&turn=90',
  'model=growth&size=8&time=9&seed=v&step=9&palette=grey',
  'size=5&seed=c&step=4&phase=4.4&overlays=arrows',
  'model=weighted&size=12&seed=v&step=12&weights=1:2:0.5;3:1:1&views=tiling,lines',
  'model=weighted&size=12&seed=v&step=12&pattern=random-layers&views=tiling,loops&overlays=curve',
];
for (const [index, query] of FIGURES.entries()) {
  test(`SVG and PDF show what the PNG shows: ${query}${longUnless(index === 0)}`, async ({ app, page }) => {
    await app.open(query);
    await app.openExport('All', 'Screen size');
    const { image } = await savePng(app);
    await app.choose('SVG');
    const svg = await rendered(page, (await app.download('Save SVG')).bytes, 'image/svg+xml');
    await app.choose('PDF');
    const pdf = await renderedPdf((await app.download('Save PDF')).bytes, image);
    for (const vector of [svg, pdf]) {
      const { mean, worst } = difference(vector, image, 8);
      expect(mean).toBeLessThan(2.5);
      expect(worst).toBeLessThan(40);
    }
  });
}

test('a finished figure is the same in the preview, the PNG, the SVG and the PDF, down to its outlines @long', async ({
  app,
  page,
}) => {
  await app.open('model=tower&size=8&seed=v&step=8&overlays=curve&pinned-beta=2&views=tiling,lines&zoom=tiling:9:9:16');
  await app.openExport('All');
  await app.unfold('More options');
  for (const name of ['Legend', 'Panel letters']) await page.getByRole('checkbox', { name }).check();
  await page.getByLabel('Width, in cm').fill('0');
  await expect(page.getByRole('alert')).toContainText('Width: "0" is out of range');
  await page.getByLabel('Width, in cm').fill('12,7');
  await app.choose('inches');
  await expect(page.getByLabel('Width, in inches')).toHaveValue('5');
  const preview = await previewImage(page);
  expect(difference(preview, (await savePng(app, 1100)).image).worst).toBe(0);

  const { image, bytes } = await savePng(app, 2200);
  expect((0.0254 * 5 * bytes.readUInt32BE(bytes.indexOf('pHYs') + 4)) / image.width).toBeCloseTo(1, 3);
  await app.choose('SVG');
  const text = String((await app.download('Save SVG')).bytes);
  expect(text).toContain('width="360pt"');
  const stretched = `width="${image.width}" height="${image.height}" preserveAspectRatio="none"`;
  const svg = await rendered(page, Buffer.from(text.replace(/width="\S+ height="\S+/, stretched)), 'image/svg+xml');
  await app.choose('PDF');
  for (const vector of [svg, await renderedPdf((await app.download('Save PDF')).bytes, image)]) {
    const { mean, worst } = difference(vector, image, 8);
    expect(mean).toBeLessThan(2.5);
    expect(worst).toBeLessThan(40);
  }
});

test('typed text is in the preview and in every format, and a missing character is named @long', async ({
  app,
  page,
}) => {
  await app.open('size=8&seed=v&step=8&views=tiling,lines');
  await app.openExport('All');
  await page.getByText('Edit the title, labels and caption').click();
  await app.unfold('More options');
  await page.getByRole('checkbox', { name: 'Panel letters' }).check();
  await app.field('Title').fill('Gamma Ж');
  await expect(page.getByRole('alert')).toContainText('The figure’s font lacks “Ж” (U+0416).');
  await expect(app.button('Save PNG')).toBeDisabled();
  await app.field('Title').fill('Gamma γ & Erdős');
  await app.field('Label for Lines').fill('Paths');
  await app.field('Caption text').fill('My own caption');
  const preview = await previewImage(page);
  expect(difference(preview, (await savePng(app, 1100)).image).worst).toBe(0);

  const { image } = await savePng(app, 2200);
  await app.choose('PDF');
  const { bytes } = await app.download('Save PDF');
  expect(difference(await renderedPdf(bytes, image), image, 8).worst).toBeLessThan(40);
  const text = await textOfPdf(bytes);
  for (const words of ['Gamma γ & Erdős', '(b) Paths', 'My own caption']) expect(text).toContain(words);

  // The text and the letters persist after the dialog closes.
  await app.press('Escape');
  await app.openExport('All', 'SVG');
  expect(String((await app.download('Save SVG')).bytes)).toMatch(/>\(b\) Paths<\/text>[\s\S]*>My own caption<\/text>/);
  await app.button('Reset: Title').click();
  await app.choose('TikZ');
  const tikz = String((await app.download('Save TikZ')).bytes);
  expect([tikz.includes(' Paths}'), tikz.includes('Gamma')]).toEqual([true, false]);
});

test('a large vector figure is written by a worker, which a cancel ends', async ({ app, page }) => {
  await app.open('size=620&seed=s&step=620&views=tiling');
  await app.openExport('PDF');
  const [worker] = await Promise.all([page.waitForEvent('worker'), app.button('Save PDF').click()]);
  expect(worker.url()).toContain('vector.worker');
  await Promise.all([worker.waitForEvent('close'), app.button('Cancel').click()]);
  await expect(page.getByRole('status')).toHaveText('Cancelled.');
});

test('TikZ is saved; past the limit the dialog says so and offers PNG', async ({ app, page }) => {
  await app.open('size=700&seed=t&step=5');
  await app.openExport('TikZ');
  expect(String((await app.download('Save TikZ')).bytes)).toMatch(/seed=t&step=5\n[\s\S]*\\end\{tikzpicture\}\n$/);
  await app.press('Escape', 'End');
  await app.openExport('SVG');
  await expect(page.getByRole('alert')).toContainText(/SVG holds up to 400,000 tiles.* Zoom in, or use PNG/);
  await expect(app.button('Save SVG')).toBeDisabled();
  await app.button('Use PNG').click();
  await expect(app.button('Save PNG')).toBeEnabled();
});

/** A diamond's pane is square, with the caption below it. */
const withoutCaption = (frame) => ({ ...frame, height: frame.width });

const savedFrames = async (app) => Object.values(unzipSync((await app.download('Save video')).bytes)).map(decodePng);

async function openVideo(app) {
  await app.open('size=3&seed=film&step=0&views=tiling');
  await app.openExport('Video', 'Frames (zip)');
  await app.page.getByLabel('Longer side').fill('240');
}

async function expectEncodedFrames(app, format, frames) {
  await app.choose(format);
  const { bytes } = await app.download('Save video');
  const track = await new Input({ source: new BufferSource(bytes), formats: [MP4, WEBM] }).getPrimaryVideoTrack();
  expect((await track.computePacketStats()).packetCount).toBe(120);
  expect(await track.getColorSpace()).toEqual({
    primaries: 'bt709',
    transfer: 'iec61966-2-1',
    matrix: 'bt709',
    fullRange: false,
  });
  for (const frame of [70, 119]) {
    const decoded = await rendered(app.page, bytes, `video/${format.toLowerCase()}`, (frame + 0.5) / 30);
    expect(difference(decoded, frames[frame], 8).mean).toBeLessThan(6);
  }
}

test('a video has every frame and ends on the sample, also as WebM', async ({ app }) => {
  await openVideo(app);
  const frames = await savedFrames(app);
  expect(frames).toHaveLength(120);
  expect(frames[0].height).toBe(240);
  expectDominoes(withoutCaption(frames[119]), sampleFor('size=3&seed=film'));
  await expectEncodedFrames(app, 'WebM', frames);
});

test('a video has the same frames each time, also as MP4 @long', async ({ app }) => {
  await openVideo(app);
  const [once, again] = [await savedFrames(app), await savedFrames(app)];
  expect(once.every((frame, index) => frame.data.equals(again[index].data))).toBe(true);
  await expectEncodedFrames(app, 'MP4', once);
});

test('a slow shuffle is filmed phase by phase, or refused where tiles are too small @long', async ({ app, page }) => {
  await app.open('size=300&seed=film&step=2&views=tiling');
  const start = async () => {
    await app.openExport('Video', 'One slow step', 'Frames (zip)');
    await page.getByLabel('Longer side').fill('200');
  };
  await start();
  const frames = (await savedFrames(app)).map(withoutCaption);
  expect(frames).toHaveLength(6 * 36 + 30);
  expectDominoes(frames[0], sampleFor('size=2&seed=film'));
  expectDominoes(frames.at(-1), sampleFor('size=3&seed=film'));
  expect(difference(frames[85], frames[88]).mean).toBeGreaterThan(1);
  await app.press('Escape', 'End');
  await start();
  await expect(page.getByRole('alert')).toContainText('too small for slow motion');
  await expect(app.button('Save video')).toBeDisabled();
});

const SAMPLES = [
  'size=140&a=0.7&q=1.001&seed==é,"😀&step=131',
  'model=weighted&size=150&pattern=gamma&seed=pinned&step=150',
  'model=tower&size=50&alphas=1/20:1:20&seed=s&step=50',
  'model=growth&size=20&time=70&p=0.3&seed=s&step=70',
  'model=weighted&size=60&shapes=0.05:3&environment=fresh&seed=pinned&step=60',
  'model=weighted&size=150&pattern=random-layers&low=0&a=1.4&seed=pinned&step=150',
];
for (const [index, query] of SAMPLES.entries()) {
  test(`the browser and the command give the same data: ${query}${longUnless(index < 2)}`, async ({ app }) => {
    await app.open(query);
    await app.openExport('Save or open data');
    const json = interlace('sample', ...flagsOf(query)).stdout;
    expect(String((await app.download('Save JSON')).bytes)).toBe(json);
    expect(String((await app.download('Save tiles as CSV')).bytes)).toBe(
      interlace('sample', '--format=csv', ...flagsOf(query)).stdout,
    );
    const [header, ...rows] = String((await app.download('Save particles as CSV')).bytes)
      .trim()
      .split('\n');
    expect(header).toBe('level,index,position,seed');
    expect(rows.map((row) => row.split(',', 3).map(Number))).toEqual(
      JSON.parse(json).levels.flatMap((heights, level) =>
        heights.map((height, place) => [level + 1, place + 1, height]),
      ),
    );
  });
}

test('a saved PNG or JSON brings its sample back; a bad file is named and changes nothing', async ({ app, page }) => {
  await app.open('model=tower&size=20&alpha=1/4&alpha-tilde=3/4&seed=%E2%99%A5&step=18&overlays=curve&turn=90');
  const saved = await app.pictures();
  await app.openExport();
  const png = await savePng(app, 300);
  await app.choose('Save or open data');
  const json = await app.download('Save JSON');

  await app.open(AZTEC);
  const other = await app.pictures();
  await app.drop('cut.json', json.bytes.subarray(0, 999));
  await expect(page.getByRole('alert')).toContainText(
    'cut.json was not opened. The picture is unchanged.The file is cut short',
  );
  await app.button('Dismiss').click();
  expect(await app.pictures()).toBe(other);
  await app.drop(png.name, png.bytes);
  await expect(app.main).toHaveAttribute('data-step', '18');
  await app.settled();
  expect(await app.pictures()).toBe(saved);

  await app.open(AZTEC);
  await app.openExport('Save or open data');
  await page.getByLabel('Open a saved').setInputFiles({
    name: 'a.json',
    mimeType: 'application/json',
    buffer: Buffer.from(`\ufeff${json.bytes}`, 'utf16le'),
  });
  await expect(app.main).toHaveAttribute('data-step', '18');
  await app.settled();
  expect(await app.pictures()).toBe(saved);
});
