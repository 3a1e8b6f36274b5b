/** Puts a picture of the lattice, an instant of the run and a camera together into a scene that can be drawn. */

import { clamp, lerp } from '../../../common/scalars.ts';
import { Layout } from '../../../math/engine/layout.ts';
import type { Model } from '../../../math/engine/model.ts';
import type { State } from '../../../math/engine/state.ts';
import { apply, boundsOf, compose, inflate, intersection, mapRect, type Rect } from '../../scene/affine.ts';
import { asShown } from '../../scene/asShown.ts';
import { type Camera, cameraFitting, cameraTransform, type Insets } from '../../scene/camera.ts';
import { framedRange, particleRange, rowSpreadOf } from '../../scene/longRuns.ts';
import { Projection } from '../../scene/projection.ts';
import { qualityOf } from '../../scene/quality.ts';
import type { RunState, Scene } from '../../scene/scene.ts';
import type { Style } from '../../scene/style.ts';
import type { Viewport } from '../view.ts';
import type { LatticePicture } from './picture.ts';

/** Below this many pixels between sites, or above this many visible sites, particles and lines are averaged. */
const MIN_DETAILED_UNIT = 3;
const MAX_DETAILED_SITES = 160_000;
const MAX_DRAFTED_SITES = 2500;
/** Slow motion needs this many CSS pixels between sites, and draws at most this many sites. */
const MIN_MOVING_UNIT = 5;
const MAX_MOVING_SITES = 12_000;
/** The first steps share a camera, so that a single domino does not fill the screen. */
const MIN_FITTED_STEP = 2;
/** CSS pixels for the numbers on the rim. */
const LABEL_MARGIN = 9;
/** Up to this many levels are drawn in detail whenever their particles have room. */
const FEW_LEVELS = 100;

export function boundsAt(picture: LatticePicture, model: Model, step: number, style: Style, state?: State): Rect {
  const layout = new Layout(model, Math.max(step, Math.min(model.steps, MIN_FITTED_STEP)));
  const plane = picture.plane(layout, layout.step, style);
  const heights = picture.isGround ? particleRange(model, layout.step) : framedRange(model, layout.step, state);
  return boundsOf(
    picture.extent(layout).map(([boundary, height]) => apply(plane, boundary, clamp(height, ...heights))),
  );
}

export function regionBounds(
  picture: LatticePicture,
  { sample, next: nextState, fitProgress }: RunState,
  style: Style,
): Rect {
  const { model, step } = sample.field.layout;
  const [now, next] = [
    boundsAt(picture, model, step, style, sample.field),
    boundsAt(picture, model, Math.min(model.steps, step + 1), style, nextState ?? sample.field),
  ];
  const between = (side: keyof Rect): number => lerp(now[side], next[side], fitProgress);
  return { x: between('x'), y: between('y'), width: between('width'), height: between('height') };
}

export function insetsOf(picture: LatticePicture, layout: Layout, style: Style, pixelRatio: number): Insets {
  const { top = 0, left = 0, bottom = 0 } = picture.insets?.(style, layout) ?? {};
  return { top: top * pixelRatio, left: left * pixelRatio, bottom: bottom * pixelRatio };
}

export const fittedCamera = (
  picture: LatticePicture,
  { pane, pixelRatio }: Viewport,
  runState: RunState,
  style: Style,
): Camera =>
  cameraFitting(
    regionBounds(picture, runState, style),
    pane,
    LABEL_MARGIN * pixelRatio,
    insetsOf(picture, runState.sample.field.layout, style, pixelRatio),
  );

/**
 * If the region has shrunk away from the place that a camera shows, the fitted camera stands in until the region is
 * back.
 */
export function cameraOf(picture: LatticePicture, viewport: Viewport, runState: RunState, style: Style): Camera {
  const camera = viewport.camera as Camera | undefined;
  if (camera) {
    const middle = inflate({ ...camera, width: 0, height: 0 }, camera.span / 4);
    const visible = intersection(regionBounds(picture, runState, style), middle);
    if (visible.width * visible.height > 0) return camera;
  }
  return fittedCamera(picture, viewport, runState, style);
}

export function buildScene(picture: LatticePicture, viewport: Viewport, given: RunState, style: Style): Scene {
  const { pane, pixelRatio, visibleRect = pane } = viewport;
  const quality = qualityOf(viewport);
  const { layout } = given.sample.field;
  const camera = cameraTransform(cameraOf(picture, viewport, given, style), pane);
  const bounds = mapRect(camera, regionBounds(picture, given, style));
  const shown = intersection(bounds, pane);
  const project = (step: number, within: Rect): Projection =>
    new Projection(compose(camera, picture.plane(layout, step, style)), within, picture.stagger?.bind(picture, layout));

  const whole = project(layout.step, pane);
  const followable =
    picture.moves && whole.unit >= MIN_MOVING_UNIT * pixelRatio && whole.visibleSiteCount(layout) <= MAX_MOVING_SITES;
  const runState = picture.moves ? asShown(given, followable) : { ...given, motion: undefined };
  const { motion } = runState;
  const projection = project(layout.step + (motion?.growth ?? 0), visibleRect);
  // Dense screens ask for one pixel more, or a pane would hold twice the marks.
  const minUnit = MIN_DETAILED_UNIT + clamp(pixelRatio - 1);
  const isAffordable = projection.unit >= minUnit && projection.visibleSiteCount(layout) <= MAX_DETAILED_SITES;
  const spacing = projection.unit * (picture.spreadsRows ? rowSpreadOf(layout.model) : 1);
  const isSpreadOut = spacing > projection.unit && spacing >= MIN_DETAILED_UNIT && layout.levels <= FEW_LEVELS;
  const isTooExpensive = quality.isDraft && !motion && whole.visibleSiteCount(layout) > MAX_DRAFTED_SITES;
  return {
    ...runState,
    ...quality,
    spacing,
    state: runState.sample.field,
    layout: motion?.layout ?? layout,
    motion,
    outline: picture.isRegion || layout.isEmptyOutside ? layout.outline : undefined,
    style,
    projection,
    pane,
    pixelRatio,
    isZoomed: shown.width * shown.height < 0.99 * bounds.width * bounds.height,
    followable,
    detailed: quality.allDetail || isSpreadOut || ((followable || isAffordable) && !isTooExpensive),
  };
}
