/**
 * All that a view supplies to be drawn. The panes, keys, playback and exports know views through this interface alone,
 * and assume neither a lattice nor a flat camera. lattice/latticeView.ts makes the views that draw the lattice.
 */

import type { Angles, RunAtStep, ViewCamera } from '../../config/settings/arrangement.ts';
import type { Settings } from '../../config/settings/schema.ts';
import type { ViewName } from '../../config/views/registry.ts';
import type { Rect } from '../scene/affine.ts';
import type { Gesture } from '../scene/camera.ts';
import type { Legend } from '../scene/legend.ts';
import type { Quality } from '../scene/quality.ts';
import type { RunState } from '../scene/scene.ts';
import type { Style } from '../scene/style.ts';
import { type FittedSize, type PaneMenu, type PictureShape, type PreparedPane, paneName } from './pane.ts';

/** A run at one instant, and how it is shown. */
export interface StyledRun {
  readonly settings: Settings;
  readonly runState: RunState;
  readonly style: Style;
}

/** A view in a rectangle of pixels. */
export interface Viewport extends Partial<Quality> {
  readonly view: View;
  readonly pane: Rect;
  /** The run that the pane shows in place of the live run. */
  readonly pinned?: StyledRun;
  /** Without a camera, the pane shows the whole picture. */
  readonly camera?: ViewCamera;
  /** For a view that can be turned. If undefined, the view has its default angles. */
  readonly angles?: Angles;
  /** Pixels for each CSS pixel. */
  readonly pixelRatio: number;
  /** The part of `pixelRatio` that enlarges labels and strokes for a presentation; 1 if undefined. */
  readonly magnification?: number;
  /** The part of the pane that is wanted, if not all. */
  readonly visibleRect?: Rect;
  /** For a view that writes a title inside its pane: whether the figure has the author's label in its place. */
  readonly hidesOwnTitle?: boolean;
}

/** Where a camera looks, in terms that all views share. */
export interface LatticeFocus {
  readonly boundary: number;
  readonly height: number;
  /** The side, in sites, of the square that the camera spans. */
  readonly sites: number;
}

/** The operations on a view's camera. */
export interface CameraControls {
  /** The camera after a drag or a zoom, or `undefined` if the whole picture is visible. */
  moved(viewport: Viewport, run: StyledRun, gesture: Gesture): ViewCamera | undefined;
  /** The angles after a drag, for a view that can be turned. */
  turned?(viewport: Viewport, run: StyledRun, gesture: Gesture): Angles | undefined;
  focusOf(camera: ViewCamera, run: Omit<StyledRun, 'settings'>): LatticeFocus;
  cameraOn(latticeFocus: LatticeFocus, run: Omit<StyledRun, 'settings'>): ViewCamera;
  /** The camera that shows the same part of another region. */
  carried(camera: ViewCamera, from: StyledRun, to: StyledRun): ViewCamera;
  /** The same between two runs that need not have been sampled. Undefined if the whole region is then visible. */
  resized(camera: ViewCamera, from: RunAtStep, to: RunAtStep): ViewCamera | undefined;
}

/** What a user wants of a view. The menu of views is grouped by these, in this order. */
export const PURPOSES = ['See the height', 'Compare with theory', 'See why it works'] as const;

/** How the user finds a view. */
interface ViewLabel {
  readonly name: ViewName;
  readonly title: string;
  /** The paper's three views are always offered, and need none. */
  readonly purpose?: (typeof PURPOSES)[number];
  /** For screen readers. */
  readonly description: string;
  /** The key that switches the view on and off. */
  readonly key: string;
}

/** What a view may need beyond the sample. Each arrives in `RunState`. */
export type Need =
  /** The exact probabilities, for which a frame then waits. */
  | 'probabilities'
  /** The state after the next step. */
  | 'nextStep'
  /** An independent second sample with the same weights. */
  | 'secondSample'
  /** Data from the view's plug-in, which the view shows in place of the sample. */
  | 'ownData';

/** The parts of the style that only an export changes. */
export type StyleOption = 'hasAxes' | 'hasLocator' | 'outlines';

/** What a view declares. A view of the lattice gets the rest from `latticeView`. */
export interface ViewDescription extends ViewLabel {
  /** A function, if the view's own settings decide what it needs. */
  readonly needs?: readonly Need[] | ((settings: Settings) => readonly Need[]);
  /** Whether the view stays on when a picture is pinned. So do the zoomed views, or else the first. */
  readonly staysInComparison?: boolean;
  /** Whether SVG, PDF and TikZ can hold the view. They can if it draws with the pen and a backdrop of tiles alone. */
  readonly hasVectorForm: boolean;
  /** The options that can change the view's picture. */
  styleOptions(settings: Settings): readonly StyleOption[];
  menu?(settings: Settings): PaneMenu;
}

export const viewNeeds = ({ needs = [] }: ViewDescription, need: Need, settings: Settings): boolean =>
  (typeof needs === 'function' ? needs(settings) : needs).includes(need);

/** A description, and the code that draws the view. */
export interface View extends ViewDescription {
  /** The legend until the first picture is drawn. After that, each prepared pane gives its own. */
  legend?(settings: Settings, style: Style): Legend;
  prepare(viewport: Viewport, runState: RunState, style: Style): PreparedPane;
  fittedSize(viewport: Viewport, runState: RunState, style: Style): FittedSize;
  /**
   * The picture's shape at the end of a run, in CSS pixels. Panes are laid out by that shape, so they stay put while
   * the run grows.
   */
  finalShape(settings: Settings, style: Style): PictureShape;
  /** Whether the view shows each phase of a step, with words of its own, once its marks are large enough. */
  readonly showsPhases?: boolean;
  /** A view without camera controls has no zoom buttons. */
  readonly cameraControls?: CameraControls;
}

/** An empty pane, for a view to build on if it is not a flat picture of the lattice. */
export const blankPane = ({ view, pane, visibleRect = pane }: Viewport): PreparedPane => ({
  name: view.name,
  visibleRect,
  isFollowable: false,
  isMoving: false,
  backdrop: () => undefined,
  draw() {},
  pick: () => undefined,
  pointables: () => [],
  legend: () => ({ entries: [] }),
  vectorCost: () => 0,
});

export function preparePane(viewport: Viewport, runState: RunState, style: Style): PreparedPane {
  const { view, pinned } = viewport;
  if (!pinned) return view.prepare(viewport, runState, style);
  return { ...view.prepare(viewport, pinned.runState, pinned.style), name: paneName(view.name, true) };
}
