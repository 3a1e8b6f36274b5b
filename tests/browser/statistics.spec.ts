import { covarianceOf, meanOf } from '../reference/savedSample.ts';
import { interlace } from '../support/command.ts';
import { boxOf, decodePng, distance, pixel, rgb } from '../support/images.ts';
import { App, expect, longUnless, test } from './fixtures.ts';
import { violations } from './violations.ts';

const VIEWS = 'seed=s&views=tiling,statistics';
const DIAMOND = `size=100&step=100&${VIEWS}&count=300`;
const ENDLESS = `size=100&step=100&${VIEWS}&count=1000000000`;
const [MAGENTA, BAR] = [rgb('e3169a'), rgb('b1b7cb')];

const words = (app, pane = 'statistics') => app.viewport(pane).getAttribute('aria-label');
const samplesOn = async (app) => Number(/([\d,]+) samples?/.exec(await words(app))?.[1].replaceAll(',', '') ?? 0);
const measurers = (page) => page.workers().filter((worker) => worker.url().includes('measure')).length;

function pixelsOf(image, colour) {
  let count = 0;
  for (let at = 0; at < image.width * image.height; at++) if (distance(pixel(image, at, 0), colour) < 6) count++;
  return count;
}

/** Clicks a point of the diamond, whose corners are one unit from its middle, and returns that pixel of the pane. */
async function clickDiamond(app, right, up) {
  const picture = await app.picture('tiling');
  const { left, top, right: end, bottom } = boxOf(picture, (colour) => distance(colour, [255, 255, 255]) > 60);
  const position = { x: (left + end + right * (end - left)) / 2, y: (top + bottom - up * (bottom - top)) / 2 };
  await app.viewport('tiling').click({ position });
  await app.page.mouse.move(0, 0);
  await app.settled();
  return position;
}

test('a click picks the law of its place, the tiling marks it, and the link brings the chart back', async ({ app }) => {
  await app.open(DIAMOND);
  for (const [right, up, expected] of [
    [-0.68, -0.19, /The lower edge on boundary (49|5\d): 300 samples, against Tracy–Widom/],
    [-0.5, 0.5, /first levels.*against GUE minors/],
    [0, -0.88, /No curve: this place is frozen/],
    [0.2, 0.1, /The height at site (9|10) of boundary 1(09|1\d): 300 samples, against Gaussian/],
  ]) {
    await clickDiamond(app, right, up);
    expect(await words(app)).toMatch(expected);
  }
  const { x, y } = await clickDiamond(app, 0.3, -0.1);
  const ring = boxOf(await app.picture('tiling'), (colour) => distance(colour, MAGENTA) < 20);
  expect(Math.hypot((ring.left + ring.right) / 2 - x, (ring.top + ring.bottom) / 2 - y)).toBeLessThan(4);

  const chart = await app.picture('statistics');
  expect(Math.min(pixelsOf(chart, MAGENTA) / 200, pixelsOf(chart, BAR) / 5000)).toBeGreaterThan(1);
  await app.expectAddress({ chart: 'height', height: expect.stringMatching(/^-1[01]$/) });
  expect(await app.pictures()).toBe(await app.freshPictures());
});

test('the keyboard reaches every place, and a bad one is explained', async ({ app, page }) => {
  await app.open(`${DIAMOND}&boundary=30`);
  await app.press('t');
  expect(await words(app)).toMatch(/The height at site 0 of boundary (99|100)/);
  const list = page.getByLabel('Place to measure');
  await list.selectOption('Bulk: tiles');
  await app.enter('height', '-7');
  await app.settled();
  expect(await words(app)).toMatch(/The tile on site -7 of boundary (99|100).*North: /);
  await app.enter('boundary', '200');
  await app.settled();
  expect(await words(app)).toContain(
    'outside the region, so choose another. The boundary "200" is out of range. Allowed: a whole number from 1 to 199.',
  );
  await list.selectOption('Edge: upper');
  await app.settled();
  expect(await words(app)).toContain('The upper edge on boundary 49');
  await app.enter('boundary', '29');
  await app.enter('size', '200');
  await app.settled();
  expect(await words(app)).toContain('The upper edge on boundary 59');
});

test('on the heart’s edge, the chart’s CSV has the numbers of the command that it offers', async ({ app, page }) => {
  await app.open(`model=tower&size=80&step=80&alpha=1/4&alpha-tilde=3/4&${VIEWS}&chart=lower&count=700`);
  await app.openExport('Save or open data');
  const line = await page.getByLabel('Command', { exact: true }).innerText();
  const flagHeights = await page.locator('.command span').evaluateAll((all) => all.map((flag) => flag.offsetHeight));
  expect(new Set(flagHeights).size).toBe(1);
  const rows = interlace(...line.split(' ').slice(1), '--jobs=2')
    .stdout.trimEnd()
    .split('\n')
    .slice(1);
  const scaled = rows.map((row) => Number(row.split(',')[3]));
  const csv = String((await app.download('Save chart as CSV')).bytes);
  const figure = (name) => Number(new RegExp(`^"${name}",,,([^,]+),.*,700$`, 'm').exec(csv)[1]);
  expect(figure('mean')).toBeCloseTo(meanOf(scaled), 5);
  expect(figure('variance')).toBeCloseTo(covarianceOf(scaled, scaled), 5);
});

test('a chart exports as a figure in every format, which opens it again', async ({ app }) => {
  await app.open(`${DIAMOND}&boundary=41`);
  const before = await words(app);
  await app.openExport('Statistics', 'White', 'Screen size');
  const files = {};
  for (const format of ['PNG', 'SVG', 'PDF', 'TikZ']) {
    await app.choose(format);
    files[format] = await app.download(`Save ${format}`);
  }
  expect(files.PNG.name).toMatch(/_statistics-upper-boundary-41\.png$/);
  const png = decodePng(files.PNG.bytes);
  expect(pixelsOf(png, BAR) / (png.width * png.height)).toBeGreaterThan(0.05);
  for (const text of [
    'stroke="#e3169a"',
    'fill="#b1b7cb"',
    'aria-label="Tracy–Widom GUE"',
    '<title>The upper edge on boundary 41: 300',
  ])
    expect(String(files.SVG.bytes)).toContain(text);
  expect(String(files.TikZ.bytes)).toMatch(/Tracy--Widom/);
  expect(String(files.TikZ.bytes)).toMatch(/\$-\$1\.\d+ \$\\pm\$ 0\.\d+/);
  expect(String(files.TikZ.bytes)).toMatch(/^[\n -~]*$/);
  await app.open('size=3&step=3');
  await app.drop(files.PDF.name, files.PDF.bytes);
  await expect(app.viewport('statistics')).toHaveAttribute('aria-label', before);
});

test('sampling stops when paused, switched off or hidden, and resumes where it was', async ({ app, page }) => {
  await app.open(ENDLESS, 'computing');
  const grows = async (from) => expect.poll(() => samplesOn(app)).toBeGreaterThan(from);
  const stops = () => expect.poll(() => measurers(page)).toBe(0);
  await grows(0);
  await app.button('Pause sampling').click();
  await app.settled();
  await stops();
  const paused = await samplesOn(app);
  await app.expectAddress({ count: String(paused) });
  const other = new App(await page.context().newPage(), app.address);
  await other.open(new URL(page.url()).search.slice(1));
  expect(await words(other)).toBe(await words(app));
  await other.page.close();

  await app.button('Go on sampling').click();
  await grows(paused);
  await app.press('7');
  await stops();
  await page.keyboard.press('7');
  // The pane has no count until its plug-in has started again. The first count that it shows must be the old one.
  await grows(0);
  expect(await samplesOn(app)).toBeGreaterThan(paused);

  const hide = (value) =>
    page.evaluate((hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  await hide(true);
  await stops();
  const hidden = await samplesOn(app);
  await hide(false);
  await grows(hidden);
});

test('a double click that fits the tiling leaves the place, and one click in a close-up moves it @long', async ({
  app,
  page,
}) => {
  await app.open(`${DIAMOND}&zoom=tiling:0:0:30`);
  await app.viewport('tiling').dblclick();
  await page.waitForTimeout(600);
  await app.settled();
  expect([await words(app), page.url()]).toEqual([
    expect.stringContaining('upper edge'),
    expect.not.stringContaining('zoom'),
  ]);
  await app.press('+');
  await app.viewport('tiling').click();
  await expect.poll(() => words(app)).toContain('The height at');
});

test('a chart that is exported from a playing run has samples, and its link their number @long', async ({ app }) => {
  await app.open(`size=200&speed=20&${VIEWS}&count=1000000000`, 'playing');
  await expect.poll(() => app.step()).toBeGreaterThan(20);
  await app.openExport('Statistics', 'SVG');
  const svg = String((await app.download('Save SVG')).bytes);
  const samples = Number(/<title>[^<]*?([\d,]+) samples?/.exec(svg)[1].replaceAll(',', ''));
  expect(samples).toBeGreaterThan(0);
  expect(svg).toContain(`count=${samples}</desc>`);
});

test('five workers give the chart of one, and all end when it is complete @long', async ({ app, page }) => {
  const withCores = async (cores) => {
    await page.addInitScript(
      (value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value, configurable: true }),
      cores,
    );
    const started = [];
    page.on('worker', (worker) => worker.url().includes('measure') && started.push(worker));
    await app.open(`size=60&step=60&${VIEWS}&chart=covariance&count=2000`);
    await expect.poll(() => measurers(page)).toBe(0);
    return [started.length, await app.pictures()];
  };
  const [, expected] = await withCores(2);
  expect(await withCores(6)).toEqual([5, expected]);
});

test('a pinned picture keeps its chart, at the corresponding place @long', async ({ app }) => {
  await app.open('size=100&step=100&seed=s&views=tiling,lines,statistics&boundary=49&count=200');
  await app.press('k');
  await app.enter('size', '200');
  await app.settled();
  expect(await words(app, 'statistics, pinned')).toMatch(/boundary 49: 200 samples.*size 100/);
  expect(await words(app)).toMatch(/boundary 99: 200 samples.*size 200/);
});

test('a storm of changes ends on the chart of the last settings @long', async ({ app, page }) => {
  await app.open(DIAMOND);
  const list = page.getByLabel('Place to measure');
  for (const [turn, model] of ['Tower', 'Growth', 'Weighted', 'Aztec', 'Tower'].entries()) {
    await app.clickModel(model);
    await list.selectOption({ index: (3 * turn + 1) % 7 });
    for (const key of ['n', 'PageUp', '7', '7', 't', ' ', 'End']) await page.keyboard.press(key);
  }
  await page.mouse.move(0, 0);
  await app.settled();
  await app.expectAddress({ model: 'tower', step: '100', seed: await app.field('seed').inputValue() });
  await page.waitForTimeout(400);
  expect(await app.pictures()).toBe(await app.freshPictures());
});

test.describe('a measuring worker', () => {
  test.use({ expectedNoise: /crashed on purpose/ });
  test('that crashes gets a message, and one click resumes', async ({ app, page }) => {
    await app.open(ENDLESS, 'computing');
    await expect.poll(() => samplesOn(app)).toBeGreaterThan(0);
    const worker = page.workers().find((own) => own.url().includes('measure'));
    await worker.evaluate('void (self.onmessage = () => { throw new Error("crashed on purpose"); })');
    await expect(page.getByRole('alert')).toContainText('crashed on purpose');
    const before = await samplesOn(app);
    await app.button('Resume').click();
    await expect.poll(() => samplesOn(app)).toBeGreaterThan(before);
  });
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`axe finds nothing in the statistics: ${colorScheme}, ${width} px${longUnless(width === 360)}`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 740 });
    await app.open(`${ENDLESS}&chart=height`, 'computing');
    await expect.poll(() => samplesOn(app)).toBeGreaterThan(0);
    await app.button('Pause sampling').click();
    if (width < 1000) await app.button('Controls').click();
    expect(await violations(page)).toEqual([]);
    await app.openExport('Save or open data');
    expect(await violations(page)).toEqual([]);
  });
}
