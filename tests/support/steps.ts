/** Steps of small runs, each paired with the reference rule's moves under the same coins. */

import { readQuery } from '../../src/config/settings/link.ts';
import { modelOf } from '../../src/config/settings/schema.ts';
import { Shuffle } from '../../src/math/dynamics/shuffle/shuffle.ts';
import { transitionOf } from '../../src/picture/dynamics/registry.ts';
import { ParticleSystem } from '../reference/particleRule.ts';
import { seededCoin } from '../unit/math/engine/helpers/coinAdapters.ts';
import { sampleOf } from './models.ts';

/** All their coins are fair. */
export const SMALL_RUNS = [
  'size=5',
  'model=tower&size=4',
  'model=tower&size=3&alphas=1:1:1',
  'model=tower&size=4&alphas=1',
  'model=growth&size=4&time=6',
  'model=growth&size=11&time=4',
  'model=growth&update=parallel&size=3&time=6',
  'model=growth&start=1:2:2&size=1&time=4',
  'model=growth&update=parallel&start=2:2:1:1:1&size=1&time=6',
];

export function* stepsOf(query, seeds) {
  for (const seed of seeds) {
    const { settings } = readQuery(query, seed);
    const model = modelOf(settings);
    const rule = new ParticleSystem(model.levelsPerBlock, model.blocks);
    const gaps = model.topRow?.gaps ?? 0;
    if (model.topRow) rule.levels = sampleOf(model, seed, 0).levels();
    const coin = seededCoin(seed, () => 1);
    for (let step = 0; step < model.steps; step++) {
      const old = rule.levels;
      rule.step((i, j, u) => coin(i, gaps + j, u));
      const shuffle = new Shuffle(sampleOf(model, seed, step), sampleOf(model, seed, step + 1));
      yield { settings, model, step, shuffle, old, levels: rule.levels, moves: rule.moves };
    }
  }
}

/** The slow motion of a step between two states, at a given phase. */
export const motionOf = ({ before, after, chosenCoins = [], seed = '' }, phase, emphasis = 1) =>
  transitionOf(before, after, { seed, coins: chosenCoins }).motionAt(phase, emphasis);
