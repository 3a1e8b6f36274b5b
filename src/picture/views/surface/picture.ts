/** The surface in a pane: the solid for its painter, the marks over the solid, pointing, and the legend. */

import { modelOf, type Settings } from '../../../config/settings/schema.ts';
import { dynamicsOf } from '../../../math/dynamics/registry.ts';
import { siteAt } from '../../../math/engine/cells.ts';
import { asShown } from '../../scene/asShown.ts';
import { fade, WHITE } from '../../scene/colour.ts';
import type { Legend } from '../../scene/legend.ts';
import type { Pen } from '../../scene/pen.ts';
import { targetInRegion, targetOfParticle } from '../../scene/picking.ts';
import type { RunState } from '../../scene/scene.ts';
import { drawRimmed } from '../../scene/strokes.ts';
import type { Style } from '../../scene/style.ts';
import type { Target } from '../../scene/target.ts';
import { tileOutline } from '../../scene/zoom.ts';
import { fluctuationField } from '../fluctuation/view.ts';
import { heightNote } from '../height/view.ts';
import { drawColourBar } from '../lattice/colourBar.ts';
import { curveAdvice, tileEntries } from '../lattice/legends.ts';
import { drawPlaceDots } from '../lattice/markedPlaces.ts';
import { drawRing } from '../lattice/region.ts';
import type { PreparedPane } from '../pane.ts';
import { blankPane, type Viewport } from '../view.ts';
import { curveMesh } from './curve.ts';
import { pixelOf, placeUnder } from './eye.ts';
import { GROUND, showsCubes, stoneOf } from './ground.ts';
import { buildSurfaceScene, type SurfaceScene } from './scene.ts';
import type { Solid } from './solid.ts';

/** In CSS pixels from one site to the next. */
const MIN_OUTLINED_UNIT = 6;
/** Slow motion rebuilds the cubes in every frame. */
const MAX_MOVING_LEVELS = 40;

const fateLegend = (style: Style): Legend => ({
  entries: (['free', 'pushed', 'blocked'] as const).map((fate) => ({
    symbol: 'tile',
    colours: [style[fate]],
    label: fate,
  })),
});

export function surfaceLegend(settings: Settings, style: Style, scene?: SurfaceScene, isZoomed = false): Legend {
  const advice = curveAdvice(settings, scene?.flat) ?? (isZoomed ? 'Drag to turn, with Shift to pan' : 'Drag to turn');
  if (style.relief === 'fluctuation') return { entries: [], note: 'Height less its mean, stretched', advice };
  const model = modelOf(settings);
  const cubesNote = model.region.box ? 'Cubes stacked in a box' : 'A cube for each jump';
  const subject = showsCubes(model, style) ? cubesNote : heightNote(settings, scene?.flat.state);
  const isFlattened = (scene?.eye.verticalScale ?? 1) < 1;
  const remarks = [isFlattened && 'drawn flatter', scene?.terrain.walls?.isCut && 'lower cubes left out'];
  const note = [subject, ...remarks].filter(Boolean).join(', ');
  return { entries: tileEntries(settings, style, scene?.cutout.draped && scene.flat), note, advice };
}

function solidOf({ eye, cutout, flat, coloured }: SurfaceScene): Solid {
  const { style, pixelRatio, isDraft, pane, projection } = flat;
  const backdrop = GROUND.backdrop(flat);
  const outline = tileOutline(flat);
  const levelLines = { colour: fade(style.outline, style.outlines === 'off' ? 0 : 0.3), width: 0.9 * pixelRatio };
  // A site, or a few cells of a grid.
  const lift = Math.max(2.5 * projection.unit, 0.02 * Math.min(pane.width, pane.height)) / eye.scale;
  return {
    eye,
    meshes: [...coloured, ...(cutout.curve.length > 0 ? [curveMesh(cutout.curve, eye, flat, lift)] : [])],
    draped: cutout.draped && backdrop && { mesh: cutout.draped, backdrop, scene: flat, levelLines },
    stone: stoneOf(style),
    outline: outline && { ...outline, colour: fade(outline.colour, 0.55) },
    isDraft,
  };
}

function drawMarks(pen: Pen, { terrain, eye, cutout, flat }: SurfaceScene, { pane, camera }: Viewport): void {
  const { style, pixelRatio, target, state, projection } = flat;
  const pixelAt = (boundary: number, height: number): [number, number] =>
    pixelOf(eye, terrain.pointAt(boundary, height));
  drawPlaceDots(pen, flat, pixelAt);
  const { tile, particle } = target ?? {};
  if (tile && cutout.isTerraced && projection.unit >= MIN_OUTLINED_UNIT * pixelRatio) {
    const corners = terrain.outlineOf(tile).map((corner) => pixelOf(eye, corner));
    drawRimmed(pen, [...corners, corners[0]].flat(), { colour: style.pointed, width: 2.5 * pixelRatio }, WHITE);
  } else if (tile) drawRing(pen, flat, pixelAt(tile.column + 0.5, tile.height), 0);
  else if (particle && particle.boundary <= state.layout.columns)
    drawRing(pen, flat, pixelAt(particle.boundary, state.lineHeights(particle.boundary, particle.line, 1)[0]), 0);
  const range = style.relief === 'fluctuation' && fluctuationField(flat)?.range;
  if (range && style.hasAxes) drawColourBar(pen, { ...flat, pane, isZoomed: Boolean(camera) }, style.signedRamp, range);
}

function targetAt({ eye, meshes, flat, terrain }: SurfaceScene, x: number, y: number): Target | undefined {
  const place = placeUnder(eye, meshes, x, y);
  if (!place) return undefined;
  // The tops of the last level's cubes are particles, but not tiles.
  return targetInRegion(flat, ...place) ?? (terrain.walls && targetOfParticle(flat, ...siteAt(...place)));
}

export function prepareSurface(viewport: Viewport, given: RunState, style: Style): PreparedPane {
  const { layout } = given.sample.field;
  const hasMovingCubes = showsCubes(layout.model, style) && dynamicsOf(layout.model).stepsAreTime;
  const isFollowable = hasMovingCubes && layout.columns <= MAX_MOVING_LEVELS;
  const runState = asShown(given, isFollowable);
  const scene = buildSurfaceScene(viewport, runState, style);
  const showsFates = runState.motion?.emphasis === 1;
  const blank = {
    ...blankPane(viewport),
    legend: (settings: Settings) =>
      showsFates ? fateLegend(style) : surfaceLegend(settings, style, scene, Boolean(viewport.camera)),
  };
  if (!scene) return blank;
  return {
    ...blank,
    isFollowable,
    isMoving: Boolean(runState.motion),
    customLayer: { view: 'surface', content: () => solidOf(scene) },
    draw: (pen) => drawMarks(pen, scene, viewport),
    pick: (x, y) => targetAt(scene, x, y),
  };
}
