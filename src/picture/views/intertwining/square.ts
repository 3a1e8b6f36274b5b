/** The commuting square of one level of a run at one step: its start, its probabilities, and the actual outcome. */

import { lazy, memoizedByObject } from '../../../common/lazy.ts';
import { clamp } from '../../../common/scalars.ts';
import { dynamicsOf } from '../../../math/dynamics/registry.ts';
import type { Layout } from '../../../math/engine/layout.ts';
import type { State } from '../../../math/engine/state.ts';
import { betasMet, blockOf, levelsReached } from '../../../math/engine/timetable.ts';
import { siteChances } from '../../../math/theory/intertwining/densities.ts';
import type { Fraction } from '../../../math/theory/intertwining/fractions.ts';
import type { ChainWeights } from '../../../math/theory/intertwining/kernels.ts';
import { type Arrow, hasFewOutcomes, type Route, routeFrom } from '../../../math/theory/intertwining/routes.ts';
import { affordableWeights } from '../../../math/theory/intertwining/work.ts';
import type { ParticleRow } from '../../../math/theory/particleRows.ts';
import { counted } from '../../captions/counting.ts';
import { rowNameParts } from '../../scene/rowNames.ts';
import type { RunState } from '../../scene/scene.ts';

export const CORNERS = ['start', 'stepped', 'lowered', 'far'] as const;
export type SquareCorner = (typeof CORNERS)[number];

/** The routes, by their first arrows. */
export const ROUTES = {
  step: { arrows: ['step', 'down'], middle: 'stepped' },
  down: { arrows: ['down', 'step'], middle: 'lowered' },
} as const;
export const FIRST_ARROWS = ['step', 'down'] as const;

/** No corner lists more outcomes than this. */
const MAX_OUTCOMES = 16;

type RowName = ReturnType<typeof rowNameParts>;

export interface Square {
  readonly n: number;
  readonly weights: ChainWeights;
  /** Whether the level is packed, and joins the region only in the next step. */
  readonly isNew: boolean;
  /** The paper's names of the rows at the upper and at the lower corners. */
  readonly rowNames: readonly [upper: RowName, lower: RowName];
  /** The run's own particles at each corner. Two corners lie in the next step, and are missing if that is not known. */
  readonly actual: Partial<Record<SquareCorner, ParticleRow>> & Record<'start' | 'lowered', ParticleRow>;
  /** Undefined if a corner has too many outcomes. */
  routes(): Record<Arrow, Route> | undefined;
  /** Each site's chance of a particle, after a route's first arrow and after both. */
  sites(): Record<Arrow, Record<'middle' | 'far', readonly Fraction[]>>;
}

/** Level 3 has enough outcomes to show the point, and few enough to be followed. */
const DEFAULT_LEVEL = 3;
export interface NoSquare {
  readonly reason: string;
  /** A step at which there is a square. */
  readonly offeredStep?: number;
}

function whyNoSquare({ model, step }: Layout, n: number): NoSquare | undefined {
  const highest = model.blocks * model.levelsPerBlock;
  const firstMove = blockOf(model, n);
  if (n > highest) {
    const remedy = highest > 1 ? 'Choose a lower level' : 'Raise the size';
    return { reason: `The square needs level ${n}, and this model has ${counted(highest, '# level[|s]')}. ${remedy}.` };
  }
  if (firstMove <= step + 1) return undefined;
  return {
    reason: `Level ${n} takes no part in the next step. It first moves from step ${firstMove - 1} to step ${firstMove}.`,
    offeredStep: firstMove - 1 <= model.steps ? firstMove - 1 : undefined,
  };
}

const NO_TIME =
  'A polygon has only the link Λ, and takes no step in time, so it has no square. Growth can start from its top row.';
const NO_CHAIN =
  'A region is cut out of a diamond with zero weights, and is no state of the paper’s chains. So it has no square.';
const NO_STEP = 'The square is about one step in discrete time. Choose sequential or parallel update to see it.';
const NO_FACTORS =
  'The paper’s chains need a weight for each level and a weight for each step. These weights vary from tile to tile, so there is no such square.';

function squareAt(state: State, next: State | undefined, wanted: number | 'auto'): Square | NoSquare {
  const { layout } = state;
  const { model, step } = layout;
  const { oddsFactors } = model.theory;
  if (model.embedding || model.isHost) return { reason: NO_CHAIN };
  if (!dynamicsOf(model).stepsAreTime) return { reason: NO_TIME };
  if (model.rates) return { reason: NO_STEP };
  if (!oddsFactors) return { reason: NO_FACTORS };
  const n = wanted === 'auto' ? clamp(levelsReached(model, step + 1), 2, DEFAULT_LEVEL) : wanted;
  const noSquare = whyNoSquare(layout, n);
  if (noSquare) return noSquare;
  const logBeta = oddsFactors.logBeta(betasMet(model, n, step + 1));
  const logOdds = Array.from({ length: n }, (_, index) => oddsFactors.logAlpha(index + 1) + logBeta);
  // On the left of a level's column stands the level below, as the same beta columns have left it.
  const column = layout.columnOfLevel(n);
  const start = state.particles(column + 1);
  const weights = affordableWeights(logOdds, start);
  if (!weights)
    return {
      reason: `With these weights, the exact fractions of level ${n} are too long here. Choose a lower level or an earlier step.`,
    };

  const byRoute = <Value>(along: (arrows: readonly [Arrow, Arrow]) => Value): Record<Arrow, Value> => ({
    step: along(ROUTES.step.arrows),
    down: along(ROUTES.down.arrows),
  });
  return {
    n,
    weights,
    isNew: column >= layout.lastBoundary,
    rowNames: [rowNameParts(layout, column + 1), rowNameParts(layout, column)],
    actual: {
      start,
      lowered: state.particles(column),
      stepped: next?.particles(column + 1),
      far: next?.particles(column),
    },
    routes: lazy(() =>
      hasFewOutcomes(start, MAX_OUTCOMES) ? byRoute((arrows) => routeFrom(weights, start, ...arrows)) : undefined,
    ),
    sites: lazy(() =>
      byRoute((arrows) => ({
        middle: siteChances(weights, start, [arrows[0]]),
        far: siteChances(weights, start, arrows),
      })),
    ),
  };
}

const squareCache = memoizedByObject((_state: State) => new Map<string, Square | NoSquare>());

/** Memoized, because pointing and panning redraw a state many times. */
export function squareOf({ sample: { field }, next }: RunState, wanted: number | 'auto'): Square | NoSquare {
  const cache = squareCache(field);
  const key = [wanted, Boolean(next)].join();
  const square = cache.get(key) ?? squareAt(field, next, wanted);
  cache.set(key, square);
  return square;
}
