/** Exact random tilings of the Aztec diamond and the Tower. This file is the library's whole promise. */

/** A number, or text as it may be typed: '1/4', '0,25', 'exp(-1/200)'. */
export type Numeric = number | string;

/** The names and values of a link. What is left out has its default. */
export interface Settings {
  readonly model?: 'aztec' | 'tower' | 'growth' | (string & {});
  readonly size?: Numeric;
  /** Aztec: the weight of each vertical domino. */
  readonly a?: Numeric;
  /** Aztec: the weight of each unit of area under the lines. */
  readonly q?: Numeric;
  /** Tower: the weight of blue tiles on odd levels. */
  readonly alpha?: Numeric;
  /** Tower: the weight of blue tiles on even levels. */
  readonly 'alpha-tilde'?: Numeric;
  /** Tower: one weight for each level of a block, in place of the two. */
  readonly alphas?: Numeric | readonly Numeric[];
  /** Tower: the weight of green tiles. */
  readonly beta?: Numeric;
  /** Growth: the order in which levels move. */
  readonly update?: 'sequential' | 'parallel' | (string & {});
  /** Growth: the chance that a free particle jumps. */
  readonly p?: Numeric;
  /** Growth: the number of steps. */
  readonly time?: Numeric;
  /** The same settings and seed give the same sample for good. A fresh one is drawn if it is left out. */
  readonly seed?: string | number;
  /** The step to stop at; the last if it is left out. */
  readonly step?: Numeric;

  /** This and the rest say how the SVG looks. It shows the tiling if this is left out. */
  readonly views?: string | readonly string[];
  readonly overlays?: string | readonly string[];
  readonly black?: string;
  readonly palette?: string;
  readonly colours?: string | readonly string[];
  readonly turn?: Numeric;
}

/** Tile i is of the kind `kinds[kind[i]]`, and stands at `x[i]`, `y[i]`. */
export interface Tiles {
  /** Compass points on the diamond, and elsewhere colours. */
  readonly kinds: readonly string[];
  readonly kind: Uint8Array;
  /** On the diamond, the lower left corner; elsewhere, the level or block and the height. */
  readonly x: Int32Array;
  readonly y: Int32Array;
}

/** The height function is `height[i]` at the vertex `x[i]`, `y[i]`. */
export interface Heights {
  /** On the diamond, a corner of the dominoes; elsewhere, the boundary and the site just above the vertex. */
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

/** Each part is worked out when it is first read. */
export interface Sample {
  /** With the seed and every weight, so that `sample({ ...settings, step })` gives this sample again. */
  readonly settings: Readonly<Record<string, string | number>>;
  readonly step: number;
  /** The positions of each level's particles, rising. Level i, at index i - 1, has i of them. */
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

/** Draws one exact sample. Bad settings throw an Error that names the setting, the value and what is allowed. */
export function sample(settings?: Settings): Sample;

/** The exact chance of every tile, for up to 1,500 levels. */
export function probabilities(settings?: Settings): Probabilities;
