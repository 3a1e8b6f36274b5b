/** The model of a region: a weighted diamond as the host, and the board that is cut out of it. */

import { formatCount } from '../../../common/formatCount.ts';
import { lazy, memoizedByObject } from '../../../common/lazy.ts';
import type { Board } from '../../../math/engine/embedding/board.ts';
import { obstructionOf } from '../../../math/engine/embedding/obstruction.ts';
import { InfeasibleError } from '../../../math/engine/infeasibleError.ts';
import type { Embedding, Model } from '../../../math/engine/model.ts';
import { repeatedTable } from '../../../math/engine/weights/table.ts';
import { logWeightOn } from '../../../math/theory/boardTilings.ts';
import { countMatchings } from '../../../math/theory/countMatchings.ts';
import { MAX_APERIODIC_LEVELS } from '../definition.ts';
import { tableModel } from '../weighted/tableModel.ts';
import { type BoardGeometry, boardGeometryOf } from './geometry.ts';
import type { Values } from './settings.ts';
import { obstructionText } from './words.ts';

/** A tile's weight must stay well within the range of doubles. */
const MAX_WEIGHT = 1e300;
/** Counting the tilings of a weighted region takes a second descent, which cannot be paused. */
const MAX_COUNTED_SIZE = 400;

/** By repeated squaring, because JavaScript engines round `**` differently. */
function powerOf(base: number, exponent: number): number {
  if (exponent < 0) return 1 / powerOf(base, -exponent);
  return exponent === 0 ? 1 : powerOf(base * base, exponent >> 1) * (exponent & 1 ? base : 1);
}

/**
 * By the diagonal on which a tile starts. An East domino with the lower cell (x, y) weighs a q^(x − y), and a West one
 * a q^(y − x). A blue lozenge of level i weighs q^(−i).
 */
function dropWeightsOf({ cells, lattice, origin: [x, y] }: Board, { a, q }: Values): number[] {
  return Array.from({ length: cells.diagonals - 1 }, (_, diagonal) => {
    const isLevel = diagonal % 2 === 0;
    if (lattice.tiles === 'lozenges') return isLevel ? powerOf(q, -1 - diagonal / 2) : 1;
    return a * powerOf(q, (isLevel ? -1 : 1) * (x - y + diagonal + 1));
  });
}

function whyTooLarge({ size, seams, diamond }: BoardGeometry): string | undefined {
  if (size <= MAX_APERIODIC_LEVELS) return undefined;
  const needed = `a diamond of size ${formatCount(size)}${diamond ? '' : ' or more'} around it`;
  const cause = `The diamond grows by 1 for each cell of a hole, or of the outside, that no domino can cover: here by ${formatCount(seams)}.`;
  return `region: needs ${needed}, and the largest is ${formatCount(MAX_APERIODIC_LEVELS)}.${seams > 0 ? ` ${cause}` : ''}`;
}

function whyNoSample(geometry: BoardGeometry, { a, q }: Values, dropWeights: readonly number[]): string | undefined {
  const obstruction = geometry.diamond && obstructionOf(geometry.board);
  if (obstruction) return `region: has no tiling. ${obstructionText(geometry.board, obstruction)}`;
  const isInRange = dropWeights.every((weight) => weight < MAX_WEIGHT && weight > 1 / MAX_WEIGHT);
  const name = Math.abs(Math.log(q)) * dropWeights.length > Math.abs(Math.log(a)) ? 'q' : 'a';
  const tooExtreme = `${name}: is too far from 1 for a region of this size: the weights of some tiles would pass 1e300 or 1e-300.`;
  return whyTooLarge(geometry) ?? (isInRange ? undefined : tooExtreme);
}

/** The host of a region that is too large never runs, and needs only its size. */
function hostOf({ diamond, size }: BoardGeometry, dropWeights: readonly number[]): Model {
  const table = diamond?.tableWith(dropWeights) ?? repeatedTable([[1]], 1);
  return { ...tableModel(table, Math.min(size, MAX_APERIODIC_LEVELS), {}), isHost: true };
}

const logZOf = ({ theory, steps }: Model): number => theory.logZ?.(steps) as number;

const logTilingsOf = memoizedByObject((geometry: BoardGeometry): number =>
  logZOf(hostOf(geometry, new Array(geometry.board.cells.diagonals - 1).fill(1))),
);

export function regionModel(values: Values): Model {
  const geometry = boardGeometryOf(values);
  const { board, diamond, schedule } = geometry;
  const dropWeights = dropWeightsOf(board, values);
  const host = hostOf(geometry, dropWeights);
  const reason = lazy(() => whyNoSample(geometry, values, dropWeights));
  const embedding: Embedding = {
    host,
    board,
    diamond,
    dropWeights,
    check() {
      if (reason()) throw new InfeasibleError(reason());
    },
  };
  return {
    ...schedule(),
    dynamics: 'embedding',
    steps: host.steps + 1,
    embedding,
    // The host tosses the coins.
    biases: { by: 'level', headsChances: [] },
    theory: {
      arcticCurve: undefined,
      curveProblem: undefined,
      oddsFactors: undefined,
      logZ: () => logZOf(host),
      logTilings() {
        if (dropWeights.every((weight) => weight === 1)) return logZOf(host);
        return host.steps <= MAX_COUNTED_SIZE ? logTilingsOf(geometry) : undefined;
      },
      tilings: () => countMatchings(board.cells),
      logProbability: (sample) => logWeightOn(embedding, sample) - logZOf(host),
      expectedCounts: undefined,
      comparisons: undefined,
    },
  };
}
