/** Terraces as triangles, with a wall wherever one is higher than its neighbour. */
import { type Colour, mix } from '../../scene/colour.ts';
import { MeshBuilder, QUAD_ISOLINES } from './meshBuilder.ts';
import type { Mesh, Point3 } from './solid.ts';
import type { Corner, LatticePoint, Terrace, Terrain } from './terrain.ts';
import { rimOf } from './top.ts';
import { UP } from './vectors.ts';
import { addRimWall, addWall, type Plinth, type Wall } from './walls.ts';

interface TerraceEdge {
  readonly terrace: Terrace;
  readonly from: Corner;
  readonly to: Corner;
}

/** An edge's key is twice its midpoint, which is the same from both sides. */
const keyOf = ({ from, to }: TerraceEdge): number => 2 ** 17 * (from[0] + to[0]) + from[1] + to[1];

/** Visits each edge that two terraces share, and returns the others. */
function pairEdges(terraces: readonly Terrace[], visit: (one: TerraceEdge, other: TerraceEdge) => void): TerraceEdge[] {
  const lone = new Map<number, TerraceEdge>();
  for (const terrace of terraces) {
    const rim = rimOf(terrace);
    for (const [index, from] of rim.entries()) {
      const edge = { terrace, from, to: rim[(index + 1) % rim.length] };
      const other = lone.get(keyOf(edge));
      if (other) {
        lone.delete(keyOf(edge));
        visit(edge, other);
      } else lone.set(keyOf(edge), edge);
    }
  }
  return [...lone.values()];
}

/** Pointing at the wall finds its terrace, unless the wall is a tile of its own. */
function wallUnder({ walls, groundAt }: Terrain, edge: TerraceEdge): Wall {
  const { level, places } = edge.terrace;
  const [from, to] = [edge.from, edge.to].map((end): Point3 => [...groundAt(end), level]);
  const middle: LatticePoint = [(places[0][0] + places[2][0]) / 2, (places[0][1] + places[2][1]) / 2];
  return {
    from,
    to,
    tiles: walls?.colourAlong(to[0] - from[0], to[1] - from[1]),
    placeOf: (point, facing) => walls?.placeOf(point, facing) ?? middle,
    cubeSide: walls?.cubeSide,
  };
}

export function terraceMesh(terrain: Terrain, terraces: readonly Terrace[], plinth: Plinth): Mesh {
  const builder = new MeshBuilder();
  // A hidden tile shows the stone.
  const colourOf = ({ colour }: Terrace): Colour => mix(plinth.stone, colour, colour[3]);
  for (const terrace of terraces) {
    const { corners, level, places } = terrace;
    for (const [index, corner] of corners.entries())
      builder.vertex([...terrain.groundAt(corner), level], UP, colourOf(terrace), places[index], QUAD_ISOLINES[index]);
    builder.closeQuad();
  }
  const outer = pairEdges(terraces, (one, other) => {
    if (one.terrace.level === other.terrace.level) return;
    const [higher, lower] = one.terrace.level > other.terrace.level ? [one, other] : [other, one];
    const wall = wallUnder(terrain, higher);
    addWall(builder, wall, lower.terrace.level, wall.tiles ?? colourOf(higher.terrace));
  });
  for (const edge of outer) {
    const wall = wallUnder(terrain, edge);
    addRimWall(builder, edge.terrace.isStone ? { from: wall.from, to: wall.to } : wall, plinth);
  }
  return builder.mesh();
}
