/** Chances of heads that differ from face to face. */
import { expect, test } from 'vitest';
import { scriptKernel } from '../../../src/model/kernel.ts';
import { simdKernel } from '../../../src/model/simd/simdKernel.ts';
import { tilePlaces, tileRecord, tileValue } from '../../../src/model/tiles.ts';
import { aztecTilings } from '../../reference/aztec.ts';
import { ONE } from '../../reference/exact.ts';
import { tileChances } from '../../reference/matchings.ts';
import { textbookShuffle } from '../../reference/textbookShuffle.ts';
import { range, tilingKey } from '../../reference/types.ts';
import { aztec, recordsOf, sampleOf } from '../../support/models.ts';
import { probabilitiesOf } from '../theory/helpers/means.ts';
import { seededCoin } from './helpers/coinAdapters.ts';

const CHANCES = [1 / 5, 1 / 2, 3 / 4];

const diamond = (size) => ({
  ...aztec(size),
  biases: {
    by: 'face',
    headsChancesAt: (level, beta) => CHANCES.map((_, face) => CHANCES[(level + 2 * beta + face) % 3]),
  },
});

test('each face is tossed with its own chance, whichever kernel is asked for', () => {
  const coins = CHANCES.map((chance) => seededCoin('faces', () => chance / (1 - chance)));
  const expected = tilingKey(textbookShuffle(40, (i, j, u) => coins[(i + 2 * j + u) % 3](i, j, u)).dominoes());
  for (const kernel of [scriptKernel(), simdKernel()]) {
    expect(tilingKey(recordsOf(sampleOf(diamond(40), 'faces', 40, kernel)))).toBe(expected);
  }
});

/** Urban renewal: the odds of heads at face u of level i in step s, for a 2N × 2N table of the dominoes' weights. */
function oddsFor(size, weightAt) {
  const corner = (down, right) => (i, u) => weightAt(2 * (size - 1 - u) + down, 2 * (i - 1) + right);
  const [N, E, W, S] = [corner(0, 0), corner(0, 1), corner(1, 0), corner(1, 1)];
  return function odds(s, i, u) {
    if (s === size) return (W(i, u) * E(i, u)) / (N(i, u) * S(i, u));
    if (s > size) return (E(i - 1, u - 1) * W(i, u)) / (S(i - 1, u) * N(i, u - 1));
    const r = (level, face) => odds(s + 1, level, face);
    const above = (1 + r(i, u + 1)) * (1 + r(i + 1, u));
    return above / ((1 + 1 / r(i, u)) * (1 + 1 / r(i + 1, u + 1)) * odds(s + 2, i + 1, u + 1));
  };
}

test('with the coins of a table of weights, the exact probabilities are those of the enumeration', () => {
  const size = 4;
  const weightAt = (row, column) => 1 + ((row * row + 3 * column) % 7);
  const odds = oddsFor(size, weightAt);
  const headsChancesAt = (level, beta) =>
    range(0, level + beta - 2).map((face) => 1 / (1 + 1 / odds(level + beta - 1, level, face)));
  const probabilities = probabilitiesOf({ ...aztec(size), biases: { by: 'face', headsChancesAt } });

  const weightOf = ([kind, left, bottom]) => {
    const [x, y] = 'NS'.includes(kind) ? [left + 1, bottom + 0.5] : [left + 0.5, bottom + 1];
    return weightAt(size - 0.5 - y - x, size - 0.5 - y + x);
  };
  const weighed = ({ tiles }) => ({ tiles, weight: tiles.reduce((product, tile) => product.mul(weightOf(tile)), ONE) });
  const expected = tileChances(aztecTilings(size, ONE, ONE).map(weighed));
  const places = [...tilePlaces(probabilities.layout)];
  expect(places).toHaveLength(expected.size);
  for (const tile of places) {
    expect(tileValue(probabilities, tile)).toBeCloseTo(
      expected.get(String(tileRecord(probabilities.layout, tile))),
      12,
    );
  }
});
