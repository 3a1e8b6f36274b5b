/** The geometry of the five shapes that a region can have. Code asks a shape for these facts, and not for its name. */
import { isDropping, type TileColour } from './colours.ts';

export type ShapeName = 'diamond' | 'tower' | 'strip' | 'lozenges' | 'polygon';

/** How tiles and vertices are named in saved data. */
interface Coordinates {
  /** The CSV headings of a tile's kind and of its two coordinates. */
  readonly headings: readonly [string, string, string];
  kindName(colour: TileColour): string;
  /** `index` is the tile's level, or for yellow and green its block. */
  ofTile(colour: TileColour, index: number, height: number, step: number): [number, number];
  /** The vertex at the lower end of a site. */
  ofVertex(boundary: number, height: number, step: number): [number, number];
}

interface HeightFunction {
  /** What crossing one line adds. */
  readonly perLine: number;
  /** The part that does not depend on the sample. */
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

export interface Shape {
  readonly name: ShapeName;
  /**
   * Whether the region shows beta columns. If not, a beta column passes every level in one step, every site is two
   * triangles, and the tiles are lozenges.
   */
  readonly hasBetaColumns: boolean;
  /** Whether the number of levels is fixed while time runs free. */
  readonly hasFixedLevels: boolean;
  /** Whether the levels that no beta column has reached are on show, packed. */
  readonly showsWaitingLevels: boolean;
  /**
   * Whether a step is a link, which fills one more level under a fixed top row. The triangles of particles that the
   * row forces are then no part of the region.
   */
  readonly isPolygon: boolean;
  /** How many columns the middle of the picture moves on with each step. */
  readonly columnsPerStep: number;
  /** The affine map from (boundary, height) to the plane of the tiling. `step` may lie between two steps. */
  plane(step: number): readonly [number, number, number, number, number, number];
  readonly coordinates: Coordinates;
  readonly heights: HeightFunction;
}

export const TOWER: Shape = {
  name: 'tower',
  hasBetaColumns: true,
  hasFixedLevels: false,
  showsWaitingLevels: false,
  isPolygon: false,
  columnsPerStep: 0,
  plane: () => [1, 1, 0, 2, 0, 0],
  coordinates: {
    headings: ['colour', 'index', 'height'],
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

export const STRIP: Shape = { ...TOWER, name: 'strip', hasFixedLevels: true, showsWaitingLevels: true };

export const LOZENGES: Shape = {
  ...TOWER,
  name: 'lozenges',
  hasBetaColumns: false,
  hasFixedLevels: true,
  plane: () => [Math.sqrt(3), 1, 0, 2, 0, 0],
};

export const POLYGON: Shape = { ...LOZENGES, name: 'polygon', isPolygon: true };

const COMPASS: Record<TileColour, string> = { red: 'N', yellow: 'S', blue: 'W', green: 'E', black: '' };

export const DIAMOND: Shape = {
  name: 'diamond',
  hasBetaColumns: true,
  hasFixedLevels: false,
  showsWaitingLevels: false,
  isPolygon: false,
  columnsPerStep: 1,
  plane: (step) => [1, 0, 1, 1, 0.5 - step, 0.5],
  coordinates: {
    headings: ['kind', 'x', 'y'],
    kindName: (colour) => COMPASS[colour],
    // The lower left corner. A level's column starts at boundary 2 index - 2, and a beta column at the next.
    ofTile(colour, index, height, step) {
      const isLevel = colour === 'red' || colour === 'blue';
      return [2 * index - (isLevel ? 2 : 1) + height - step, isDropping(colour) ? height - 1 : height];
    },
    ofVertex: (boundary, height, step) => [boundary + height - step, height],
  },
  // Thurston's, which is 0 at the West corner.
  heights: {
    perLine: 4,
    base: (boundary, height) => 2 * height - (boundary & 1),
    max: (step) => 2 * step,
    overshoot: 1,
    slope: 2,
    defaultAngles: [-28, 50],
  },
};
