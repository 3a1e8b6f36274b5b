/** What there is to draw. */

import type { ViewName } from '../../config/views/registry.ts';
import type { CoinPlace } from '../../math/engine/chosenCoins.ts';
import type { Layout } from '../../math/engine/layout.ts';
import type { Outline } from '../../math/engine/outline.ts';
import type { State } from '../../math/engine/state.ts';
import type { SolvedCurves } from '../../math/engine/theory.ts';
import type { Probabilities } from '../../math/theory/probabilities.ts';
import type { Rect } from './affine.ts';
import type { Backdrop, TileSource } from './backdrop.ts';
import type { PhaseCaption } from './legend.ts';
import type { Motion } from './motion.ts';
import type { Pen } from './pen.ts';
import type { Projection } from './projection.ts';
import type { Quality } from './quality.ts';
import type { Style } from './style.ts';
import type { Target, TargetStory } from './target.ts';
import type { MarkedPlace, ViewData } from './viewData.ts';

/** How a view draws the marks of moving particles. */
export interface ParticleSymbols {
  readonly radius: number;
  /** Whether particles jump up the page, and not to the right. */
  readonly upward: boolean;
  /** Whether the marks lie among the lines, and so must not look like lines. */
  readonly isAmongLines?: boolean;
}

/** A coin that the user can choose. */
export interface PointedCoin {
  readonly place: CoinPlace;
  /** Whether a table's zero weights force the coin's outcome. */
  readonly isCertain: boolean;
}

/** The layers that a step draws into the views. Each view calls them at the right depth of its own picture. */
interface MotionLayers {
  /** All tiles, if the step moves the picture. Otherwise only the tiles that the step adds. */
  drawTiles(pen: Pen, scene: Scene): void;
  drawOverTiles?(pen: Pen, scene: Scene): void;
  drawUnderRows?(pen: Pen, scene: Scene): void;
  drawUnderParticles(pen: Pen, scene: Scene, symbols: ParticleSymbols): void;
  drawOverParticles?(pen: Pen, scene: Scene, symbols: ParticleSymbols): void;
}

/** What can be pointed at in mid-step, beyond the tiles and particles. */
interface MotionPointing {
  /** One of the step's own marks, at a pixel. */
  pickMark?(scene: Scene, x: number, y: number): Target | undefined;
  /** What lies at a point of the tiling, for a step that moves the tiles. */
  pickInRegion?(boundary: number, height: number): Target | undefined;
  /** The pixel positions that the keyboard cycles through. */
  pointables?(scene: Scene, isOnTiles: boolean): [x: number, y: number][];
  coinAt?(target: Target): PointedCoin | undefined;
}

/** One instant of a step, with all that its dynamics draws and says. picture/dynamics has the implementations. */
export interface SlowMotion extends Motion, MotionLayers, MotionPointing {
  /** For a step that passes through samples of its own: the present one, with the layout of the step's start. */
  sampleNow?(): TileSource<State>;
  caption(style: Style): PhaseCaption;
  story(target: Target): TargetStory;
}

/** One instant of a run. */
export interface RunState {
  readonly sample: TileSource<State>;
  readonly probabilities?: TileSource<Probabilities>;
  /** The sample one step later, if it has been fetched. */
  readonly next?: State;
  /** An independent sample with the same weights, if a view needs one. */
  readonly second?: State;
  /** For a model whose curves take long: those curves, once they have been solved for. */
  readonly solvedCurves?: SolvedCurves;
  readonly motion?: SlowMotion;
  readonly target?: Target;
  readonly viewData?: Readonly<Partial<Record<ViewName, ViewData>>>;
  /** The progress of a fitted camera towards the next step's size, from 0 to 1. */
  readonly fitProgress: number;
}

/** Where a camera puts the lattice in a pane. */
export interface Framing {
  readonly projection: Projection;
  readonly pane: Rect;
  /** Pixels for each CSS pixel. */
  readonly pixelRatio: number;
  /** The approximate distance between neighbouring particles or lines, in pixels. */
  readonly spacing: number;
  /** Whether a camera leaves part of the region out. */
  readonly isZoomed: boolean;
}

/** The level of detail that a framing and a quality allow. */
export interface LevelOfDetail {
  /** Whether tiles, particles and lines are large enough to be followed in slow motion. */
  readonly followable: boolean;
  /** Whether every particle and line is drawn, and not an average of them. */
  readonly detailed: boolean;
}

/** One instant of a run, framed in a pane. */
export interface Scene extends RunState, Framing, Quality, LevelOfDetail {
  readonly state: State;
  /** The next step's layout, once the picture has begun to grow; until then, the state's own. */
  readonly layout: Layout;
  readonly style: Style;
  /** The outline to which the picture is clipped. Only the tiling's own geometry clips what is frozen outside. */
  readonly outline?: Outline;
}

export type VertexFieldInput = Pick<Scene, 'state' | 'layout' | 'probabilities'>;

/** What the painter and the vector writers need of a pane. */
export interface PaneDrawing {
  /** Identifies the pane from frame to frame. */
  readonly name: string;
  /** Nothing is drawn outside this rectangle. */
  readonly visibleRect: Rect;
  backdrop(): { backdrop: Backdrop; scene: Scene } | undefined;
  /** In place of a backdrop: the layer that the painter of this view's plug-in draws under the pen's. */
  readonly customLayer?: { readonly view: ViewName; content(): unknown };
  draw(pen: Pen): void;
  /** Draws what has to cover all the work of `draw`, text included. */
  drawOver?(pen: Pen): void;
}

export const markedPlacesOf = ({ viewData = {} }: RunState): MarkedPlace[] =>
  Object.values(viewData).flatMap((data) => data?.markedPlace ?? []);
