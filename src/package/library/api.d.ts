/** Exact random tilings, their probabilities and their figures. This file is the library's whole promise. */

/** A number, or text as it may be typed: '1/4', '0,25', 'exp(-1/200)'. */
export type Numeric = number | string;

/** The names and values of a link. What is left out has its default. */
export interface Settings {
  readonly model?: 'aztec' | 'tower' | 'growth' | 'polygon' | 'weighted' | 'region' | (string & {});
  readonly size?: Numeric;
  /** Aztec, weighted and region: the weight of each vertical domino. */
  readonly a?: Numeric;
  /** Dominoes: the weight of each unit of area under the lines. Lozenges: the weight of each cube. */
  readonly q?: Numeric;
  /** Polygon: the top row, as runs of particles and of gaps in turn, each times the size. '1:1:1' is the hexagon. */
  readonly row?: Numeric | readonly Numeric[];
  /** Tower: the weight of blue tiles on odd levels. */
  readonly alpha?: Numeric;
  /** Tower: the weight of blue tiles on even levels. */
  readonly 'alpha-tilde'?: Numeric;
  /** Tower: one weight for each level of a block, in place of the two. Layers: the West dominoes of each level. */
  readonly alphas?: Numeric | readonly Numeric[];
  /** Tower: the weight of green tiles. */
  readonly beta?: Numeric;
  /** Growth: the order in which levels move. */
  readonly update?: 'sequential' | 'parallel' | (string & {});
  /** Growth: the chance that a free particle jumps. */
  readonly p?: Numeric;
  /** Growth: the number of steps. */
  readonly time?: Numeric;
  /** Growth: the top row at step 0, written as a polygon's `row`. The default, 1, is the packed row. */
  readonly start?: Numeric | readonly Numeric[];
  /** Weighted: what gives each domino its weight. It may be left out where one of its own settings is given. */
  readonly pattern?: 'two-periodic' | 'layers' | 'random' | 'gamma' | 'random-layers' | 'table' | (string & {});
  /** Two-periodic: the weight of the dominoes on every other face. */
  readonly b?: Numeric;
  /** Layers: the weights of the East dominoes of each block. */
  readonly betas?: Numeric | readonly Numeric[];
  /** Layers: whether the lists repeat, or are spread in equal runs. */
  readonly spread?: 'cycle' | 'runs' | (string & {});
  /** Gamma: the shapes A and B of the East and of the North weights, each from 0.05 up, as in '0.2:0.25'. */
  readonly shapes?: string | readonly Numeric[];
  /** Random layers: whether each alpha lies between `low` and 1, or is one of the two. */
  readonly law?: 'uniform' | 'two-valued' | (string & {});
  /** Random and random layers: the lowest weight. The highest is 1. */
  readonly low?: Numeric;
  /** Random patterns: whether the weights follow from `disorder`, or each sample draws its own from its seed. */
  readonly environment?: 'fixed' | 'fresh' | (string & {});
  /** Random patterns, in the fixed environment: the same text gives the same weights, whatever the seed. */
  readonly disorder?: string | number;
  /** Table: its rows, or a text such as '1:1/2;1/2:1'. It is repeated from the top domino, and 0 forbids a domino. */
  readonly weights?: Numeric | readonly ArrayLike<Numeric>[];
  /** Region: what it is tiled with. It may be left out where a shape is named. */
  readonly tiles?: 'dominoes' | 'lozenges' | (string & {});
  /** Region: a named shape. It may be left out where `region` is given. */
  readonly shape?:
    | 'rectangle'
    | 'l'
    | 'ring'
    | 'double-diamond'
    | 'holey-hexagon'
    | 'cored-hexagon'
    | 'drawn'
    | (string & {});
  /** Rectangle: its height over its width. */
  readonly aspect?: Numeric;
  /** L, ring and hexagons: the side of what is cut out, as a fraction of the size. */
  readonly hole?: Numeric;
  /** Double diamond: how far the diamonds overlap, as a fraction of the size. */
  readonly overlap?: Numeric;
  /** A region's cells, from the top row down: rows such as '.##.' or [0, 1, 1, 0], or the text of a link. */
  readonly region?: string | readonly string[] | readonly ArrayLike<Numeric>[];
  /** The same settings and seed give the same sample for good. A fresh one is drawn if it is left out. */
  readonly seed?: string | number;
  /**
   * Coins that are chosen, and not tossed, each as 'STEP:LEVEL:POSITION:H' or ':T'. The position is that of the
   * particle before the step. A choice does nothing unless that particle is free. `measure` and `probabilities` ignore
   * the list.
   */
  readonly coins?: string | readonly string[];
  /** The step to stop at, or 'last', which is the default. */
  readonly step?: Numeric;

  /** This and the rest say how the SVG looks. It shows the tiling if this is left out. */
  readonly views?: string | readonly string[];
  readonly overlays?: string | readonly string[];
  readonly black?: string;
  readonly shades?: string;
  readonly palette?: string;
  readonly colours?: string | readonly string[];
  readonly turn?: Numeric;
  /** The loops view: 'auto', 'hide' for the difference alone, or the length of the shortest loop that is drawn. */
  readonly loops?: Numeric;
}

/** Tile i is of the kind `kinds[kind[i]]`, and stands at `x[i]`, `y[i]`. */
export interface Tiles {
  /** Compass points for dominoes, and elsewhere colours. */
  readonly kinds: readonly string[];
  readonly kind: Uint8Array;
  /** For dominoes, the lower left corner; elsewhere, the level or block and the height. */
  readonly x: Int32Array;
  readonly y: Int32Array;
}

/** The height function is `height[i]` at the vertex `x[i]`, `y[i]`. */
export interface Heights {
  /** For dominoes, one of their corners; elsewhere, the boundary and the site just above the vertex. */
  readonly x: Int32Array;
  readonly y: Int32Array;
  readonly height: Int32Array;
}

/** The format of saved samples, which the app opens. */
export interface SavedSample {
  format: 'interlace-sample';
  version: number;
  settings: Record<string, string | number>;
  step: number;
  levels: number[][];
  tiles: [kind: string, x: number, y: number][];
}

/** Each part is computed when it is first read. */
export interface Sample {
  /** With the seed and every weight, so that `sample({ ...settings, step })` gives this sample again. */
  readonly settings: Readonly<Record<string, string | number>>;
  readonly step: number;
  /**
   * The positions of each level's particles, sorted ascending. Level i, at index i - 1, has i of them, or none if an
   * unfinished polygon has not reached that level. In a region, a level may have any number.
   */
  readonly levels: readonly Int32Array[];
  readonly tiles: Tiles;
  /** How many tiles there are of each kind. */
  readonly counts: Readonly<Record<string, number>>;
  readonly heights: Heights;
  /** Throws past 400,000 tiles. */
  svg(): string;
  toJSON(): SavedSample;
}

/** Every place that a tile could take, and the exact chance that it does. */
export interface Probabilities extends Tiles {
  readonly probability: Float64Array;
}

/** Where to measure, and how often. The seeds are SEED, SEED/2, SEED/3 and so on. */
export interface MeasureSettings extends Settings {
  /** For the edge, the height and the difference. */
  readonly boundary?: Numeric;
  /** For the height and the difference: the site. For the edge it may pick a rough stretch between fjords. */
  readonly height?: Numeric;
  /** 1 if it is left out. */
  readonly count?: Numeric;
}

/** Entry i of each column belongs to the sample with `seeds[i]`. */
export interface Measurements {
  /** With the first seed and the place. */
  readonly settings: Readonly<Record<string, string | number>>;
  readonly step: number;
  readonly seeds: readonly string[];
  /** By the headings of the CSV. A scaled value is NaN where no scale is known. */
  readonly columns: Readonly<Record<string, Float64Array>>;
  /** Where a limit law does not apply, and why. */
  readonly notes: readonly string[];
  /** What the command writes. */
  csv(): string;
}

/** Draws one exact sample. Bad settings throw an Error that names the setting, the value and what is allowed. */
export function sample(settings?: Settings): Sample;

/**
 * The exact chance of every tile, for up to 1,500 levels. A polygon needs q = 1. Random weights in the fresh
 * environment need the seed that they follow from.
 */
export function probabilities(settings?: Settings): Probabilities;

/**
 * The edges on a boundary, the number of lines at or above a site, that number less the one in an independent second
 * sample with the same weights, or the particles of the first three levels.
 */
export function measure(
  quantity: 'edge' | 'height' | 'difference' | 'levels',
  settings?: MeasureSettings,
): Measurements;
