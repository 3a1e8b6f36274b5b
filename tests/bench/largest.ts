/** Benchmarks the largest samples in a browser: time and peak memory. */

import { readFileSync } from 'node:fs';
import { startHost } from '../support/host.ts';
import { decodePng } from '../support/images.ts';
import { unevenWeights } from '../support/models.ts';
import { inNewBrowser } from './browser.ts';
import { paused } from './page.ts';
import { figure, median, row } from './report.ts';

const LARGEST = 'size=10000&seed=bench&step=10000';

/** The proportional set size of all the browser's processes together, which only Linux reports. */
async function megabytesOf(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const sizes = processInfo.map(({ id }) =>
    Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]),
  );
  return sizes.reduce((sum, size) => sum + size) * 1.024e-3;
}

/** Opens a link, steps and zooms in. Returns the seconds to the first picture, peak memory and the last picture. */
async function visit(open, browser, query) {
  const session = await browser.newBrowserCDPSession();
  const started = performance.now();
  const page = await open(query);
  let peak = 0;
  const sample = async () => {
    peak = Math.max(peak, process.platform === 'linux' ? await megabytesOf(session) : Number.NaN);
  };
  const timer = setInterval(sample, 500);
  await page.getByRole('button', { name: 'Cancel' }).waitFor();
  await paused(page);
  const seconds = (performance.now() - started) / 1000;
  // Stepping back and forward exercises the checkpoints and the second snapshot.
  for (const key of ['ArrowDown', 'ArrowDown', 'End']) {
    await page.keyboard.press(key);
    await paused(page);
  }
  for (let zoom = 0; zoom < 15; zoom++) {
    await page.keyboard.press('+');
    await page.waitForTimeout(200);
  }
  const { data } = decodePng(await page.locator('.viewport').first().screenshot());
  clearInterval(timer);
  await sample();
  await page.close();
  return { seconds, peak, data, measured: `${figure(seconds)} s; at most ${figure(peak)} MB for the whole browser` };
}

export async function benchLargest(open, browser) {
  const { peak, data, measured } = await visit(open, browser, LARGEST);
  // Single dominoes show pure colours, unlike any average over the rough region.
  const pure = new Uint32Array(data.buffer, data.byteOffset, data.length / 4).filter((word) =>
    [0xff2f38d9, 0xffc95f2f, 0xff3ac5f5, 0xff599633].includes(word),
  );
  row(
    'N = 10,000 in the browser, then zoomed to single dominoes',
    measured,
    '600 MB',
    peak < 600 && pure.length > data.length / 8,
  );
}

/** Each visit gets a new browser, alternating between the two hosts. */
export async function benchIsolation(_open, idleBrowser, address) {
  // Shared libraries would count for only half their size beside a second browser.
  await idleBrowser.close();
  const host = await startHost();
  const visits = [[], []];
  for (let trial = 0; trial < 3; trial++)
    for (const [index, site] of [address, host.address].entries())
      visits[index].push(await inNewBrowser(site, (open, browser) => visit(open, browser, LARGEST)));
  host.stop();
  const [[seconds, plainSeconds], [peak, plainPeak]] = ['seconds', 'peak'].map((measure) =>
    visits.map((all) => median(all.map((one) => one[measure]))),
  );
  const name = 'N = 10,000 in the browser, isolated against not';
  const measured = `${figure(seconds)} s against ${figure(plainSeconds)} s: ${figure(plainSeconds / seconds)} times as fast`;
  row(name, measured, '1.5 times', plainSeconds >= 1.5 * seconds);
  row(`${name}: memory`, `${figure(peak)} MB against ${figure(plainPeak)} MB`, 'no more', peak <= plainPeak);
}

/** Of all tables up to 24 by 24, 23 by 23 has the longest period. */
export async function benchLargestTable(open, browser) {
  const { peak, measured } = await visit(
    open,
    browser,
    `model=weighted&size=10000&seed=bench&step=10000&weights=${unevenWeights(23, 23)}`,
  );
  row('A 23 × 23 table at N = 10,000 in the browser', measured, '700 MB', peak < 700);
}

export async function benchLargeRandom(open, browser) {
  const { peak, measured } = await visit(open, browser, 'model=weighted&pattern=random&size=1000&seed=bench&step=1000');
  row('Random weights at N = 1,000 in the browser', measured, '600 MB', peak < 600);
}

export async function benchLargestSurface(open, browser) {
  const { measured } = await visit(open, browser, `${LARGEST}&views=surface`);
  row('The surface at N = 10,000, then zoomed to terraces', measured);
}

export async function benchLargestHexagon(open, browser) {
  const { peak, measured } = await visit(open, browser, 'model=polygon&size=5000&seed=bench&step=9999');
  row('The hexagon of 10,000 levels in the browser', measured, '700 MB', peak < 700);
}

/** Each visit gets a new browser. */
export async function benchLargestBoard(_open, idleBrowser, address) {
  await idleBrowser.close();
  const visitTo = (query) => inNewBrowser(address, (open, browser) => visit(open, browser, query));
  const random = await visitTo('model=weighted&pattern=random&size=1000&seed=bench&step=1000');
  const { seconds, peak, measured } = await visitTo('model=region&shape=rectangle&size=1000&seed=bench');
  row(
    `The board of 1,000 × 1,000 in the browser, against ${figure(random.seconds)} s for random weights at N = 1,000`,
    measured,
    '4 times, 1,000 MB',
    seconds <= 4 * random.seconds && peak < 1000,
  );
}

export async function benchLargestGrowth(open, browser) {
  const query = 'model=growth&update=continuous&size=1000&time=1000&step=1000&seed=bench';
  const { peak, measured } = await visit(open, browser, query);
  row('Continuous time, 1,000 levels at time 1,000 in the browser', measured, '700 MB', peak <= 700);
}
