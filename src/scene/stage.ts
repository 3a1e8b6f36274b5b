/** Puts a view, a moment and a camera together into a scene that can be drawn. */
import { Layout } from '../model/layout.ts';
import type { ViewName } from '../settings/schema.ts';
import { apply, boundsOf, compose, grow, overlap, type Rect } from './affine.ts';
import { type Camera, fitted, lens } from './camera.ts';
import { particleRange, stretchOf } from './longRuns.ts';
import { Projection } from './projection.ts';
import { clamp, lerp } from './scalars.ts';
import type { Style } from './style.ts';
import type { RunState, Scene, View } from './view.ts';
import { lineEnsemble } from './views/lineEnsemble.ts';
import { particles } from './views/particles.ts';
import { probabilitiesView } from './views/probabilities.ts';
import { fluctuation, height } from './views/surfaces.ts';
import { tiling } from './views/tiling.ts';

export const VIEWS: Record<ViewName, View> = {
  tiling,
  particles,
  lines: lineEnsemble,
  probabilities: probabilitiesView,
  height,
  fluctuation,
};

export const needsProbabilities = (view: ViewName): boolean => view === 'probabilities' || view === 'fluctuation';

/** Below this many pixels between sites, or above this many sites in sight, particles and lines are averaged. */
const LEAST_DETAILED_UNIT = 3;
const MOST_DETAILED_SITES = 160_000;
/** Slow motion needs this many CSS pixels between sites, and draws at most this many of them. */
const LEAST_MOVING_UNIT = 5;
const MOST_MOVING_SITES = 12_000;
/** The first steps share a camera, so that a single domino does not fill the screen. */
const LEAST_FITTED_STEP = 2;
/** CSS pixels for the numbers on the rim. */
const LABEL_MARGIN = 9;
/** So few levels are drawn in detail whenever their particles have room. */
const FEW_LEVELS = 100;

export interface Viewport {
  readonly view: ViewName;
  readonly pane: Rect;
  /** The whole region is shown if there is none. */
  readonly camera?: Camera;
  readonly ratio: number;
  /** The part of the pane that is wanted, if not all. */
  readonly sight?: Rect;
  /** Every particle and line at any size, as vector formats want. */
  readonly allDetail?: boolean;
}

export function regionBounds(view: ViewName, { sample, fitProgress }: RunState, style: Style): Rect {
  const { model, step } = sample.field.layout;
  const [now, next] = [step, Math.min(model.steps, step + 1)].map((wanted) => {
    const layout = new Layout(model, Math.max(wanted, Math.min(model.steps, LEAST_FITTED_STEP)));
    const plane = VIEWS[view].plane(layout, layout.step, style);
    const heights = particleRange(model, layout.step);
    return boundsOf(
      VIEWS[view].extent(layout).map(([boundary, height]) => apply(plane, boundary, clamp(height, ...heights))),
    );
  });
  const between = (side: keyof Rect): number => lerp(now[side], next[side], fitProgress);
  return { x: between('x'), y: between('y'), width: between('width'), height: between('height') };
}

export const fittedCamera = ({ view, pane, ratio }: Viewport, runState: RunState, style: Style): Camera =>
  fitted(regionBounds(view, runState, style), pane, LABEL_MARGIN * ratio, (VIEWS[view].footer?.(style) ?? 0) * ratio);

/** A camera on a place that the region has shrunk away from gives way to the fitted one, until the region is back. */
export function cameraOf(viewport: Viewport, runState: RunState, style: Style): Camera {
  const { camera } = viewport;
  const inSight =
    camera &&
    overlap(regionBounds(viewport.view, runState, style), grow({ ...camera, width: 0, height: 0 }, camera.span / 4));
  return camera && inSight && inSight.width * inSight.height > 0 ? camera : fittedCamera(viewport, runState, style);
}

export interface StagedScene extends Scene {
  readonly name: ViewName;
  readonly view: View;
  /** Whether its tiles, particles or lines are large enough to be followed in slow motion. */
  readonly followable: boolean;
}

export function stageScene(viewport: Viewport, runState: RunState, style: Style): StagedScene {
  const { pane, ratio, sight = pane } = viewport;
  const view = VIEWS[viewport.view];
  const state = runState.sample.field;
  const camera = lens(cameraOf(viewport, runState, style), pane);
  const project = (step: number, within: Rect): Projection =>
    new Projection(
      compose(camera, view.plane(state.layout, step, style)),
      within,
      view.stagger?.bind(view, state.layout),
    );

  const whole = project(state.layout.step, pane);
  const followable =
    view.moves && whole.unit >= LEAST_MOVING_UNIT * ratio && whole.sitesInSight(state.layout) <= MOST_MOVING_SITES;
  const motion = followable ? runState.motion : undefined;
  const projection = project(state.layout.step + (motion?.done('slide') ?? 0), sight);
  const affordable =
    // Dense screens ask for one pixel more, or a pane would hold twice the marks.
    projection.unit >= LEAST_DETAILED_UNIT + clamp(ratio - 1) &&
    projection.sitesInSight(state.layout) <= MOST_DETAILED_SITES;
  const spacing = projection.unit * (view.stretches ? stretchOf(state.layout.model) : 1);
  const sparse = spacing >= LEAST_DETAILED_UNIT && state.layout.levels <= FEW_LEVELS && spacing > projection.unit;
  return {
    ...runState,
    spacing,
    name: viewport.view,
    view,
    state,
    layout: motion?.shuffle.after.layout ?? state.layout,
    motion,
    style,
    projection,
    pane,
    ratio,
    followable,
    detailed: Boolean(viewport.allDetail) || followable || affordable || sparse,
  };
}
