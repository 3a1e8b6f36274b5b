/** Growth in continuous time. */
import { expect, test } from './fixtures.ts';
import { violations } from './violations.ts';

const GROWTH = 'model=growth&update=continuous&seed=s';

test('the arrows show one ring at a time, and a link brings a ring back', async ({ app, page }) => {
  await app.reduceMotion();
  await app.open(`${GROWTH}&size=3&time=4&step=2&views=tiling,particles,surface&overlays=tasep`);
  const line = page.locator('.status-line');
  const start = await app.pictures();
  await app.press('ArrowRight');
  await expect(line).toContainText(/The clock of x.* rings\./);
  const [, count] = /phase 1 of (\d+)/.exec(await line.textContent());
  await app.expectAddress({ step: '2', phase: '1' });
  expect(await app.pictures()).toBe(await app.freshPictures());
  expect(await app.pictures()).not.toBe(start);
  expect(await violations(page)).toEqual([]);
  await app.press(...new Array(count - 1).fill('ArrowRight'));
  expect(await app.step()).toBe(3);
  await app.press('ArrowLeft');
  await expect(line).toContainText(`phase ${count - 1} of ${count}`);
});

test('playback shows the surface between two steps, also where single rings are too small', async ({ app, page }) => {
  await app.open(`${GROWTH}&size=60&time=30&step=20&views=surface&speed=0.01`);
  const start = await app.pictures();
  await app.button('Play').click();
  await app.settled('playing');
  const first = await app.pictures();
  // At this speed the step lasts for 100 seconds.
  await expect.poll(async () => [start, first].includes(await app.pictures())).toBe(false);
  expect(await app.step()).toBe(20);
  await expect(page.locator('.status-line')).toContainText('continuous-time growth on 60 levels at time 20.');
});

test('the panel switches to continuous time, and settings that cannot run together say why', async ({ app, page }) => {
  await app.open('model=growth&size=3&start=1:1:1&time=9&step=9&p=0.3&seed=s&views=tiling,probabilities');
  await app.choose('Continuous time');
  await app.expectAddress({ update: 'continuous' });
  expect(page.url()).not.toContain('&p=');
  await expect(app.main).toContainText('Exact chances are not offered in continuous time.');
  await app.enter('speeds', '1:2');
  await expect(page.getByRole('alert')).toContainText('unequal speeds need the packed start');
  await app.enter('start', '1');
  await app.settled();
  await expect(page.locator('.status-line')).toContainText('with speeds (1, 2) in turn');
  await app.choose('Sequential');
  await app.expectAddress({ p: '0.3', speeds: '1:2' });
  await page.goto(`${app.address}?${GROWTH}&p=0.3`);
  await expect(page.locator('.messages')).toContainText('"p" has no effect, because it belongs to "update=sequential"');
});
