/** Makes a view out of a picture of the lattice: flat, with a camera that pans and zooms. */

import { modelOf, type Settings } from '../../../config/settings/schema.ts';
import { Layout } from '../../../math/engine/layout.ts';
import { tileCount } from '../../../math/engine/tileCounts.ts';
import type { Legend } from '../../scene/legend.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Style } from '../../scene/style.ts';
import type { Need, View, ViewDescription, Viewport } from '../view.ts';
import { latticeCameraControls } from './cameraControls.ts';
import { drawLocator } from './locator.ts';
import { drawMarkedPlaces } from './markedPlaces.ts';
import type { LatticePicture } from './picture.ts';
import { boundsAt, buildScene, fittedCamera, insetsOf, regionBounds } from './scene.ts';

export interface LatticeViewDescription extends ViewDescription {
  readonly needs?: readonly Need[];
  /** There is no scene before the first picture. */
  legend(settings: Settings, style: Style, scene?: Scene): Legend;
}

/** What a whole region costs in a vector format. Waiting levels have no tiles, but their particles are drawn. */
export const regionCost = (layout: Layout): number =>
  tileCount(layout) + (layout.lastBoundary ** 2 - layout.columns ** 2) / 4;

/** A domino covers two sites; where there are black tiles, there is about one tile to a site. */
const estimatedTiles = ({ layout, projection }: Scene): number =>
  projection.visibleSiteCount(layout) * (layout.model.levelsPerBlock > 1 ? 1 : 0.5);

export const vectorCostOf = (scene: Scene, { camera }: Viewport): number =>
  Math.min(regionCost(scene.layout), camera ? estimatedTiles(scene) : Infinity);

export function latticeView(
  description: LatticeViewDescription,
  picture: LatticePicture,
): View & LatticeViewDescription {
  const needsProbabilities = description.needs?.includes('probabilities');
  return {
    ...description,
    showsPhases: picture.moves,
    prepare(viewport, runState, style) {
      const scene = buildScene(picture, viewport, runState, style);
      return {
        name: description.name,
        visibleRect: scene.projection.visibleRect,
        projection: scene.projection,
        isFollowable: scene.followable,
        isMoving: Boolean(scene.motion),
        backdrop() {
          const backdrop = picture.backdrop(scene);
          return backdrop && { backdrop, scene };
        },
        draw(pen) {
          picture.draw(pen, scene);
          // A pane that lacks its exact values holds a sentence instead.
          if (runState.probabilities || !needsProbabilities) drawMarkedPlaces(pen, scene);
        },
        drawOver: scene.isZoomed && style.hasLocator ? (pen) => drawLocator(pen, picture, scene) : undefined,
        pick: (x, y) =>
          scene.motion?.pickMark?.(scene, x, y) ?? picture.pick(scene, ...scene.projection.latticeAt(x, y)),
        pointables: () => scene.motion?.pointables?.(scene, Boolean(picture.isRegion)) ?? [],
        legend: (settings) => description.legend(settings, style, scene),
        vectorCost: () => vectorCostOf(scene, viewport),
      };
    },
    fittedSize(viewport, runState, style) {
      const { pane, pixelRatio } = viewport;
      const { width, height } = regionBounds(picture, runState, style);
      const { span } = fittedCamera(picture, viewport, runState, style);
      return {
        aspect: width / height,
        height: (height * Math.min(pane.width, pane.height)) / span,
        insets: insetsOf(picture, runState.sample.field.layout, style, pixelRatio),
      };
    },
    finalShape(settings, style) {
      const model = modelOf(settings);
      const { width, height } = boundsAt(picture, model, model.steps, style);
      return { aspect: width / height, insets: insetsOf(picture, new Layout(model, model.steps), style, 1) };
    },
    cameraControls: latticeCameraControls(picture),
  };
}
