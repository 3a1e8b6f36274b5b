/**
 * Which camera each pane has: its own, or one that follows another pane or the live picture. Each view has a camera in
 * its own plane. Panes that zoom together pass it on as a position in the lattice, and a pinned picture takes it as the
 * same fraction of its own region.
 */

import {
  type Arrangement,
  type Cameras,
  type RunAtStep,
  roundedCamera,
  type ViewCamera,
} from '../../config/settings/arrangement.ts';
import type { Gesture } from '../scene/camera.ts';
import { ALL_VIEWS } from './registry.ts';
import type { StyledRun, View, Viewport } from './view.ts';

function liveCamera(view: View, { cameras, isLinked }: Arrangement, live: StyledRun): ViewCamera | undefined {
  const leader = isLinked ? (ALL_VIEWS.find(({ name }) => cameras[name]) ?? view) : view;
  const camera = cameras[leader.name];
  if (!camera || leader === view) return camera;
  const leaderFocus = leader.cameraControls?.focusOf(camera, live);
  return leaderFocus && view.cameraControls?.cameraOn(leaderFocus, live);
}

export function cameraFor(
  view: View,
  arrangement: Arrangement,
  live: StyledRun,
  pinned?: StyledRun,
): ViewCamera | undefined {
  const camera = liveCamera(view, arrangement, live);
  return camera && pinned ? view.cameraControls?.carried(camera, live, pinned) : camera;
}

/** While zooms are linked, the pane that was moved last leads. */
export function camerasAfter(gesture: Gesture, viewport: Viewport, arrangement: Arrangement, live: StyledRun): Cameras {
  const { view, pinned } = viewport;
  const moved = view.cameraControls?.moved(viewport, pinned ?? live, gesture);
  const camera = moved && pinned ? view.cameraControls?.carried(moved, pinned, live) : moved;
  return { ...(!arrangement.isLinked && arrangement.cameras), [view.name]: camera && roundedCamera(camera) };
}

/** The cameras that show the same parts of a region of another size. */
export function resizedCameras(cameras: Cameras, from: RunAtStep, to: RunAtStep): Cameras {
  return Object.fromEntries(
    ALL_VIEWS.flatMap(({ name, cameraControls }) => {
      const camera = cameras[name] && cameraControls?.resized(cameras[name], from, to);
      return camera ? [[name, roundedCamera(camera)]] : [];
    }),
  );
}

/** The camera that each of these views has now, even if it only follows another view's. */
export function ownCameras(views: readonly View[], arrangement: Arrangement, live: StyledRun): Cameras {
  return Object.fromEntries(
    views.map((view) => {
      const camera = liveCamera(view, arrangement, live);
      return [view.name, camera && roundedCamera(camera)];
    }),
  );
}
