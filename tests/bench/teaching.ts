/** The unfolding against the three views, and choosing a coin against moving a weight. */
import { blobsOf, decodePng, distance, pixel, rgb } from '../support/images.ts';
import { paused, timeFrames } from './page.ts';
import { figure, median, row } from './report.ts';

const MODELS = { diamond: 'aztec', Tower: 'tower' };
const FRAMES = 11;
const VIOLET = rgb('7c3aed');

async function frameTime(page, act) {
  // Changes in quick succession would be drawn as drafts.
  await page.waitForTimeout(250);
  await act();
  await paused(page);
  return page.evaluate(() => window.frameTimes.at(-1));
}

/** Each way from one stop to the next has its median frame, and the slowest way counts. */
export async function benchUnfolding(open) {
  for (const [name, model] of Object.entries(MODELS)) {
    const query = `model=${model}&size=30&seed=bench&step=30`;
    const three = await open(query, timeFrames);
    await paused(three);
    const plain = [];
    for (let frame = 0; frame < 2 * FRAMES; frame++)
      plain.push(await frameTime(three, () => three.keyboard.press(frame % 2 ? 'ArrowUp' : 'ArrowDown')));
    await three.close();
    const page = await open(`${query}&views=unfold`, timeFrames);
    await paused(page);
    const ways = [];
    for (let way = 0; way < 5; way++) {
      const times = [];
      for (let frame = 1; frame <= FRAMES; frame++) {
        const position = String(Number((way + frame / (FRAMES + 1)).toFixed(2)));
        times.push(await frameTime(page, () => page.getByRole('slider', { name: 'Unfolding' }).fill(position)));
      }
      ways.push(median(times));
    }
    await page.close();
    const [worst, yardstick] = [Math.max(...ways), median(plain)];
    const measured = `${figure(worst)} ms / ${figure(yardstick)} ms = ${figure(worst / yardstick)} (ways: ${ways.map(figure).join(', ')} ms)`;
    row(
      `A frame of the ${name} unfolding at size 30, against the three views`,
      measured,
      '2 times',
      worst <= 2 * yardstick,
    );
  }
}

/** Keeps the time from each input until the frame with its new sample has been drawn. */
function timeAnswers() {
  window.answers = [];
  let inputAt = Infinity;
  for (const type of ['pointerup', 'input'])
    addEventListener(
      type,
      ({ timeStamp }) => {
        inputAt = timeStamp;
      },
      true,
    );
  const measure = performance.measure.bind(performance);
  performance.measure = (name, options) => {
    if (performance.getEntriesByName('interlace:snapshot')[0]?.startTime > inputAt) {
      window.answers.push(performance.now() - inputAt);
      inputAt = Infinity;
    }
    return measure(name, options);
  };
}

/** The middle of a violet patch that is solid, and so is no outline of a hole. */
async function coinIn(page) {
  const image = decodePng(await page.locator('.viewport').screenshot());
  return blobsOf(image, VIOLET, 100).find(({ x, y }) =>
    [-9, 9].every((aside) => distance(pixel(image, x + aside, y), VIOLET) < 12),
  );
}

/** In slow motion, in turns. A large diamond is seen in close-up, as its coins need. */
export async function benchChoosing(open) {
  for (const [size, zoom] of [
    [8, ''],
    [1000, '&zoom=tiling:0:0:12'],
  ]) {
    const page = await open(`size=${size}&seed=bench&step=${size - 1}&phase=4&views=tiling${zoom}`, timeAnswers);
    await paused(page);
    const answerTo = async (act) => {
      await page.waitForTimeout(400);
      await act();
      await page.waitForFunction(() => window.answers.length > 0);
      await paused(page);
      return page.evaluate(() => window.answers.pop());
    };
    const [clicks, moves] = [[], []];
    for (let round = 0; round < 15; round++) {
      moves.push(await answerTo(() => page.getByRole('slider', { name: 'a slider' }).fill(String(190 + round))));
      const position = await coinIn(page);
      clicks.push(await answerTo(() => page.locator('.viewport').click({ position })));
      await answerTo(() => page.getByRole('button', { name: 'Clear the coins' }).click());
    }
    await page.close();
    const [click, move] = [clicks, moves].map(median);
    row(
      `From a click on a coin to the picture at N = ${figure(size)}, against moving a weight`,
      `${figure(click)} ms / ${figure(move)} ms = ${figure(click / move)}`,
      '1 time',
      click <= move,
    );
  }
}
