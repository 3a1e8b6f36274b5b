/** Exact random tilings, their probabilities and their figures. This file is the library's whole promise. */

/** A number, or text as it may be typed: '1/4', '0,25', 'exp(-1/200)'. */
export type Numeric = number | string;

/** The names and values of a link. What is left out has its default. */
export interface Settings {
  /** A link that was copied from the page. It is only read, and the other settings override its own. */
  readonly from?: string;
  readonly model?: 'aztec' | 'tower' | 'growth' | 'polygon' | 'weighted' | 'region' | (string & {});
  readonly size?: Numeric;
  /** Aztec, weighted and region: the weight of each vertical domino. */
  readonly a?: Numeric;
  /** Dominoes: the weight of each unit of area under the lines. Lozenges: the weight of each cube. */
  readonly q?: Numeric;
  /** Polygon: the top row, as runs of particles and of gaps in turn, each times the size. '1:1:1' is the hexagon. */
  readonly row?: Numeric | readonly Numeric[];
  /**
   * In place of `row`, or of growth's `start`: a partition with its zeros, such as [4, 2, 1, 0]. The size becomes 1.
   */
  readonly partition?: string | readonly Numeric[];
  /** Tower: the weight of blue tiles on odd levels. */
  readonly alpha?: Numeric;
  /** Tower: the weight of blue tiles on even levels. */
  readonly 'alpha-tilde'?: Numeric;
  /** Tower: one weight for each level of a block, in place of the two. Layers: the West dominoes of each level. */
  readonly alphas?: Numeric | readonly Numeric[];
  /** Tower: the weight of green tiles. */
  readonly beta?: Numeric;
  /** Growth: the order in which levels move. */
  readonly update?: 'sequential' | 'parallel' | 'continuous' | (string & {});
  /** Growth: the chance that a free particle jumps. */
  readonly p?: Numeric;
  /** Growth: the number of steps. */
  readonly time?: Numeric;
  /** Growth: the top row at step 0, written as a polygon's `row`. The default, 1, is the packed row. */
  readonly start?: Numeric | readonly Numeric[];
  readonly speeds?: Numeric | readonly Numeric[];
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

/** The entry at `x[column]`, `y[row]` is `values[row * x.length + column]`. The top row comes first, as in an image. */
export interface Grid<Values> {
  readonly x: Int32Array;
  readonly y: Int32Array;
  readonly values: Values;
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
  /** The same heights, with NaN outside the region. */
  readonly heightGrid: Grid<Float32Array>;
  /** For each square or site, the index in `tiles.kinds` of the tile that covers it; -1 outside the region. */
  readonly tileGrid: Grid<Int8Array>;
  /** Throws past 400,000 tiles. */
  svg(): string;
  toJSON(): SavedSample;
}

/** Every place that a tile could take, and the exact chance that it does. */
export interface Probabilities extends Tiles {
  readonly probability: Float64Array;
  /** The exact mean of a sample's `heightGrid`. */
  readonly meanHeights: Grid<Float64Array>;
}

/** What is not built in, or would take too long, is null. Logarithms are natural. */
export interface Theory {
  /** With a seed only if the weights follow from it. */
  readonly settings: Readonly<Record<string, string | number>>;
  readonly step: number;
  /** The exact number of tilings in decimal digits, up to 100,000 of them. */
  readonly tilings: string | null;
  readonly logTilings: number | null;
  /** The log of the total weight. */
  readonly logZ: number | null;
  readonly expectedCounts: Readonly<Record<string, number>> | null;
  /** The arctic curve and the edge of any gas, as polylines in the coordinates of the heights. */
  readonly curves: [x: number, y: number][][] | null;
}

export interface NpzSettings extends Settings {
  /** 1 if it is left out. The seeds are SEED, SEED/2, SEED/3 and so on. */
  readonly count?: Numeric;
  /** Any of 'levels', 'tiles', 'heights' and 'counts'; the first two if it is left out. */
  readonly parts?: string | readonly string[];
}

/** The flags of `interlace sample --help` for a figure. */
export interface FigureSettings extends Settings {
  /** 'svg' if it is left out. */
  readonly format?: 'svg' | 'pdf' | 'tikz';
  /** The printed width, such as '12cm' or '4.5in'. */
  readonly width?: string;
  readonly title?: string;
  /** 'auto' describes the sample. */
  readonly caption?: string;
  readonly legend?: boolean;
  readonly letters?: boolean;
  readonly axes?: boolean;
  readonly locator?: boolean;
  readonly theme?: 'light' | 'dark';
  readonly background?: 'theme' | 'white' | 'transparent';
  readonly outlines?: 'auto' | 'on' | 'off';
  /** 'screen' follows the zoom, and is the default where there is one. */
  readonly area?: 'whole' | 'screen';
  /** In pixels, such as '600x400': one size for all panes, or one for each. */
  readonly 'pane-sizes'?: string | readonly string[];
  /** A pane's label, as in 'label-tiling' or 'label-pinned-tiling'. */
  readonly [label: `label-${string}`]: string | undefined;
  /** This and the rest are as in a link. */
  readonly [pinned: `pinned-${string}`]: unknown;
  readonly zoom?: string;
  readonly linked?: boolean;
  readonly phase?: Numeric;
  readonly unfold?: Numeric;
  readonly marked?: string | readonly Numeric[];
  readonly level?: Numeric;
}

/** Where to measure, and how often. The seeds are SEED, SEED/2, SEED/3 and so on. */
export interface MeasureSettings extends Settings {
  /** For the edge, the height and the difference. With several places, each column's name ends in its place. */
  readonly boundary?: Numeric | readonly Numeric[];
  /** For the height and the difference: the site. For the edge it may pick a rough stretch between fjords. */
  readonly height?: Numeric | readonly Numeric[];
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

/** What is known without a sample. */
export function theory(settings?: Settings): Theory;

/** A batch as a NumPy file, in chunks. Each sample is drawn when its chunk is asked for. */
export function npz(settings?: NpzSettings): Iterable<Uint8Array>;

/** The figure that the page exports, as the text of an SVG or a TikZ picture, or as the bytes of a PDF. */
export function figure(settings: FigureSettings & { readonly format: 'pdf' }): Uint8Array;
export function figure(settings?: FigureSettings & { readonly format?: 'svg' | 'tikz' }): string;
export function figure(settings?: FigureSettings): string | Uint8Array;

/**
 * The edges on a boundary, the number of lines at or above a site, that number less the one in an independent second
 * sample with the same weights, or the particles of the first three levels.
 */
export function measure(
  quantity: 'edge' | 'height' | 'difference' | 'levels',
  settings?: MeasureSettings,
): Measurements;
