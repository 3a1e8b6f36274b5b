/** The part of a terrain that a pane shows, as meshes. Zooming in cuts a smaller piece out, so no size costs more. */
import type { Model } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import type { Patch } from '../../model/tiles.ts';
import { grow, type Rect } from '../../scene/affine.ts';
import { type Colour, fromHex, mix } from '../../scene/colour.ts';
import { Projection } from '../../scene/projection.ts';
import type { RunState } from '../../scene/scene.ts';
import type { Point3 } from '../../scene/solid.ts';
import type { Style } from '../../scene/style.ts';
import type { Angles } from '../../settings/arrangement.ts';
import type { LatticePicture } from '../lattice/picture.ts';
import { boundsAt } from '../lattice/staging.ts';
import { tilingPicture } from '../tiling/picture.ts';
import { baseOfStack, cubesOf, DIAGONAL_ELEVATION } from './cubes.ts';
import { curveOn } from './curve.ts';
import { landscapeOf } from './landscape.ts';
import { gridMeshes, type Meshes, type Plinth, terraceMeshes } from './meshes.ts';
import { PLINTH_SHARE, type Terrain } from './terrain.ts';
import { lowestOf, type Top, topOf } from './top.ts';

/** The tiling, never turned. The surface's camera and its colours are those of this picture. */
export const GROUND: LatticePicture = { ...tilingPicture, plane: ({ model }, step) => model.shape.plane(step) };

const CURVE_POINTS = 200;
/** A run that plays makes new pieces all the time; two panes and an export may each have one of a state. */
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

const kept = new WeakMap<State, Map<string, Piece>>();

export function pieceOf(terrain: Terrain, runState: RunState, style: Style, ground: Rect, fineness: number): Piece {
  const state = runState.sample.field;
  const { tiles, shading, signedRamp, relief, overlays, paper } = style;
  const phase = terrain.walls && runState.motion?.phase;
  const key = JSON.stringify([ground, fineness, phase, tiles, shading, signedRamp, relief, overlays.curve, paper]);
  const pieces = kept.get(state) ?? new Map<string, Piece>();
  kept.set(state, pieces);
  const known = pieces.get(key);
  if (known) return known;

  const patch = patchOver(state, ground);
  const top = topOf(terrain, state.layout, patch, fineness);
  const plinth = plinthUnder(terrain, top, ground, style);
  const gap = Math.max(0.25, Math.min(patch.lastColumn, state.layout.columns) - patch.firstColumn) / CURVE_POINTS;
  const piece: Piece = {
    ...('terraces' in top ? terraceMeshes(terrain, top.terraces, plinth) : gridMeshes(terrain, top, plinth)),
    isTerraced: 'terraces' in top,
    curve: overlays.curve ? curveOn(terrain, state.layout, patch, gap) : [],
  };
  for (const old of [...pieces.keys()].slice(0, 1 - MOST_KEPT_PIECES)) pieces.delete(old);
  pieces.set(key, piece);
  return piece;
}
