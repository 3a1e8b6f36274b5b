/** The height function in three dimensions. What draws it is loaded on demand, and plugs in here. */
import { NO_INSETS } from '../../scene/camera.ts';
import { blankPane, type PaneMenu, type View, type Zoom } from '../view.ts';

export type SurfaceParts = Pick<View, 'stage' | 'legend'> & { readonly zoom: Zoom };

let parts: SurfaceParts | undefined;

export function supplySurface(loaded: SurfaceParts): void {
  parts = loaded;
}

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
  description: 'The height function as a solid landscape',
  key: '8',
  needsProbabilities: ({ relief }) => relief === 'fluctuation',
  hasVectorForm: false,
  isSolid: true,
  menu: () => MENU,
  legend: (settings, style) => parts?.legend(settings, style) ?? { entries: [] },
  stage: (viewport, runState, style) => parts?.stage(viewport, runState, style) ?? blankPane(viewport),
  fittedSize: () => ({ ...SHAPE, height: 0 }),
  finalShape: () => SHAPE,
  get zoom() {
    return parts?.zoom;
  },
};
