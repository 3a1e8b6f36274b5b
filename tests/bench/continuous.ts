/** Benchmarks growth in continuous time. No peer can be run, so the baseline is the loop that anyone would write. */

import { createModel } from '../../src/config/models/registry.ts';
import { DEFAULTS } from '../../src/config/settings/schema.ts';
import { sampleOf } from '../support/models.ts';
import { figure, inTurns, row } from './report.ts';

/** It takes the mean number of rings, and has no seed. */
function plainLoop(levels, time) {
  const sites = Array.from({ length: levels + 1 }, (_, level) =>
    Int32Array.from({ length: level }, (_, k) => k - level),
  );
  const particles = (levels * (levels + 1)) / 2;
  for (let ring = 0; ring < particles * time; ring++) {
    const picked = Math.floor(Math.random() * particles);
    let level = Math.floor((1 + Math.sqrt(1 + 8 * picked)) / 2);
    let k = picked - (level * (level - 1)) / 2;
    const site = sites[level][k];
    if (k < level - 1 && sites[level - 1][k] === site + 1) continue;
    while (level <= levels && sites[level][k] === site) sites[level++][k++]++;
  }
  return sites;
}

const sampled =
  (size, time, speeds = [1]) =>
  (run) =>
    sampleOf(createModel({ ...DEFAULTS, model: 'growth', update: 'continuous', size, time, speeds }), `bench ${run}`);

export async function benchContinuous() {
  const [own, plain, fewer, more, uneven] = await inTurns(5, [
    sampled(500, 500),
    () => plainLoop(500, 500),
    sampled(250, 250),
    sampled(1000, 1000),
    sampled(500, 500, [1.5, 0.5]),
  ]);
  const measured = `${figure(own)} ms against ${figure(plain)} ms: ${figure(plain / own)} times as fast`;
  row('Continuous time, 500 levels at time 500, against a plain loop', measured, '2 times', plain >= 2 * own);
  row('The same with the speeds 1.5 and 0.5', `${figure(uneven)} ms`);
  const perRing = [
    [fewer, 250],
    [own, 500],
    [more, 1000],
  ].map(([time, size]) => (2e6 * time) / (size * size * (size + 1)));
  row(
    'A ring, with 250, 500 and 1,000 levels and as much time',
    `${perRing.map(figure).join(', ')} ns`,
    'no growth',
    perRing[2] <= 1.1 * perRing[0],
  );
}
