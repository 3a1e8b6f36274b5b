/** The camera of a flat picture of the lattice. */
import type { ViewCamera } from '../../../config/settings/arrangement.ts';
import { modelOf } from '../../../config/settings/schema.ts';
import { type Affine, apply, invert, type Rect } from '../../scene/affine.ts';
import { MIN_SPAN, movedCamera } from '../../scene/camera.ts';
import { styleOf } from '../../scene/style.ts';
import type { CameraControls, StyledRun } from '../view.ts';
import type { LatticePicture } from './picture.ts';
import { boundsAt, cameraOf, fittedCamera, regionBounds } from './scene.ts';

/** The side of a square with the area of one site. */
const siteSide = ([a, b, c, d]: Affine): number => Math.sqrt(Math.abs(a * d - b * c));

/** The camera that shows the same fraction of other bounds. */
function cameraBetween({ x, y, span }: ViewCamera, from: Rect, to: Rect): ViewCamera {
  const [wider, higher] = [to.width / from.width, to.height / from.height];
  return { x: to.x + (x - from.x) * wider, y: to.y + (y - from.y) * higher, span: span * Math.sqrt(wider * higher) };
}

export function latticeCameraControls(picture: LatticePicture): CameraControls {
  const planeOf = ({ runState, style }: Omit<StyledRun, 'settings'>): Affine => {
    const { layout } = runState.sample.field;
    return picture.plane(layout, layout.step, style);
  };
  return {
    moved(viewport, { runState, style }, gesture) {
      const now = cameraOf(picture, viewport, runState, style);
      const fit = fittedCamera(picture, viewport, runState, style);
      return movedCamera(now, fit, regionBounds(picture, runState, style), viewport.pane, gesture);
    },
    focusOf({ x, y, span }, run) {
      const plane = planeOf(run);
      const [boundary, height] = apply(invert(plane), x, y);
      return { boundary, height, sites: span / siteSide(plane) };
    },
    cameraOn({ boundary, height, sites }, run) {
      const plane = planeOf(run);
      const [x, y] = apply(plane, boundary, height);
      return { x, y, span: sites * siteSide(plane) };
    },
    carried(camera, ...runs) {
      const [from, to] = runs.map(({ runState, style }) => regionBounds(picture, runState, style));
      return cameraBetween(camera, from, to);
    },
    resized(camera, ...runs) {
      const [from, to] = runs.map(({ settings, step }) =>
        boundsAt(picture, modelOf(settings), step, styleOf(settings, 'light')),
      );
      const resized = cameraBetween(camera, from, to);
      const span = Math.max(MIN_SPAN, resized.span);
      return span < Math.max(to.width, to.height) ? { ...resized, span } : undefined;
    },
  };
}
