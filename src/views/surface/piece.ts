/** The part of a terrain that a pane shows, as meshes. Zooming in cuts a smaller piece out, so no size costs more. */
import type { Model } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import type { Patch } from '../../model/tiles.ts';
import { grow, type Rect } from '../../scene/affine.ts';
import { type Colour, fromHex, mix } from '../../scene/colour.ts';
import { Projection } from '../../scene/projection.ts';
import { Recent } from '../../scene/recent.ts';
import type { RunState } from '../../scene/scene.ts';
import type { Point3 } from '../../scene/solid.ts';
import type { Style } from '../../scene/style.ts';
import type { Angles } from '../../settings/arrangement.ts';
import type { LatticePicture } from '../lattice/picture.ts';
import { boundsAt } from '../lattice/staging.ts';
import { tilingPicture } from '../tiling/picture.ts';
import { baseOfStack, cubesOf, DIAGONAL_ELEVATION } from './cubes.ts';
import { curveOn } from './curve.ts';
import { gridMeshes, type Meshes } from './gridMeshes.ts';
import { landscapeOf } from './landscape.ts';
import { terraceMesh } from './terraceMesh.ts';
import { PLINTH_SHARE, type Terrain } from './terrain.ts';
import { lowestOf, type Top, topOf } from './top.ts';
import type { Plinth } from './walls.ts';

/** The tiling, never turned. The surface's camera and its colours are those of this picture. */
export const GROUND: LatticePicture = { ...tilingPicture, plane: ({ model }, step) => model.shape.plane(step) };

const CURVE_POINTS = 200;
/** Of one state: the screen's, its draft, and an export's. */
const MOST_KEPT_PIECES = 3;

export const showsCubes = ({ shape }: Model, { relief }: Pick<Style, 'relief'>): boolean =>
  !shape.hasBetaColumns && relief === 'height';

/** Those from which the surface looks as the tiling does. */
export const overheadAngles = (model: Model, looks: Pick<Style, 'relief' | 'turn'>): Angles =>
  showsCubes(model, looks) ? [0, DIAGONAL_ELEVATION] : [looks.turn, 90];

/** Missing while there is nothing to show. */
export function terrainOf(runState: RunState, style: Style): Terrain | undefined {
  const state = runState.sample.field;
  if (state.layout.columns === 0) return undefined;
  return (showsCubes(state.layout.model, style) ? cubesOf : landscapeOf)(runState, style);
}

export const stoneOf = (style: Style): Colour => mix(fromHex('c9c5bc'), style.paper, 0.4);

/** In the tiling's plane. */
export const wholeGround = ({ layout }: State, style: Style): Rect =>
  grow(boundsAt(GROUND, layout.model, layout.step, style), 3);

export const patchOver = ({ layout }: State, ground: Rect): Patch =>
  new Projection(layout.model.shape.plane(layout.step), ground).patch(0);

export function plinthUnder(terrain: Terrain, top: Top, ground: Rect, style: Style): Plinth {
  const lowest = lowestOf(top);
  const side = Math.min(Math.max(ground.width, ground.height), 2 * terrain.hull.radius);
  const level = terrain.walls ? baseOfStack(lowest, side) : lowest;
  return { level, floor: level - PLINTH_SHARE * side, stone: stoneOf(style) };
}

export interface Piece extends Meshes {
  readonly isTerraced: boolean;
  readonly curve: readonly (readonly Point3[])[];
}

function cut(terrain: Terrain, state: State, style: Style, ground: Rect, fineness: number): Piece {
  const { layout } = state;
  const patch = patchOver(state, ground);
  const top = topOf(terrain, layout, patch, fineness);
  const plinth = plinthUnder(terrain, top, ground, style);
  const boundaries = Math.max(1, Math.min(patch.lastColumn, layout.columns) - patch.firstColumn);
  const curve = style.overlays.curve ? curveOn(terrain, layout, patch, boundaries / CURVE_POINTS) : [];
  return 'terraces' in top
    ? { coloured: terraceMesh(terrain, top.terraces, plinth), isTerraced: true, curve }
    : { ...gridMeshes(terrain, top, plinth), isTerraced: false, curve };
}

const kept = new WeakMap<State, Recent<string, Piece>>();

export function pieceOf(terrain: Terrain, runState: RunState, style: Style, ground: Rect, fineness: number): Piece {
  const state = runState.sample.field;
  const { tiles, shading, signedRamp, relief, overlays, paper } = style;
  const looks = [tiles, shading, signedRamp, relief, overlays.curve, paper];
  const pieces = kept.get(state) ?? new Recent<string, Piece>(MOST_KEPT_PIECES);
  kept.set(state, pieces);
  const key = JSON.stringify([ground, fineness, runState.motion?.phase, looks]);
  return pieces.get(key, () => cut(terrain, state, style, ground, fineness));
}
