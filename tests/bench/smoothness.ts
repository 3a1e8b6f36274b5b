/** Benchmarks frame pacing with three views, in a projector-sized window. */
import { figure, median, row } from './report.ts';

const WINDOW = { width: 1440, height: 810 };
const MODELS = { diamond: 'aztec', Tower: 'tower' };
/** The first step of each stage of a run. The first stage is the baseline. */
const STAGES = [0, 3, 8, 15, 30, 60, 120];
/** Steps to pan at, and how many times to zoom in first. */
const PANS = [
  [20, 0],
  [60, 0],
  [200, 0],
  [200, 3],
];
const PANNED_FRAMES = 60;

/** Records the time and the step of each drawn frame. The browser delays frames while the GPU is busy. */
function logFrames() {
  window.drawnFrames = [];
  const measure = performance.measure.bind(performance);
  performance.measure = (name, options) => {
    const step = Number(document.querySelector('main').dataset.step ?? 0);
    if (name === 'interlace:draw') window.drawnFrames.push({ at: document.timeline.currentTime, step });
    return measure(name, options);
  };
}

const gapsOf = (frames) => frames.slice(1).map(({ at }, index) => ({ ...frames[index], gap: at - frames[index].at }));
const medianGap = (gaps) => median(gaps.map(({ gap }) => gap));
const takeGaps = async (page) => gapsOf(await page.evaluate(() => window.drawnFrames.splice(0)));

/** A screenshot waits until software WebGL has compiled its shaders and drawn all that it was given. */
async function rest(page) {
  await page.waitForSelector('main[data-status=paused]', { timeout: 300_000 });
  await page.screenshot();
  await takeGaps(page);
}

/** Drags in a circle, a little further in each animation frame. */
async function pan(page, view) {
  const viewport = page.locator(`[data-view=${view}] .viewport`);
  await viewport.hover();
  await page.mouse.down();
  await rest(page);
  await viewport.evaluate(async (element, frames) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    for (let frame = 0; frame <= frames; frame++) {
      const angle = (2 * Math.PI * frame) / frames;
      const place = { clientX: x + width / 2 + 40 * Math.sin(angle), clientY: y + height / 2 + 40 * Math.cos(angle) };
      element.dispatchEvent(new PointerEvent('pointermove', { ...place, pointerId: 1, pointerType: 'mouse' }));
      await new Promise(requestAnimationFrame);
    }
  }, PANNED_FRAMES);
  const gaps = await takeGaps(page);
  await page.mouse.up();
  return medianGap(gaps);
}

async function panTimes(page) {
  const times = [];
  for (const [step, zooms] of PANS) {
    await page.getByRole('slider', { name: 'Step' }).fill(String(step));
    for (const view of ['tiling', 'particles', 'lines']) {
      const pane = page.locator(`[data-view=${view}]`);
      await pane.locator('.viewport').dblclick();
      for (let zoom = 0; zoom < zooms; zoom++) await pane.locator('.pane-head .fine').last().dispatchEvent('click');
      times.push(await pan(page, view));
    }
  }
  return times;
}

/** The median time between drawn frames, in each stage of a run to size 200 and in each pan. */
export async function benchSmoothness(open) {
  for (const [name, model] of Object.entries(MODELS)) {
    const page = await open(`model=${model}&seed=bench&step=0`, logFrames, WINDOW);
    await rest(page);
    await page.keyboard.press('Space');
    await page.waitForSelector('main[data-step="200"]', { timeout: 300_000 });
    const gaps = await takeGaps(page);
    const [first, ...later] = STAGES.map((from, stage) =>
      medianGap(gaps.filter(({ step }) => step >= from && step < (STAGES[stage + 1] ?? Infinity))),
    );
    const report = (doing, times, detail) => {
      // Frame times are multiples of the refresh interval, rounded to 0.1 ms.
      const worst = Math.max(...times);
      const measured = `${figure(worst)} ms / ${figure(first)} ms = ${figure(worst / first)} (${detail})`;
      row(
        `A frame of the ${name} ${doing}, against the first steps`,
        measured,
        '2 times',
        worst - 0.1 <= 2 * (first + 0.1),
      );
    };
    report('in the slowest stage of its run', later, `stages: ${later.map(Math.round).join(', ')} ms`);
    const pans = await panTimes(page);
    report('in the slowest pan', pans, `median pan: ${figure(median(pans))} ms`);
    await page.close();
  }
}

/** Moves the slider in every animation frame, and times the gaps between pictures with new weights. */
export async function benchContinuousDrag(open) {
  const page = await open('size=1000&seed=bench&step=1000', logFrames, WINDOW);
  await rest(page);
  const times = await page.getByRole('slider', { name: 'a slider' }).evaluate(async (slider) => {
    const shownAt = [];
    // This line names the weights of the picture that is drawn.
    const changes = { childList: true, subtree: true };
    new MutationObserver(() => shownAt.push(performance.now())).observe(
      document.querySelector('.status-line'),
      changes,
    );
    const started = performance.now();
    for (let now = started; now < started + 4000; now = await new Promise(requestAnimationFrame)) {
      const position = Math.round(199 - (now - started) / 25);
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, position);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    }
    return [started, ...shownAt, performance.now()];
  });
  const gaps = gapsOf(times.map((at) => ({ at })));
  const worst = Math.max(...gaps.map(({ gap }) => gap));
  const measured = `median ${figure(medianGap(gaps))} ms, longest of ${gaps.length} ${figure(worst)} ms`;
  row('Dragging a weight at N = 1,000 for 4 s: from one picture to the next', measured, '150 ms', worst <= 150);
  await page.close();
}
