import seedrandom from 'seedrandom';
import { VIEW_NAMES } from '../../src/config/views/registry.ts';
import { expect, test } from './fixtures.ts';

/** Counts animation frames, timers, draw calls and snapshots. `hidden` holds frames back, as a hidden tab does. */
function instrument() {
  window.counts = { frames: 0, timers: 0, draws: 0, snapshots: 0 };
  const counted = (owner, name, count) => {
    const original = owner[name];
    owner[name] = function (...parts) {
      window.counts[count]++;
      return original.apply(this, parts);
    };
  };
  const [request, held] = [requestAnimationFrame, []];
  window.requestAnimationFrame = (callback) => (window.hidden ? held.push(callback) : request(callback));
  window.show = () => {
    window.hidden = false;
    for (const callback of held.splice(0)) request(callback);
  };
  counted(window, 'requestAnimationFrame', 'frames');
  counted(window, 'setTimeout', 'timers');
  counted(WebGL2RenderingContext.prototype, 'drawElements', 'draws');
  window.Worker = class extends Worker {
    constructor(...parts) {
      super(...parts);
      this.addEventListener('message', ({ data }) => data.type === 'response' && window.counts.snapshots++);
    }
  };
}

async function countsOver(page, milliseconds) {
  const before = await page.evaluate(() => window.counts);
  await page.waitForTimeout(milliseconds);
  const after = await page.evaluate(() => window.counts);
  return Object.fromEntries(Object.keys(after).map((name) => [name, after[name] - before[name]]));
}

test('a paused app is idle, and a hidden one accumulates no snapshots', async ({ app, page }) => {
  await page.addInitScript(instrument);
  await app.open('model=growth&size=60&time=10000&seed=i&speed=30', 'playing');
  await expect
    .poll(() => page.evaluate(() => Math.min(window.counts.snapshots, window.counts.draws)))
    .toBeGreaterThan(5);
  await page.evaluate(() => Object.assign(window, { hidden: true }) && undefined);
  expect((await countsOver(page, 2000)).snapshots).toBeLessThanOrEqual(2);
  await page.evaluate(() => window.show());
  const step = await app.step();
  await expect.poll(() => app.step()).toBeGreaterThan(step + 10);
  await app.press('Space');
  await app.expectAddress({ step: String(await app.step()) });
  expect(await countsOver(page, 2000)).toEqual({ frames: 0, timers: 0, draws: 0, snapshots: 0 });
});

test('the old picture is not drawn again while a new one is sampled, unless it has to look different', async ({
  app,
  page,
}) => {
  await page.addInitScript(instrument);
  await app.open('size=20&seed=i&step=20');
  const draws = () => page.evaluate(() => window.counts.draws);
  const before = await draws();
  await page.evaluate(() => Object.assign(Worker.prototype, { postMessage() {} }) && undefined);
  await app.enter('a', '2');
  await app.settled('computing');
  expect(await draws()).toBe(before);
  await page.getByRole('checkbox', { name: 'Arctic' }).click();
  await expect.poll(draws).toBeGreaterThan(before);
});

test('200 restarts leak no memory, textures or workers @long', async ({ app, page, context }) => {
  await page.setViewportSize({ width: 480, height: 400 });
  await page.addInitScript(() => {
    window.textures = 0;
    for (const [name, change] of [
      ['createTexture', 1],
      ['deleteTexture', -1],
    ]) {
      const original = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function (...parts) {
        window.textures += change;
        return original.apply(this, parts);
      };
    }
  });
  await app.open('size=400&seed=m&step=400');
  const session = await context.newCDPSession(page);
  async function afterRestarts(count) {
    await app.main.evaluate(async (main, restarts) => {
      const press = async (key, isDone) => {
        dispatchEvent(new KeyboardEvent('keydown', { key }));
        do await new Promise(requestAnimationFrame);
        while (!isDone());
      };
      for (let restart = 0; restart < restarts; restart++) {
        await press('r', () => main.dataset.step === '0');
        await press('n', () => true);
        await press('End', () => main.dataset.status === 'paused');
      }
    }, count);
    for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return {
      megabytes: (usedSize + backingStorageSize) / 2 ** 20,
      textures: await page.evaluate(() => window.textures),
      workers: page.workers().length,
    };
  }
  const [early, late] = [await afterRestarts(40), await afterRestarts(200)];
  // Keeping one snapshot of each restart would add 27 MB.
  expect(late.megabytes - early.megabytes).toBeLessThan(2);
  expect([late.textures, late.workers]).toEqual([early.textures, early.workers]);
});

const STORMS = [
  ['the paper’s models', 'size=50&seed=storm', 400, ['Aztec', 'Tower', 'Growth'], '123456'],
  [
    'weights, charts and the surface',
    'model=weighted&size=50&seed=storm&views=tiling,statistics,surface&count=40',
    200,
    ['Weighted', 'Weighted', 'Weighted', 'Tower', 'Growth'],
    '16778t',
  ],
  [
    'polygons, loops and the teaching views',
    'model=polygon&size=8&seed=storm&views=tiling',
    120,
    ['Polygon', 'Polygon', 'Growth', 'Aztec'],
    '129oox',
  ],
  [
    'continuous time, tables and regions',
    'model=growth&update=continuous&size=8&time=6&speeds=1:1/2&seed=storm&overlays=curve',
    120,
    ['Growth', 'Growth', 'Growth', 'Region', 'Weighted'],
    '1238',
  ],
];

for (const [name, ...storm] of STORMS)
  test(`a storm of changes to ${name} ends on the picture that its link gives @long`, ({ app }) =>
    runStorm(app, ...storm));

async function runStorm(app, query, changes, models, viewKeys) {
  const { page } = app;
  const random = seedrandom('storm');
  const pick = (options) => options[Math.floor(random() * options.length)];
  await app.open(query, 'playing');
  // These dispatch events directly, without waiting for the page to settle.
  const click = (locator) => locator.dispatchEvent('click');
  const slide = async () => {
    const slider = pick(await page.getByRole('slider', { name: /^(?!count)/ }).all());
    const [name, most] = [await slider.getAttribute('aria-label'), await slider.getAttribute('max')];
    // The ends of a top row's runs have the slider role too, but are not <input> elements.
    if (most === null) return slider.dispatchEvent('keydown', { key: pick(['ArrowLeft', 'ArrowRight']) });
    await slider.evaluate(
      (input, value) => {
        Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, value);
        input.dispatchEvent(new Event('input', { bubbles: true }));
      },
      Math.floor(random() * most * (/size|time/.test(name) ? 0.72 : 1)),
    );
  };
  const moves = [
    slide,
    slide,
    slide,
    () => app.clickModel(pick(models)),
    async () =>
      click(pick(await page.getByRole('checkbox', { name: /Arctic|Lines on|TASEP/, includeHidden: true }).all())),
    () => page.keyboard.press(pick([...viewKeys])),
    () => page.keyboard.press(pick([...'+-wlmk'])),
    () => page.keyboard.press(pick(['Space', 'r', 'Home', 'End', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'])),
    () => page.keyboard.press(pick(['Space', 'End', 'ArrowRight'])),
  ];
  for (let change = 1; change <= changes; change++) {
    await pick(moves)();
    const patterns =
      change % 7 === 0 ? await page.getByRole('radio', { name: /^(Two-periodic|Layers|Random|Table)$/ }).all() : [];
    if (patterns.length > 0) await click(pick(patterns));
    if (change % 20 === 0) await page.setViewportSize({ width: pick([1000, 1150, 1300]), height: pick([500, 640]) });
    if (change % 130 !== 0) continue;
    await app.chooseInMenu('Speed and steps', 'Restart');
    await app.openExport('Save or open data');
    await app.download('Save JSON');
    await app.choose('Figure');
    await app.unfold('More options');
    await app.choose('Screen size');
    await app.download('Save PNG');
    await page.keyboard.press('Escape');
    await page.evaluate(() => document.activeElement.blur());
  }
  for (const view of new URLSearchParams(query).get('views')?.split(',') ?? [])
    if ((await app.viewport(view).count()) === 0) await page.keyboard.press(String(VIEW_NAMES.indexOf(view) + 1));
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  await page.mouse.move(0, 0);
  await app.settled();
  // The address is updated after a short delay.
  await page.waitForTimeout(500);
  expect(await app.pictures()).toBe(await app.freshPictures());
}
