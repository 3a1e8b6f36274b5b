/** The height function in three dimensions. */
import { NO_INSETS } from '../../scene/camera.ts';
import type { PaneMenu } from '../pane.ts';
import type { View } from '../view.ts';
import { surfaceCameraControls } from './cameraControls.ts';
import { prepareSurface, surfaceLegend } from './picture.ts';

const MENU: PaneMenu = {
  setting: 'relief',
  label: 'Relief',
  options: [
    ['height', 'Height'],
    ['fluctuation', 'Less its mean'],
  ],
};

const SHAPE = { aspect: 1.2, insets: NO_INSETS };

export const surfaceView: View = {
  name: 'surface',
  title: 'Surface',
  purpose: 'See the height',
  description: 'The height function as a solid landscape',
  key: '8',
  needs: ({ relief }) => (relief === 'fluctuation' ? ['probabilities'] : []),
  hasVectorForm: false,
  styleOptions: ({ relief }) => (relief === 'fluctuation' ? ['hasAxes', 'outlines'] : ['outlines']),
  staysInComparison: true,
  menu: () => MENU,
  cameraControls: surfaceCameraControls,
  legend: surfaceLegend,
  prepare: prepareSurface,
  fittedSize: () => ({ ...SHAPE, height: 0 }),
  finalShape: () => SHAPE,
};
