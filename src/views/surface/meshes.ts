/** A top as triangles, and the walls under it down to a plinth. */
import { type Colour, mix } from '../../scene/colour.ts';
import { clamp } from '../../scene/scalars.ts';
import type { Mesh, Point3 } from '../../scene/solid.ts';
import { MeshBuilder, NO_RULE, NOWHERE, type Rule } from './meshBuilder.ts';
import type { Place, Terrace, Terrain } from './terrain.ts';
import { type Grid, rimOf } from './top.ts';
import { between, normalTo, UP } from './vectors.ts';

export interface Plinth {
  /** Walls that are tiles end here. */
  readonly level: number;
  readonly floor: number;
  readonly stone: Colour;
}

export interface Meshes {
  readonly coloured: Mesh;
  /** A grid that takes the tiles' colours. */
  readonly draped?: Mesh;
}

const LEVEL_LINES = 18;

const TOP_RULES: readonly Rule[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Under an edge that has the outside on its right. */
interface Wall {
  readonly from: Point3;
  readonly to: Point3;
  readonly bottom: number;
  readonly colour: Colour;
  readonly placeOf?: (point: Point3, facing: Point3) => Place;
  /** Outlines are drawn round squares of this side. */
  readonly cubeSide?: number;
}

function addWall(builder: MeshBuilder, { from, to, bottom, colour, placeOf, cubeSide }: Wall): void {
  const facing = normalTo(between(from, to), UP);
  const corners: Point3[] = [from, to, [to[0], to[1], bottom], [from[0], from[1], bottom]];
  for (const [index, point] of corners.entries()) {
    const rule: Rule = cubeSide ? [TOP_RULES[index][0], point[2] / cubeSide] : NO_RULE;
    builder.vertex(point, facing, colour, placeOf?.(point, facing) ?? NOWHERE, rule);
  }
  builder.closeQuad();
}

const lowered = ([x, y]: Point3, z: number): Point3 => [x, y, z];

/** A wall on the rim is stone, but for the part of it that is tiles. */
function addRimWall(
  builder: MeshBuilder,
  wall: Omit<Wall, 'bottom' | 'colour'>,
  tiles: Colour | undefined,
  plinth: Plinth,
): void {
  if (tiles) addWall(builder, { ...wall, bottom: plinth.level, colour: tiles });
  const [from, to] = [wall.from, wall.to].map((end) => (tiles ? lowered(end, plinth.level) : end));
  addWall(builder, { from, to, bottom: plinth.floor, colour: plinth.stone });
}

export function terraceMeshes(terrain: Terrain, terraces: readonly Terrace[], plinth: Plinth): Meshes {
  const builder = new MeshBuilder();
  const { walls, groundAt } = terrain;
  const opaque = (colour: Colour): Colour => mix(plinth.stone, colour, colour[3]);
  type Edge = { terrace: Terrace; ends: (readonly [number, number])[] };
  const wallUnder = ({ terrace, ends }: Edge): Omit<Wall, 'bottom' | 'colour'> & { tiles?: Colour } => {
    const [from, to] = ends.map((end): Point3 => [...groundAt(end), terrace.level]);
    const [one, , other] = terrace.places;
    const middle: Place = [(one[0] + other[0]) / 2, (one[1] + other[1]) / 2];
    const placeOf = (point: Point3, facing: Point3): Place => walls?.placeOf(point, facing) ?? middle;
    return {
      from,
      to,
      placeOf,
      cubeSide: walls?.cubeSide,
      tiles: walls?.colourAlong(to[0] - from[0], to[1] - from[1]),
    };
  };

  // An edge is known by twice its middle, and waits here for the terrace on its other side.
  const lone = new Map<number, Edge>();
  for (const terrace of terraces) {
    for (const [index, corner] of terrace.corners.entries())
      builder.vertex(
        [...groundAt(corner), terrace.level],
        UP,
        opaque(terrace.colour),
        terrace.places[index],
        TOP_RULES[index],
      );
    builder.closeQuad();
    const rim = rimOf(terrace);
    for (const [index, from] of rim.entries()) {
      const to = rim[(index + 1) % rim.length];
      const key = 2 ** 17 * (from[0] + to[0]) + from[1] + to[1];
      const [edge, other] = [{ terrace, ends: [from, to] }, lone.get(key)];
      if (!other) lone.set(key, edge);
      else lone.delete(key);
      if (!other || other.terrace.level === terrace.level) continue;
      const [higher, lower] = other.terrace.level > terrace.level ? [other, edge] : [edge, other];
      const wall = wallUnder(higher);
      addWall(builder, { ...wall, bottom: lower.terrace.level, colour: wall.tiles ?? opaque(higher.terrace.colour) });
    }
  }
  for (const wall of Array.from(lone.values(), wallUnder)) addRimWall(builder, wall, wall.tiles, plinth);
  return { coloured: builder.mesh() };
}

export function gridMeshes(terrain: Terrain, { rows, stride }: Grid, plinth: Plinth): Meshes {
  const [top, sides] = [new MeshBuilder(), new MeshBuilder()];
  const { length } = rows[0];
  const reach = Math.max(terrain.smoothing > 1 ? 2 : 1, Math.round(terrain.smoothing / stride / 2));
  const pointAt = (row: number, index: number): Point3 =>
    rows[clamp(row, 0, rows.length - 1)][clamp(index, 0, length - 1)].point;
  const { centre, halfHeight } = terrain.hull;
  // None lies at the middle height, where a plateau would be covered by it.
  const ruleAt = ([, , z]: Point3): Rule =>
    isDraped ? [0.5, 0.5 + (LEVEL_LINES * (z - centre[2])) / (2 * halfHeight)] : NO_RULE;
  const isDraped = !rows[0][0].colour;
  const builder = isDraped ? top : sides;
  for (const [row, points] of rows.entries()) {
    for (const [index, { point, place, colour = plinth.stone }] of points.entries()) {
      const across = between(pointAt(row - reach, index), pointAt(row + reach, index));
      const normal = normalTo(across, between(pointAt(row, index - reach), pointAt(row, index + reach)));
      const vertex = builder.vertex(
        point,
        normal[2] < 0 ? between(normal, [0, 0, 0]) : normal,
        colour,
        place,
        ruleAt(point),
      );
      if (row > 0 && index > 0) builder.quad(vertex - length - 1, vertex - 1, vertex, vertex - length);
    }
  }
  const rim = [
    ...rows.map((points) => points[0]),
    ...rows[rows.length - 1],
    ...rows.map((points) => points[length - 1]).reverse(),
    ...rows[0].toReversed(),
  ].map(({ point }) => point);
  for (const [index, to] of rim.slice(1).entries()) {
    const from = rim[index];
    const [x, y] = between(from, to);
    if (x !== 0 || y !== 0) addRimWall(sides, { from, to }, terrain.walls?.colourAlong(x, y), plinth);
  }
  return { coloured: sides.mesh(), draped: isDraped ? top.mesh() : undefined };
}
