import { sampleFor } from '../support/command.ts';
import { boxOf, distance, rgb } from '../support/images.ts';
import { expect, test } from './fixtures.ts';
import { expectDominoes, PAPER } from './knownPictures.ts';

test('on first load a diamond is growing in three views, with its seed in the address', async ({ app, page }) => {
  await app.open('', 'playing');
  await expect(page.locator('.pane h2')).toHaveText(['Tiling', 'Particles', 'Lines']);
  await expect.poll(() => app.step()).toBeGreaterThan(1);
  await app.expectAddress({ model: 'aztec', seed: await app.field('seed').inputValue() });
  await app.button('Pause').click();
  await app.settled();
  await app.expectAddress({ step: String(await app.step()) });
  expect(await app.freshPictures()).toBe(await app.pictures());
});

test('the transport steps, jumps, scrubs, restarts and plays to the end', async ({ app, page }) => {
  await app.open('size=40&seed=t&step=7');
  await app.button('Speed and steps').click();
  for (const [button, step] of [
    ['One step forward', 8],
    ['One step back', 7],
    ['Jump to the end', 40],
  ]) {
    await app.button(button).click();
    await app.settled();
    expect(await app.step()).toBe(step);
  }
  const end = await app.pictures();
  await page.getByRole('slider', { name: 'Step' }).fill('23');
  await app.settled();
  expect(await app.pictures()).toBe(await app.freshPictures('?size=40&seed=t&step=23'));
  await app.chooseInMenu('Speed and steps', '30 steps/s');
  await app.chooseInMenu('Speed and steps', 'Restart');
  await expect(app.main).toHaveAttribute('data-step', '40');
  await app.settled();
  expect(await app.pictures()).toBe(end);
});

test('a change keeps the seed and the step, and gives the sample that the address names', async ({ app, page }) => {
  await app.open('size=6&seed=keep&step=5&views=tiling');
  await app.enter('a', ' 0,5 ');
  await app.enter('q', '5/4');
  await app.settled();
  await app.expectAddress({ a: '0.5', q: '1.25', seed: 'keep', step: '5' });
  expectDominoes(await app.picture('tiling'), sampleFor('size=6&a=0.5&q=1.25&seed=keep&step=5'));
  await expect(page.locator('.status-line')).toContainText(
    'size 5, with a = 0.625 and q = 1.25. Only the last step has a = 0.5',
  );
  await app.button('New seed').click();
  await expect(app.field('seed')).not.toHaveValue('keep');
});

test('the Tower’s and the growth model’s controls reach the address and the picture', async ({ app, page }) => {
  await app.open('size=12&seed=m&step=12');
  await app.choose('Tower');
  await app.enter('alpha', '1/4');
  await app.enter('alpha-tilde', '3/4');
  await page.getByRole('slider', { name: 'beta slider' }).fill('400');
  await app.button('More alphas').click();
  await app.settled();
  await app.expectAddress({ model: 'tower', alphas: '0.25:0.75:1', beta: '30', step: '12' });
  expect(await app.freshPictures()).toBe(await app.pictures());
  await app.chooseModelInMenu('Growth');
  await app.choose('Parallel');
  await app.enter('time', '20');
  await app.enter('p', '.3');
  await app.settled();
  await app.expectAddress({ model: 'growth', update: 'parallel', p: '0.3', time: '20', step: '20' });
  expect(await app.freshPictures()).toBe(await app.pictures());
});

test('each view and each switch changes the picture and is kept in the link', async ({ app, page }) => {
  await app.open('model=tower&size=5&seed=v&step=5');
  await app.unfold('Appearance');
  const seen = new Set([await app.pictures()]);
  const controls = [
    ...['Arctic curve', 'Lines on the tiling', 'TASEP', 'Black tiles', 'Dimer graph'].map((name) =>
      page.getByRole('checkbox', { name }),
    ),
    ...['Colour-blind', 'Greyscale', '45°', '90°'].map((name) => page.getByRole('radio', { name })),
    ...['Particles', 'Lines', 'Height', 'Probabilities', 'Fluctuation'].map((name) => app.button(name)),
  ];
  for (const control of controls) {
    const isInMenu = !(await control.isVisible());
    if (isInMenu) await app.button('More views').click();
    await control.click();
    if (isInMenu) await app.press('Escape');
    await expect(page.locator('.views .menu')).toBeHidden();
    await app.settled();
    seen.add(await app.pictures());
  }
  expect(seen.size).toBe(controls.length + 1);
  await app.expectAddress({
    views: 'tiling,probabilities,height,fluctuation',
    overlays: 'curve,lines,dimers,tasep',
    black: 'hide',
    palette: 'grey',
    turn: '90',
  });
  expect(await app.freshPictures()).toBe(await app.pictures());
});

test('custom colours are drawn', async ({ app }) => {
  await app.open('size=4&seed=c&step=4&views=tiling&colours=ff00ff:00ffff:808000:123456:000000');
  expectDominoes(await app.picture('tiling'), sampleFor('size=4&seed=c'), {
    N: rgb('ff00ff'),
    W: rgb('00ffff'),
    S: rgb('808000'),
    E: rgb('123456'),
  });
});

test('a preset plays from the start and gives its caption', async ({ app, page }) => {
  await app.open('size=4&seed=p&step=4');
  await app.button('Presets').click();
  await page.getByRole('button', { name: /A price for each cube/ }).click();
  await app.settled('playing');
  await app.expectAddress({ model: 'polygon', size: '100', q: '0.971', overlays: 'curve', seed: 'p' });
  await expect(page.locator('.preset-note')).toContainText('every cube costs something');
});

test('a bad value gets its message, stays in its field, and leaves the picture', async ({ app, page }) => {
  await app.open('size=6&seed=b&step=6');
  const good = await app.pictures();
  await app.enter('size', '1,000');
  await app.settled('error');
  await expect(page.getByRole('alert')).toContainText('size: "1,000" is ambiguous');
  await expect(app.field('size')).toHaveValue('1,000');
  expect(await app.pictures()).toBe(good);
  await app.press('Escape');
  await expect(app.field('size')).toHaveValue('6');
});

test('a bad link says what is wrong and stays in the address; a seed stays text', async ({ app, page }) => {
  const seed = '<img src=x onerror=alert(1)>';
  await app.open(`size=6&a=-2&step=6&seed=${encodeURIComponent(seed)}&utm_source=x`, 'error');
  await expect(page.getByRole('alert')).toContainText('a: "-2" is out of range. Allowed: a number above 0');
  await expect(app.field('seed')).toHaveValue(seed);
  await app.expectAddress({ a: '-2' });
  await app.button('Dismiss').click();
  await app.expectAddress({ a: '1', seed });
});

test('a drag makes one entry in the history and few changes of address; Back and Forward work', async ({
  app,
  page,
}) => {
  await app.open('size=30&seed=h&step=30&views=tiling');
  const before = await app.pictures();
  const { entries, writes, seconds } = await page.getByRole('slider', { name: 'a slider' }).evaluate(async (slider) => {
    const [length, started] = [history.length, performance.now()];
    let count = 0;
    navigation.addEventListener('currententrychange', () => count++);
    for (let position = 201; position <= 400; position++) {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, position);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((done) => setTimeout(done, 5));
    }
    return { entries: history.length - length, writes: count, seconds: (performance.now() - started) / 1000 };
  });
  expect(entries).toBe(1);
  // Safari allows 100 history updates in 30 seconds.
  expect(writes).toBeLessThanOrEqual(1 + (seconds * 100) / 30);
  await app.expectAddress({ a: '10' });
  await app.settled();
  const after = await app.pictures();
  for (const [move, a, pictures] of [
    ['goBack', '1', before],
    ['goForward', '10', after],
  ]) {
    await page[move]();
    await expect(app.field('a')).toHaveValue(a);
    await app.settled();
    expect(await app.pictures()).toBe(pictures);
  }
});

test('wheel, drag and keys move one pane, and the button fits it again', async ({ app, page }) => {
  await app.open('size=6&a=1e-9&seed=z&step=6');
  const fitted = await app.pictures();
  const red = async () => {
    await page.mouse.move(0, 0);
    await app.settled();
    return boxOf(await app.picture('tiling'), (colour) => distance(colour, PAPER.red) < 9);
  };
  const [start, lines] = [await red(), await app.picture('lines')];
  await page.mouse.move(200, 300);
  await page.mouse.down();
  await page.mouse.move(200, 340, { steps: 4 });
  await page.mouse.up();
  expect((await red()).top).toBe(start.top + 40);
  await page.mouse.move(200, 375);
  await page.mouse.wheel(0, -100);
  const zoomed = await red();
  expect((zoomed.bottom - zoomed.top) / (start.bottom - start.top)).toBeCloseTo(Math.exp(0.25), 1);
  await app.press('s');
  expect((await red()).bottom).toBeLessThan(zoomed.bottom - 30);
  expect((await app.picture('lines')).data.equals(lines.data)).toBe(true);
  await app.button('Fit Tiling').click();
  await app.settled();
  expect(await app.pictures()).toBe(fitted);
});

test('a long run shows progress, and a cancel or a new request ends it', async ({ app, page }) => {
  await app.open('size=30&a=0.7&seed=long&step=30');
  const small = await app.pictures();
  await app.enter('size', '10000');
  await expect(page.locator('.message')).toContainText(/Sampling: \d+%, about \d+ (s|min) left/);
  await expect(app.main).toHaveAttribute('data-step', '30');
  await app.button('Cancel').click();
  await app.settled();
  await expect(app.field('size')).toHaveValue('30');
  expect(await app.pictures()).toBe(small);
  await app.enter('size', '10000');
  await expect(app.button('Cancel')).toBeVisible();
  await app.enter('size', '20');
  await app.settled();
  expect(await app.step()).toBe(20);
});

test('a cancel keeps the display settings, and play and pause keep a pending jump', async ({ app, page }) => {
  await app.open('size=9000&a=0.7&seed=j&step=10');
  await app.press('2');
  await page.getByRole('slider', { name: 'Step' }).fill('8000');
  await app.button('Play').click();
  await app.button('Pause').click();
  await app.expectAddress({ step: '8000' });
  await app.enter('a', '2');
  await app.button('Cancel').click();
  await app.expectAddress({ step: '10', a: '0.7', views: 'tiling,lines' });
});

test('a pane that is zoomed on a place the region has left shows the whole region @long', async ({ app }) => {
  await app.open('size=200&seed=z&step=200&views=tiling');
  await app.press(...'++++aaaaaaaaaa', 'Home', 'ArrowUp', 'ArrowUp');
  expectDominoes(await app.picture('tiling'), sampleFor('size=2&seed=z'));
});

test('exact chances can be cancelled', async ({ app, page }) => {
  await app.open('size=1500&seed=e&step=1500&views=tiling');
  await app.button('More views').click();
  await app.button('Probabilities').click();
  await expect(page.locator('.message')).toContainText('Computing exact chances');
  await app.button('Cancel').click();
  await app.settled();
  await expect(page.locator('.pane h2')).toHaveText(['Tiling']);
});

test('the readout and the table of levels describe the sample', async ({ app, page }) => {
  await app.open('size=3&a=1e-9&seed=r&step=3');
  await page.getByText('Readout').click();
  await expect(page.getByRole('row', { name: /^North/ }).getByRole('cell')).toHaveText(['6', '6']);
  await expect(page.locator('.panel dd')).toHaveText(['64', '6e-18', '1']);
  await app.enter('a', '1e9');
  await expect(page.getByRole('row', { name: /^Area under the lines/ }).getByRole('cell')).toHaveText(['14', '14']);
  await expect(page.getByRole('row', { name: /^x²/ }).getByRole('cell')).toHaveText(['0 1', '2 2']);
});
