/** What a model can say exactly about its samples. Logarithms are natural. */
import type { TileColour } from './colours.ts';

/** `height` counts from the lower end of site 0, so the region spans -levelsLeft ... betasRight. */
export type CurvePoint = readonly [boundary: number, height: number];

/** One period of a table without zeros. */
export interface PeriodicTable {
  readonly entries: readonly (readonly number[])[];
  /** Multiplies the entry of every vertical domino. */
  readonly verticalFactor: number;
}

/** The weights of each block of a diamond, from the left. */
interface Layers {
  readonly logAlphas: readonly number[];
  readonly logBetas: readonly number[];
}

/** Weights whose curves take long to compute. They are plain data, so that a worker can take them. */
export type CurveProblem = PeriodicTable | Layers;

/** Closed curves, scaled down to step 1. Both are empty if the arithmetic has lost its digits. */
export interface SolvedCurves {
  /** The edge of the frozen corners and their fjords. */
  readonly frozen: readonly CurvePoint[];
  readonly gases: readonly (readonly CurvePoint[])[];
}

/** The counts of a sample that the formulas need. */
export interface Tally {
  readonly step: number;
  readonly counts: Record<TileColour, number>;
  /** The blue tiles of each level, lowest level first. */
  readonly blueByLevel: number[];
  /** The area under the lines, less that of straight ones: on the diamond, the rank. Levels not drawn yet add none. */
  readonly area: number;
  /**
   * The heights of the particles on the layout's first boundary, sorted ascending. Only an unfinished polygon has any.
   */
  readonly firstParticles: readonly number[];
  /** The heights of the particles after the last column, sorted ascending. */
  lastParticles(): number[];
  /** A row of the sample's bits, as `State.row` gives it. */
  row(column: number, drops: boolean): Uint32Array;
}

/**
 * Expected counts use only what is the same in every sample: the tiles in each type of column, and the number of
 * levels.
 */
export type ColourTotals = Pick<Tally, 'step' | 'counts' | 'blueByLevel'>;

export interface Comparison {
  readonly actual: number;
  readonly expected: number;
}

/** The odds at the meeting of level i and beta column j, as a product α_i β_j. */
export interface OddsFactors {
  logAlpha(level: number): number;
  logBeta(beta: number): number;
  /** In continuous time: how many equal beta columns stand for a step. */
  readonly columnsPerStep?: number;
  /** A sentence for the user, if larger sizes with the same weights come no nearer to the limit laws. */
  readonly unreachedLimit?: string;
}

/** A model has to name every part of its theory, and gives `undefined` for a part that is not built in. */
export interface Theory {
  /** A closed curve ends on its first point. It may stay open where the levels end, or run on past the last column. */
  readonly arcticCurve: ((step: number) => CurvePoint[]) | undefined;
  /** In place of `arcticCurve`: what callers pass to `solveCurves`. Calls for the same step give the same object. */
  readonly curveProblem: ((step: number) => CurveProblem) | undefined;
  /** The limit laws follow from these. */
  readonly oddsFactors: OddsFactors | undefined;
  /** The rest may be known for some steps only. */
  readonly logZ: ((step: number) => number | undefined) | undefined;
  readonly logTilings: ((step: number) => number | undefined) | undefined;
  /** The exact count. It takes long where `logTilings` is large. */
  readonly tilings: ((step: number) => bigint | undefined) | undefined;
  readonly logProbability: ((sample: Tally) => number | undefined) | undefined;
  readonly expectedCounts: ((totals: ColourTotals) => Record<TileColour, number> | undefined) | undefined;
  /** Further statistics of the sample with their means, keyed by label. */
  readonly comparisons: ((sample: Tally) => Record<string, Comparison>) | undefined;
}
