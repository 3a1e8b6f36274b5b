/** One picture that turns from the tiling into the lines, and then into the particles. */

import { NO_INSETS } from '../../scene/camera.ts';
import { linesView } from '../lines/view.ts';
import { type PictureShape, ROOM_FOR_WORDS } from '../pane.ts';
import { particlesView } from '../particles/view.ts';
import { tilingView } from '../tiling/view.ts';
import type { View } from '../view.ts';
import { unfoldCameraControls } from './geometry.ts';
import { prepareUnfolding } from './picture.ts';

const FLAT_VIEWS = [tilingView, linesView, particlesView];

/** The geometric mean of the three pictures' shapes, so that the pane stays put while they unfold. */
function meanShape(shapes: readonly PictureShape[]): PictureShape {
  const aspect = shapes.reduce((product, shape) => product * shape.aspect, 1) ** (1 / shapes.length);
  return { aspect: Math.max(1, aspect), insets: NO_INSETS };
}

export const unfoldView: View = {
  name: 'unfold',
  title: 'Unfolding',
  purpose: 'See why it works',
  description: 'The tiling, which turns into its lines and then into its particles',
  key: '9',
  hasVectorForm: true,
  styleOptions: () => ['hasAxes', 'outlines'],
  cameraControls: unfoldCameraControls,
  prepare: prepareUnfolding,
  fittedSize: (viewport, runState, style) => ({
    ...meanShape(FLAT_VIEWS.map((view) => view.fittedSize(viewport, runState, style))),
    height: 0,
  }),
  // The slider and the caption under the picture need room of their own.
  finalShape: (settings, style) => ({
    ...meanShape(FLAT_VIEWS.map((view) => view.finalShape(settings, style))),
    insets: ROOM_FOR_WORDS,
    weight: 2.2,
  }),
};
