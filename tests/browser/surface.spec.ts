import { unzipSync } from 'fflate';
import { readStl } from '../reference/stl.ts';
import { boxOf, decodePng, difference, distance, meanColour, pixel, rgb } from '../support/images.ts';
import { expect, longUnless, test } from './fixtures.ts';
import { violations } from './violations.ts';

const [WHITE, MAGENTA] = [rgb('ffffff'), rgb('e3169a')];
const COMPASS = { North: rgb('d9382f'), West: rgb('2f5fc9'), South: rgb('f5c53a'), East: rgb('339659') };

const inkBox = (picture) => boxOf(picture, (colour) => distance(colour, WHITE) > 25);
const hasColour = (picture, wanted) => boxOf(picture, (colour) => distance(colour, wanted) < 30).right > 0;

/** Lighting scales a colour's RGB vector and keeps its direction. */
function kindOf(colour) {
  const cosineTo = (other) =>
    colour.reduce((sum, part, axis) => sum + part * other[axis], 0) / Math.hypot(...colour) / Math.hypot(...other);
  return Object.keys(COMPASS).find((kind) => cosineTo(COMPASS[kind]) > 0.99);
}

/** The domino kinds at the top, left, bottom and right corners. */
function cornerKinds(picture) {
  const { left, top, right, bottom } = inkBox(picture);
  return [
    [0.5, 0.07],
    [0.07, 0.5],
    [0.5, 0.93],
    [0.93, 0.5],
  ].map(([x, y]) => kindOf(meanColour(picture, left + x * (right - left) - 3, top + y * (bottom - top) - 3, 6)));
}

async function drag(app, right, down) {
  const { x, y, width, height } = await app.viewport('surface').boundingBox();
  await app.page.mouse.move(x + width / 2, y + height / 2);
  await app.page.mouse.down();
  await app.page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 4 });
  await app.page.mouse.up();
  await app.page.mouse.move(0, 0);
  await app.settled();
}

for (const size of [30, 900]) {
  test(`from straight above the diamond of size ${size} is the tiling, and from another azimuth it is rotated${longUnless(size === 30)}`, async ({
    app,
  }) => {
    await app.open(`size=${size}&step=${size}&seed=s&views=surface`);
    await app.button('Look straight down').click();
    await app.settled();
    expect(cornerKinds(await app.picture('surface'))).toEqual(['North', 'West', 'South', 'East']);
    await app.expectAddress({ angles: '0:90' });
    await app.open(`size=${size}&step=${size}&seed=s&views=surface&angles=90:90`);
    expect(cornerKinds(await app.picture('surface'))).toEqual(['West', 'South', 'East', 'North']);
  });
}

test('from the West, the near corner hides the far one', async ({ app }) => {
  await app.open('size=300&step=300&seed=s&views=surface&angles=-90:5');
  const picture = await app.picture('surface');
  const { left, right, top, bottom } = inkBox(picture);
  expect(kindOf(meanColour(picture, (left + right) / 2 - 3, bottom - 0.25 * (bottom - top), 6))).toBe('West');
});

test('drag, keys and wheel move the camera, and the link brings back the same pixels', async ({ app, page }) => {
  await app.open('model=tower&size=90&step=90&seed=s&views=surface&overlays=curve');
  const seen = [await app.pictures()];
  const changes = async (act) => {
    await act();
    await page.mouse.move(0, 0);
    await app.settled();
    const now = await app.pictures();
    expect(seen).not.toContain(now);
    seen.push(now);
  };
  await changes(() => drag(app, 90, 30));
  await changes(() => page.keyboard.press('a'));
  await changes(async () => {
    await app.viewport('surface').hover();
    await page.mouse.wheel(0, -400);
  });
  await changes(async () => {
    await page.keyboard.down('Shift');
    await drag(app, 60, 0);
    await page.keyboard.up('Shift');
  });
  await page.waitForTimeout(400);
  await app.expectAddress({ angles: expect.any(String), zoom: expect.stringMatching(/^surface:/) });
  expect(await app.freshPictures()).toBe(seen.at(-1));
  await app.press('0');
  expect(await app.pictures()).toBe(seen[2]);
  await app.press('0');
  expect(await app.pictures()).toBe(seen[0]);
});

test('pointing at the surface marks the tiling, and vice versa', async ({ app, page }) => {
  await app.open('size=10&step=10&seed=s&views=tiling,surface');
  expect(hasColour(await app.picture('surface'), MAGENTA)).toBe(false);
  for (const [pointed, other] of [
    ['surface', 'tiling'],
    ['tiling', 'surface'],
  ]) {
    const { width, height } = await app.viewport(pointed).boundingBox();
    await app.viewport(pointed).hover({ position: { x: width / 2 + 7, y: height / 2 + 5 } });
    await app.settled();
    await expect(page.locator('.pointed')).toContainText('domino at');
    expect(hasColour(await app.picture(other), MAGENTA)).toBe(true);
  }
});

test('the relief menu shows the fluctuation, up to the limit of exact values', async ({ app, page }) => {
  await app.open('size=150&step=150&seed=s&views=surface&angles=0:90');
  await page.getByLabel('Relief').selectOption('Less its mean');
  await app.settled();
  const picture = await app.picture('surface');
  expect([hasColour(picture, COMPASS.South), hasColour(picture, rgb('f4a582'))]).toEqual([false, true]);
  await app.enter('size', '1501');
  await expect(page.locator('.absence')).toContainText('Exact values reach 1,500 levels');
});

test('in slow motion a jump raises its column', async ({ app, page }) => {
  const pictureAt = async (place) => {
    await app.open(`model=growth&size=3&time=4&p=0.99&seed=s&views=surface&${place}`);
    return app.pictures();
  };
  const pictures = [await pictureAt('step=1'), await pictureAt('step=1&phase=1.4'), await pictureAt('step=1&phase=2')];
  expect(new Set(pictures).size).toBe(3);
  await expect(page.locator('.status-line')).toContainText('phase');
});

test('the surface exports as a seamless PNG, a growing video and a closed mesh @long', async ({ app, page }) => {
  await app.open('size=4&step=4&seed=s&views=surface&angles=20:50');
  await app.openExport('White');
  const pngOf = async (side) => {
    await page.getByLabel('Longer side').fill(String(side));
    return decodePng((await app.download('Save PNG')).bytes);
  };
  // The larger is drawn in six tiles, and the smaller in one.
  const [small, large] = [await pngOf(336), await pngOf(1344)];
  const shrunk = {
    ...small,
    data: small.data.map(
      (_, at) => meanColour(large, 4 * ((at >> 2) % 336), 4 * Math.floor(at / 4 / 336), 4)[at % 4] ?? 255,
    ),
  };
  expect(difference(small, shrunk, 4).worst).toBeLessThan(40);
  expect(pixel(large, 3, 3)).toEqual([...WHITE, 255]);

  await app.choose('Video', 'Frames (zip)');
  await page.getByLabel('Longer side').fill('240');
  const frames = Object.values(unzipSync((await app.download('Save video')).bytes)).map(decodePng);
  const colours = (frame) =>
    Object.values(COMPASS).filter(
      (colour) => boxOf(frame, (own) => kindOf(own.slice(0, 3)) === kindOf(colour)).right > 0,
    );
  expect([colours(frames[0]).length, colours(frames.at(-1)).length]).toEqual([0, 4]);

  await app.choose('Save or open data');
  const { name, bytes } = await app.download('Save STL');
  expect([name, readStl(bytes)]).toMatchObject([
    expect.stringMatching(/_surface-height\.stl$/),
    { isClosed: true, eulerNumber: 2 },
  ]);
});

test('closing the view frees its GPU resources @long', async ({ app, page }) => {
  await page.addInitScript(() => {
    // A set, not a counter: Pixi deletes the framebuffer of a draft twice.
    window.held = new Set();
    const gl = WebGL2RenderingContext.prototype;
    for (const kind of ['Buffer', 'Renderbuffer', 'Framebuffer', 'Texture']) {
      const [create, remove] = [gl[`create${kind}`], gl[`delete${kind}`]];
      gl[`create${kind}`] = function () {
        const made = create.call(this);
        window.held.add(made);
        return made;
      };
      gl[`delete${kind}`] = function (made) {
        window.held.delete(made);
        remove.call(this, made);
      };
    }
  });
  await app.open('size=120&step=120&seed=s&views=tiling');
  const heldAfterUse = async () => {
    await app.press('8', ...new Array(6).fill('n'), '8');
    return page.evaluate('held.size');
  };
  expect(await heldAfterUse()).toBe(await heldAfterUse());
});

for (const [colorScheme, width] of [
  ['dark', 1280],
  ['light', 360],
]) {
  test(`axe finds nothing in the surface of the weighted model: ${colorScheme}, ${width} px${longUnless(width === 1280)}`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 740 });
    await app.open('model=weighted&alphas=1:2&size=9&step=9&seed=s&views=surface&angles=0:90');
    if (width < 1000) await app.button('Controls').click();
    expect(await violations(page)).toEqual([]);
    await app.openExport('Save or open data');
    expect(await violations(page)).toEqual([]);
  });
}

test('where the surface has no slow motion, no control offers it, and the reason is right', async ({ app, page }) => {
  const reason = 'Slow motion needs the tiling, the particles or the lines.';
  await app.open('size=4&step=0&views=surface');
  await expect(page.locator('.status-line')).toHaveText('Step 0: no tiles yet. Press Space to play.');
  await app.press('End');
  await expect(app.button('Previous phase')).toHaveCount(0);
  await expect(app.button('Previous step')).toBeEnabled();
  await app.openExport('Video', 'One slow step');
  await expect(page.getByRole('alert')).toHaveText(reason);
  await expect(app.button('Save video')).toBeDisabled();
  await app.choose('Figure', 'SVG');
  await expect(page.getByRole('alert')).toContainText('have a vector form.');
  await expect(page.getByRole('alert')).not.toContainText('Zoom');
});

test('a pin keeps the surface, and two surfaces alone have room for their labels', async ({ app, page }) => {
  await app.open('size=8&step=8&views=tiling,lines,surface&seed=one');
  await app.press('k');
  await app.press('n');
  await app.expectAddress({ views: 'tiling,surface' });
  await app.button('Enlarge Surface').click();
  await app.settled();
  const label = page.locator('[data-view=surface]:not([data-pinned]) .difference');
  await expect(label).toHaveText(/^seed "\w+"$/);
  expect(await label.evaluate((own) => own.scrollWidth - own.clientWidth)).toBe(0);
});
