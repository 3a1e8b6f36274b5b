/**
 * The part of a terrain that a pane shows, as meshes. Zooming in makes a smaller cutout, so a larger sample costs no
 * more.
 */

import { memoizedByObject } from '../../../common/lazy.ts';
import { LruCache } from '../../../common/lruCache.ts';
import type { Layout } from '../../../math/engine/layout.ts';
import type { State } from '../../../math/engine/state.ts';
import { boundariesIn, type Patch, sitesIn } from '../../../math/engine/tiles.ts';
import { phaseArcs } from '../../../math/theory/arcticCurve.ts';
import type { Rect } from '../../scene/affine.ts';
import type { RunState } from '../../scene/scene.ts';
import type { Style } from '../../scene/style.ts';
import { curveOn, smoothed } from './curve.ts';
import { gridMeshes, type Meshes } from './gridMeshes.ts';
import { patchOver, plinthUnder } from './ground.ts';
import type { Point3 } from './solid.ts';
import { terraceMesh } from './terraceMesh.ts';
import type { Terrain } from './terrain.ts';
import { topOf } from './top.ts';

const CURVE_POINTS = 200;
/** For each state: the screen's cutout, its draft, and an export's cutout. */
const MAX_CACHED_CUTOUTS = 3;

export interface Cutout extends Meshes {
  readonly isTerraced: boolean;
  readonly curve: readonly (readonly Point3[])[];
}

/** In boundaries or in sites. */
function longerSideOf(patch: Patch, layout: Layout): number {
  const [first, last] = boundariesIn(layout, patch);
  const [low, high] = sitesIn(layout, patch, Math.floor((first + last) / 2));
  return Math.max(1, last - first, high - low);
}

function cut(terrain: Terrain, runState: RunState, style: Style, ground: Rect, fineness: number): Cutout {
  const state = runState.sample.field;
  const { layout } = state;
  const patch = patchOver(state, ground);
  const top = topOf(terrain, layout, patch, fineness);
  const plinth = plinthUnder(terrain, top, ground, style);
  // The tiling goes on below a stack of cubes.
  const floor = terrain.walls ? plinth.level : -Infinity;
  const runs = style.overlays.curve
    ? curveOn(
        terrain,
        layout,
        phaseArcs(layout, runState.solvedCurves),
        patch,
        longerSideOf(patch, layout) / CURVE_POINTS,
        floor,
      )
    : [];
  if (!('terraces' in top)) return { ...gridMeshes(terrain, top, plinth), isTerraced: false, curve: runs };
  const curve = terrain.walls ? runs : runs.map(smoothed);
  return { coloured: terraceMesh(terrain, top.terraces, plinth), isTerraced: true, curve };
}

/** By state, and then by the solved curves, which arrive later. */
const cutoutCache = memoizedByObject((_: State) =>
  memoizedByObject((_: object) => new LruCache<string, Cutout>(MAX_CACHED_CUTOUTS)),
);

export function cutoutOf(terrain: Terrain, runState: RunState, style: Style, ground: Rect, fineness: number): Cutout {
  const state = runState.sample.field;
  const { tiles, shading, signedRamp, relief, overlays, paper } = style;
  const looks = [tiles, shading, signedRamp, relief, overlays.curve, paper];
  const key = JSON.stringify([ground, fineness, runState.motion?.phase, runState.motion?.emphasis, looks]);
  return cutoutCache(state)(runState.solvedCurves ?? state).get(key, () =>
    cut(terrain, runState, style, ground, fineness),
  );
}
