/** The three families of tiles: their shapes, their names in saved data, and their height functions. */
import { isDropping, TILE_COLOURS, type TileColour } from './colours.ts';

export type TileSetName = 'dominoes' | 'tower tiles' | 'lozenges';

/** How tiles and vertices are named in saved data. */
interface Coordinates {
  /** The CSV headings of a tile's kind and of its two coordinates. */
  readonly headings: readonly [string, string, string];
  /** The CSV headings of a vertex's two coordinates. */
  readonly vertexHeadings: readonly [string, string];
  kindName(colour: TileColour): string;
  /** `index` is the tile's level, or for yellow and green its block. */
  ofTile(colour: TileColour, index: number, height: number, step: number): [number, number];
  /** The vertex at the lower end of a site. */
  ofVertex(boundary: number, height: number, step: number): [number, number];
}

interface HeightFunction {
  /** What crossing one line adds. */
  readonly perLine: number;
  /** The part that does not depend on the sample. It is linear along a boundary. */
  base(boundary: number, height: number): number;
  /** The heights on the edge of the region run from 0 to this. */
  max(step: number, levels: number): number;
  /** How far the heights inside can pass those on the edge. */
  readonly overshoot: number;
  /** About how much the height changes from one site to the next. */
  readonly slope: number;
  /** The azimuth and elevation, in degrees, from which the height function's surface shows best. */
  readonly defaultAngles: readonly [number, number];
}

export interface TileSet {
  readonly name: TileSetName;
  colours(levelsPerBlock: number): TileColour[];
  /** The number of boundaries after which the pattern of columns repeats. */
  boundaryPeriod(levelsPerBlock: number): number;
  /** A site is one square cell, or two triangular cells. Where black tiles lie, it is always two. */
  readonly cellsPerSite: 1 | 2;
  /** Whether the tiles are the faces of a stack of cubes. */
  readonly formsCubes: boolean;
  /** How many columns the middle of the picture advances per step. */
  readonly columnsPerStep: number;
  /** The affine map from (boundary, height) to the plane of the tiling. `step` may lie between two steps. */
  plane(step: number): readonly [number, number, number, number, number, number];
  readonly coordinates: Coordinates;
  readonly heights: HeightFunction;
}

export const TOWER_TILES: TileSet = {
  name: 'tower tiles',
  colours: (levelsPerBlock) => TILE_COLOURS.filter((colour) => colour !== 'black' || levelsPerBlock > 1),
  boundaryPeriod: (levelsPerBlock) => levelsPerBlock + 1,
  cellsPerSite: 1,
  formsCubes: false,
  columnsPerStep: 0,
  plane: () => [1, 1, 0, 2, 0, 0],
  coordinates: {
    headings: ['colour', 'index', 'height'],
    vertexHeadings: ['boundary', 'site'],
    kindName: (colour) => colour,
    ofTile: (_colour, index, height) => [index, height],
    ofVertex: (boundary, height) => [boundary, height],
  },
  // The number of lines above.
  heights: {
    perLine: 1,
    base: () => 0,
    max: (_step, levels) => levels,
    overshoot: 0,
    slope: 0.7,
    defaultAngles: [-50, 48],
  },
};

/** Lozenges lie on levels alone, with no beta column between them. */
export const LOZENGES: TileSet = {
  ...TOWER_TILES,
  name: 'lozenges',
  colours: () => ['red', 'blue', 'black'],
  boundaryPeriod: () => 1,
  cellsPerSite: 2,
  formsCubes: true,
  plane: () => [Math.sqrt(3), 1, 0, 2, 0, 0],
};

const COMPASS: Record<TileColour, string> = { red: 'N', yellow: 'S', blue: 'W', green: 'E', black: '' };

/** The Tower's tiles with one level to a block, sheared so that every cell is a square. */
export const DOMINOES: TileSet = {
  ...TOWER_TILES,
  name: 'dominoes',
  columnsPerStep: 1,
  plane: (step) => [1, 0, 1, 1, 0.5 - step, 0.5],
  coordinates: {
    headings: ['kind', 'x', 'y'],
    vertexHeadings: ['x', 'y'],
    kindName: (colour) => COMPASS[colour],
    // The lower left corner. A level's column starts at boundary 2 index - 2, and a beta column at the next.
    ofTile(colour, index, height, step) {
      const isLevel = colour === 'red' || colour === 'blue';
      return [2 * index - (isLevel ? 2 : 1) + height - step, isDropping(colour) ? height - 1 : height];
    },
    ofVertex: (boundary, height, step) => [boundary + height - step, height],
  },
  // Thurston's height function, which is 0 at the West corner.
  heights: {
    perLine: 4,
    base: (boundary, height) => 2 * height - (boundary & 1),
    max: (step) => 2 * step,
    overshoot: 1,
    slope: 2,
    defaultAngles: [-28, 50],
  },
};
