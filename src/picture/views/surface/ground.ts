/** Which terrain a sample has, and the ground and the plinth that it stands on. */

import type { Angles } from '../../../config/settings/arrangement.ts';
import type { Model } from '../../../math/engine/model.ts';
import type { State } from '../../../math/engine/state.ts';
import type { Patch } from '../../../math/engine/tiles.ts';
import { inflate, type Rect } from '../../scene/affine.ts';
import { type Colour, fromHex, mix } from '../../scene/colour.ts';
import { Projection } from '../../scene/projection.ts';
import type { RunState } from '../../scene/scene.ts';
import type { Style } from '../../scene/style.ts';
import type { LatticePicture } from '../lattice/picture.ts';
import { boundsAt } from '../lattice/scene.ts';
import { tilingPicture } from '../tiling/picture.ts';
import { cubesOf, DIAGONAL_ELEVATION } from './cubes.ts';
import { landscapeOf } from './landscape.ts';
import { PLINTH_FRACTION, type Terrain } from './terrain.ts';
import { lowestOf, type TerrainTop } from './top.ts';
import type { Plinth } from './walls.ts';

/** The tiling, never turned. The surface's camera and its colours are those of this picture. */
export const GROUND: LatticePicture = {
  ...tilingPicture,
  isGround: true,
  plane: ({ model }, step) => model.region.tileSet.plane(step),
};

/** A board's lozenges need not be a stack with a floor, so a board is always a landscape. */
export const showsCubes = ({ region, embedding }: Model, { relief }: Pick<Style, 'relief'>): boolean =>
  region.tileSet.formsCubes && !embedding && relief === 'height';

/** The angles from which the surface looks as the tiling does. */
export const overheadAngles = (model: Model, looks: Pick<Style, 'relief' | 'turn'>): Angles =>
  showsCubes(model, looks) ? [0, DIAGONAL_ELEVATION] : [looks.turn, 90];

/** Undefined while there is nothing to show. */
export function terrainOf(runState: RunState, style: Style): Terrain | undefined {
  const state = runState.sample.field;
  if (state.layout.columns === 0) return undefined;
  return (showsCubes(state.layout.model, style) ? cubesOf : landscapeOf)(runState, style);
}

export const stoneOf = (style: Style): Colour => mix(fromHex('c9c5bc'), style.paper, 0.4);

/** The ground under the whole region, in the tiling's plane. */
export const wholeGround = ({ layout }: State, style: Style): Rect =>
  inflate(boundsAt(GROUND, layout.model, layout.step, style), 3);

export const patchOver = ({ layout }: State, ground: Rect): Patch =>
  new Projection(layout.tileSet.plane(layout.step), ground).patch(0);

export function plinthUnder(terrain: Terrain, top: TerrainTop, ground: Rect, style: Style): Plinth {
  const lowest = lowestOf(top);
  const side = Math.min(Math.max(ground.width, ground.height), 2 * terrain.bounding.radius);
  const level = terrain.walls?.baseUnder(lowest, side) ?? lowest;
  return { level, floor: level - PLINTH_FRACTION * side, stone: stoneOf(style) };
}
