import { expect, test } from './fixtures.ts';
import { expectMainJob, MAIN_JOB } from './mainJob.ts';

/** Mimics Chrome's translator, now and on every mutation: each text node is replaced by a new one inside <font>s. */
function translate(toCapitals) {
  const wrap = () => {
    const walker = document.createTreeWalker(document.getElementById('root'), NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes.filter(({ parentElement }) => parentElement.translate && !parentElement.closest('font'))) {
      // React keeps a reference to a text node that has siblings, and fails or goes stale once that is replaced.
      const isHeld = Object.keys(node).some((key) => key.startsWith('__reactFiber'));
      if (isHeld && !node.parentElement.closest('.prose, .sentence')) console.error(`Held by React: ${node.data}`);
      const [outer, inner] = [document.createElement('font'), document.createElement('font')];
      inner.textContent = toCapitals ? node.data.toUpperCase() : node.data;
      outer.append(inner);
      node.replaceWith(outer);
    }
  };
  new MutationObserver(wrap).observe(document.body, { subtree: true, childList: true, characterData: true });
  wrap();
}

test('a translated page keeps working, in every part', async ({ app, page }) => {
  await app.reduceMotion();
  await app.open('size=2&seed=s&step=2&views=probabilities&kind=red&q=x', 'error');
  await page.evaluate(translate, false);
  await app.button('Dismiss').click();
  await page.getByRole('combobox', { name: 'Kind of tile' }).selectOption('all');
  await expect(page.locator('.legend')).toHaveText('NorthWestSouthEast');
  for (const name of ['Readout', 'Appearance']) await page.getByText(name, { exact: true }).click();
  await app.choose('Tower');
  await app.button('More alphas').click();
  await expect(page.locator('.panel')).toContainText('Alphas in a block: 3');
  await app.press(...'12356', 'ArrowLeft', 'ArrowLeft', 'End', 'k', 'n', 'm', 'i');
  await app.press('7', '8', 't', '7');
  await app.enter('size', '3000');
  await expect(page.locator('.message')).toContainText(/Sampling: \d+%/);
  await app.button('Cancel').click();
  for (const [name, content] of [
    ['Presets', 'Ellipse'],
    ['What am I looking at?', 'Borodin'],
    ['Show the keys', 'Play or pause'],
  ]) {
    await app.button(name).click();
    await expect(page.getByRole('dialog')).toContainText(content);
    if (content !== 'Borodin') await app.button('Close').click();
  }
  await app.openExport('All', 'SVG');
  await expect(page.locator('dialog .solid')).toHaveText('Save SVG');
  await app.choose('Video', 'Save or open data');
});

test('a translated page passes the smoke test @long', async ({ app, page }) => {
  await app.open(MAIN_JOB);
  await page.evaluate(translate, false);
  await expectMainJob(app);
});

test('formulas, names of settings and what was typed are left alone', async ({ app, page }) => {
  await app.open('size=3&a=0.5&seed=word&step=3');
  await page.evaluate(translate, true);
  await expect(page.locator('.status-line')).toContainText('WITH a = 0.5 AND q = 1.');
  await expect(page.locator('[data-view=particles] .legend')).toContainText('y IS THE OLD x BELOW');
  await page.getByText('Readout').click();
  await expect(page.locator('.panel dl')).toContainText('log Z (TOTAL WEIGHT)');
  await expect(page.locator('.panel var')).toHaveText(['a', 'q']);
  await expect(app.field('seed')).toHaveAttribute('translate', 'no');
  await app.enter('size', 'ten');
  await expect(page.getByRole('alert')).toContainText('size: "ten" IS NOT A NUMBER');
});
