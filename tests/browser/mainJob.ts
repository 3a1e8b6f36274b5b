import { sampleFor } from '../support/command.ts';
import { decodePng } from '../support/images.ts';
import { expect } from './fixtures.ts';
import { expectDominoes, expectTowerTiles } from './knownPictures.ts';

/** The query that `expectMainJob`, the end-to-end smoke test, starts from. */
export const MAIN_JOB = 'size=3&seed=known&speed=30';

const MODELS = [
  ['Aztec', 'size=3&seed=known', expectDominoes],
  ['Tower', 'model=tower&size=3&seed=known', expectTowerTiles],
];

const colourCount = ({ data }) => new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size;

/** Both models play to their end in three views, show the right sample, and export it as a PNG. */
export async function expectMainJob(app) {
  for (const [model, query, expectSample] of MODELS) {
    const sample = sampleFor(query);
    await app.clickModel(model);
    await app.chooseInMenu('Speed and steps', 'Jump to the end');
    await app.chooseInMenu('Speed and steps', 'One step back');
    await expect(app.main).toHaveAttribute('data-step', '2');
    await app.button('Play').click();
    await expect(app.main).toHaveAttribute('data-step', '3');
    await app.settled();
    for (const view of ['lines', 'particles', 'tiling']) {
      await app.viewport(view).scrollIntoViewIfNeeded();
      const picture = await app.picture(view);
      if (view === 'tiling') expectSample(picture, sample);
      else expect(colourCount(picture)).toBeGreaterThan(50);
    }
    await app.openExport('Tiling', 'Screen size');
    expectSample(decodePng((await app.download('Save PNG')).bytes), sample);
    await app.button('Close').click();
  }
}
