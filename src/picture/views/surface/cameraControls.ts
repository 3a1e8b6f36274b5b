/** What gestures do to the surface. Its zoom is that of the tiling, so the two can zoom together. */

import { clamp, roundedTo } from '../../../common/scalars.ts';
import { type Angles, ELEVATIONS } from '../../../config/settings/arrangement.ts';
import { apply } from '../../scene/affine.ts';
import { cameraTransform, type Gesture } from '../../scene/camera.ts';
import { latticeCameraControls } from '../lattice/cameraControls.ts';
import { cameraOf } from '../lattice/scene.ts';
import type { CameraControls, StyledRun, Viewport } from '../view.ts';
import { placeUnder, radians } from './eye.ts';
import { GROUND, terrainOf } from './ground.ts';
import { buildSurfaceScene } from './scene.ts';

/** The rotation for a drag across the pane's shorter side. */
const DEGREES = 160;
/** Limits the speed of a pan at low elevations. */
const MIN_FORESHORTENING = 0.4;

const flatControls = latticeCameraControls(GROUND);

function turned({ pane, angles }: Viewport, { runState, style }: StyledRun, { from, to }: Gesture): Angles | undefined {
  const start = angles ?? terrainOf(runState, style)?.defaultAngles;
  if (!start) return undefined;
  const [right, down] = [0, 1].map((axis) => (DEGREES * (to[axis] - from[axis])) / Math.min(pane.width, pane.height));
  const azimuth = ((start[0] - right + 900) % 360) - 180;
  const rounded = (degrees: number): number => roundedTo(degrees, 1);
  return [rounded(azimuth), rounded(clamp(start[1] + down, ...ELEVATIONS))];
}

/** The gesture that would have the same effect on a flat tiling in the same pane. */
function seenFromAbove(
  viewport: Viewport,
  { runState, style }: StyledRun,
  { from, to, zoom }: Gesture,
): Gesture | undefined {
  const scene = buildSurfaceScene(viewport, runState, style);
  if (!scene) return undefined;
  const { eye, meshes, angles, flat } = scene;
  const { layout } = flat;
  const camera = cameraOf(GROUND, viewport, runState, style);
  const toPixels = cameraTransform(camera, viewport.pane);
  const place = zoom === 1 ? undefined : placeUnder(eye, meshes, ...from);
  const isOnSurface = place && place[0] >= -1;
  const held = isOnSurface ? apply(layout.tileSet.plane(layout.step), ...place) : ([camera.x, camera.y] as const);

  const right = (to[0] - from[0]) / eye.scale;
  const away = (from[1] - to[1]) / eye.scale / Math.max(MIN_FORESHORTENING, Math.sin(radians(angles[1])));
  const [cos, sin] = eye.right;
  const shifted = [held[0] + right * cos - away * sin, held[1] + right * sin + away * cos] as const;
  return { from: apply(toPixels, ...held), to: apply(toPixels, ...shifted), zoom };
}

export const surfaceCameraControls: CameraControls = {
  ...flatControls,
  turned,
  moved(viewport, run, gesture) {
    const above = seenFromAbove(viewport, run, gesture);
    return above ? flatControls.moved(viewport, run, above) : viewport.camera;
  },
};
