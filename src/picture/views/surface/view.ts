/** The height function in three dimensions. picture.ts has the parts that are loaded on demand. */
import { NO_INSETS } from '../../scene/camera.ts';
import { BLANK_PARTS, type PaneMenu, type View } from '../view.ts';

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
  ...BLANK_PARTS,
  name: 'surface',
  title: 'Surface',
  purpose: 'See the height',
  description: 'The height function as a solid landscape',
  key: '8',
  needsProbabilities: ({ relief }) => relief === 'fluctuation',
  hasVectorForm: false,
  staysInComparison: true,
  menu: () => MENU,
  fittedSize: () => ({ ...SHAPE, height: 0 }),
  finalShape: () => SHAPE,
};
