/** Benchmarks the app in a browser. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { figure, median, row } from './report.ts';

export const paused = (page) => page.waitForSelector('main[data-status=paused]', { timeout: 300_000 });

/** Times each animation frame that draws, until the GPU has finished it. */
export function timeFrames() {
  window.frameTimes = [];
  const request = requestAnimationFrame;
  const finish = () => {
    const gl = document.querySelector('.canvas-host canvas').getContext('webgl2');
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  };
  window.requestAnimationFrame = (callback) =>
    request((now) => {
      // The GPU also composites the page, which must not count towards the frame.
      if (window.frameTimes.length > 0) finish();
      const started = performance.now();
      callback(now);
      if (!(performance.getEntriesByName('interlace:draw')[0]?.startTime >= started)) return;
      finish();
      window.frameTimes.push(performance.now() - started);
    });
}

/** The median of 11 frames of each view, alone on the stage. The views of exact values do not reach N = 4,000. */
async function benchDrawing(open, sizes, views) {
  const times = {};
  for (const size of sizes) {
    const page = await open(`size=${size}&seed=bench&step=${size - 33}`, timeFrames);
    await paused(page);
    for (const view of views) {
      await page.evaluate(
        (query) => {
          history.pushState(null, '', query);
          dispatchEvent(new PopStateEvent('popstate'));
        },
        `?size=${size}&seed=bench&step=${size - 11}&views=${view}`,
      );
      await paused(page);
      const frames = [];
      // Each frame shows a new snapshot, so its texture is built and uploaded too.
      for (let step = 0; step < 11; step++) {
        // Steps in quick succession would be drawn as drafts.
        await page.waitForTimeout(300);
        await page.keyboard.press('ArrowUp');
        await paused(page);
        frames.push(await page.evaluate(() => window.frameTimes.at(-1)));
      }
      times[view] = [...(times[view] ?? []), median(frames)];
    }
    await page.close();
  }
  for (const [view, [small, large]] of Object.entries(times)) {
    row(
      `Drawing the ${view}, N = ${figure(sizes[1])} against N = ${sizes[0]}`,
      `${figure(large)} ms / ${figure(small)} ms = ${figure(large / small)}`,
      '2 times',
      large <= 2 * small,
    );
  }
}

export const benchFrames = (open) => benchDrawing(open, [100, 4000], ['tiling', 'particles', 'lines', 'height']);

export const benchLoopFrames = (open) => benchDrawing(open, [200, 2000], ['loops']);

export const benchSurfaceFrames = (open) => benchDrawing(open, [200, 4000], ['surface']);

/** Plays three views at automatic speed. The browser reports only the tasks that take over 50 ms. */
export async function benchLongTasks(open) {
  const page = await open('size=4000&seed=bench&step=0');
  await paused(page);
  await page.evaluate(() => {
    Object.assign(window, { longTasks: [], draws: [] });
    new PerformanceObserver((list) => {
      for (const { entryType, duration } of list.getEntries())
        (entryType === 'longtask' ? window.longTasks : window.draws).push(duration);
    }).observe({ entryTypes: ['longtask', 'measure'] });
  });
  await page.keyboard.press('Space');
  await page.waitForSelector('main[data-step="4000"]', { timeout: 300_000 });
  const { longTasks, draws } = await page.evaluate(() => ({ longTasks: window.longTasks, draws: window.draws }));
  const worst = longTasks.length > 0 ? ` (longest ${figure(Math.max(...longTasks))} ms)` : '';
  const measured = `tasks over 50 ms: ${longTasks.length}${worst}; the longest of ${draws.length} draws took ${figure(Math.max(...draws))} ms`;
  row('The main thread while playing to N = 4,000', measured, 'none', longTasks.length === 0);
  await page.close();
}

export async function benchVectorExport(open) {
  // 398,792 tiles, of the 400,000 that a PDF may hold.
  const page = await open('size=631&seed=bench&step=631&views=tiling');
  await paused(page);
  await page.keyboard.press('e');
  await page.getByRole('radio', { name: 'PDF' }).check();
  await page.waitForSelector('.preview[aria-busy=false]', { timeout: 300_000 });
  await page.evaluate(() => {
    window.longTasks = [];
    new PerformanceObserver((list) => window.longTasks.push(...list.getEntries())).observe({ type: 'longtask' });
  });
  const started = performance.now();
  await Promise.all([
    page.waitForEvent('download', { timeout: 300_000 }),
    page.getByRole('button', { name: 'Save PDF' }).click(),
  ]);
  const total = performance.now() - started;
  const longest = await page.evaluate(() => Math.max(50, ...window.longTasks.map(({ duration }) => duration)));
  const measured = `at most ${figure(longest)} ms / ${figure(total)} ms = ${figure(longest / total)}`;
  row('A PDF at its limit: the page’s longest task against the whole export', measured, '0.1', longest <= 0.1 * total);
  await page.close();
}

/** Times each move of a weight, from the slider’s input event until the page has the snapshot. */
export async function benchDrag(open) {
  const page = await open('size=500&seed=bench&step=500');
  await paused(page);
  // Software WebGL compiles shaders asynchronously; a screenshot waits until the first picture is on the screen.
  await page.screenshot();
  const delays = [];
  for (let move = 0; move < 30; move++) {
    const slider = page.getByRole('slider', { name: 'a slider' });
    await slider.evaluate((input) =>
      input.addEventListener('input', ({ timeStamp }) => Object.assign(window, { inputAt: timeStamp }), { once: true }),
    );
    await slider.fill(String(170 + 2 * move + 1));
    await paused(page);
    delays.push(
      await page.evaluate(() => performance.getEntriesByName('interlace:snapshot')[0].startTime - window.inputAt),
    );
  }
  const worst = Math.max(...delays);
  row(
    'Moving a weight at N = 500: from the input to the snapshot',
    `median ${figure(median(delays))} ms, worst of 30 ${figure(worst)} ms`,
    '100 ms',
    worst < 100,
  );
  await page.close();
}

export async function benchScript(open) {
  const page = await open('seed=bench&step=3');
  await paused(page);
  const names = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = new Set(
    [...names, ...page.workers().map((worker) => worker.url())].filter((name) => name.endsWith('.js')),
  );
  const kilobytes = [...scripts].reduce(
    (sum, url) => sum + gzipSync(readFileSync(`dist/site${new URL(url).pathname}`)).length / 1000,
    0,
  );
  row(
    'Script for the first picture, with the worker and its kernel',
    `${figure(kilobytes)} kB gzipped`,
    '450 kB',
    kilobytes < 450,
  );
  await page.close();
}
