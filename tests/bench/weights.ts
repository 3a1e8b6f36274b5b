/** Benchmarks the sampler with weight tables, on one thread. Each run builds a new model, so recomputes the odds. */

import { runToEnd } from '../../src/common/runToEnd.ts';
import { DEFAULTS } from '../../src/config/settings/schema.ts';
import { sampleJson } from '../../src/formats/data/json.ts';
import { simdKernel } from '../../src/math/engine/simd/simdKernel.ts';
import { solveCurves } from '../../src/math/theory/solveCurves.ts';
import { layersCurve } from '../reference/layersCurve.ts';
import { aztec, sampleOf, THREE_BY_THREE, table, unevenWeights, weighted } from '../support/models.ts';
import { farthestFrom } from '../support/polylines.ts';
import { figure, inTurns, row } from './report.ts';

const IN_RUNS = { pattern: 'layers', alphas: [0.5, 2], spread: 'runs' };
const simd = simdKernel();
const sampled = (model, run) => sampleOf(model, `bench ${run}`, model.steps, simd);

async function benchPeriodic(peer) {
  const cases = [
    ['Two-periodic', () => weighted(2000), 1.3],
    ['A 3 × 3 table', () => table(2000, THREE_BY_THREE), 1.3],
    ['A 23 × 23 table', () => table(2000, unevenWeights(23, 23))],
    ['Layers in runs', () => weighted(2000, IN_RUNS)],
  ];
  const makers = [() => aztec(2000, 0.7), ...cases.map(([, make]) => make)];
  const [plain, ...times] = await inTurns(
    9,
    makers.map((make) => (run) => sampled(make(), run)),
  );
  for (const [index, [name, , target]] of cases.entries()) {
    const measured = `${figure(times[index])} ms / ${figure(plain)} ms = ${figure(times[index] / plain)}`;
    row(
      `${name}, N = 2,000, against a = 0.7`,
      measured,
      target && `${target} times`,
      target && times[index] <= target * plain,
    );
  }
  if (!peer) return;
  const entries = THREE_BY_THREE.split(/[:;]/).map(Number);
  const [own, other] = await inTurns(3, [
    (run) => sampled(table(2000, THREE_BY_THREE), run),
    () => peer(2000, entries),
  ]);
  row(
    `A 3 × 3 table, N = 2,000, against the peer’s ${figure(other / 1000)} s`,
    `${figure(own)} ms: ${figure(other / own)} times as fast`,
  );
}

async function benchRandomLayers() {
  const [inRuns, drawn] = await inTurns(9, [
    (run) => sampled(weighted(2000, IN_RUNS), run),
    (run) => sampled(weighted(2000, { pattern: 'random-layers' }), run),
  ]);
  const measured = `${figure(drawn)} ms / ${figure(inRuns)} ms = ${figure(drawn / inRuns)}`;
  row('Random layers, N = 2,000, against layers in runs', measured, '1.3 times', drawn <= 1.3 * inRuns);
}

/** Our time includes drawing the weights. The peer gets them precomputed, with the overrides in `forPeer`. */
async function benchRandom(name, pattern, tablePeer, forPeer = {}) {
  const settings = { ...DEFAULTS, model: 'weighted', pattern, size: 400 };
  const { entryAt } = weighted(400, { ...settings, ...forPeer }).biases.table;
  const weights = Float64Array.from({ length: 800 ** 2 }, (_, at) => entryAt(Math.floor(at / 800), at % 800));
  const [own, withJson, other] = await inTurns(7, [
    (run) => sampled(weighted(400, settings), run),
    (run) => [...sampleJson(settings, sampled(weighted(400, settings), run))],
    () => tablePeer?.(400, weights),
  ]);
  if (!tablePeer) row(`${name}, N = 400`, `${figure(own)} ms`);
  else {
    const measured = `${figure(own)} ms: ${figure(other / own)} times as fast; ${figure(other / withJson)} times with our JSON written`;
    row(`${name}, N = 400, against the peer’s ${figure(other / 1000)} s`, measured, '10 times', other >= 10 * own);
  }
}

export async function benchCurves() {
  for (const [side, size] of [
    [6, 1000],
    [12, 2000],
  ]) {
    const weights = unevenWeights(side, side);
    const [curve, sample] = await inTurns(9, [
      () => runToEnd(solveCurves(table(size, weights).theory.curveProblem(size))),
      (run) => sampled(table(size, weights), run),
    ]);
    const measured = `${figure(curve)} ms / ${figure(sample)} ms = ${figure(curve / sample)}`;
    row(
      `The curve of a ${side} × ${side} table, against a sample of N = ${figure(size)}`,
      measured,
      '1',
      curve <= sample,
    );
  }
  const alphas = [1 / 30, 1, 30];
  const { frozen } = runToEnd(solveCurves(table(1, `1:1:1:1:1:1;${alphas.join(':1:')}:1`).theory.curveProblem(1)));
  const drawn = frozen.map(([boundary, height]) => [boundary + height - 1, height]);
  const cells = 1000 * farthestFrom(layersCurve(alphas, [1]), [drawn]);
  row(
    'The polyline’s distance from a curve with two deep fjords, N = 1,000',
    `${figure(cells)} cells`,
    '1',
    cells <= 1,
  );
}

export async function benchWeights(peer, tablePeer) {
  await benchPeriodic(peer);
  await benchRandomLayers();
  await benchRandom('Random weights', 'random', tablePeer);
  // At the default shapes the peer stops with an error, because its odds overflow or underflow.
  await benchRandom('Gamma weights (shapes 1:1 for the peer)', 'gamma', tablePeer, { shapes: [1, 1] });
}
