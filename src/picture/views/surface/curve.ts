/** The arctic curve, as a ribbon that lies on the surface and is hidden where the surface is. */

import { lerp } from '../../../common/scalars.ts';
import type { Layout } from '../../../math/engine/layout.ts';
import type { CurvePoint } from '../../../math/engine/theory.ts';
import { boundariesIn, type Patch } from '../../../math/engine/tiles.ts';
import { type Colour, WHITE } from '../../scene/colour.ts';
import { curveWidths } from '../../scene/overlays.ts';
import type { Scene } from '../../scene/scene.ts';
import { MeshBuilder, UNLIT } from './meshBuilder.ts';
import type { Eye, Mesh, Point3 } from './solid.ts';
import type { LatticePoint, Terrain } from './terrain.ts';
import { along, between, normalTo } from './vectors.ts';

const MAX_SEGMENTS_PER_CHORD = 64;
/** In units of the tiling's plane. */
const SMOOTHING_RADIUS = 3;

/** The parts of the arctic curve that lie within a patch and above a floor, with points about `gap` sites apart. */
export function curveOn(
  terrain: Terrain,
  layout: Layout,
  arcs: readonly CurvePoint[][],
  patch: Patch,
  gap: number,
  floor: number,
): Point3[][] {
  const runs: Point3[][] = [];
  const isInside = ([boundary, height]: LatticePoint): boolean => {
    const [low, high] = patch.heightsAt(boundary);
    const isDrawnYet = boundary >= boundariesIn(layout, patch)[0];
    return isDrawnYet && boundary <= patch.lastColumn && height >= low && height <= high;
  };
  const apart = (one: LatticePoint, other: LatticePoint): number => Math.hypot(one[0] - other[0], one[1] - other[1]);
  for (const curve of arcs) {
    let last: LatticePoint | undefined;
    for (const [index, end] of curve.entries()) {
      const start = curve[Math.max(0, index - 1)];
      const segments = Math.min(MAX_SEGMENTS_PER_CHORD, Math.max(1, Math.floor(apart(start, end) / gap)));
      for (let segment = 1; segment <= segments; segment++) {
        const place: LatticePoint = [
          lerp(start[0], end[0], segment / segments),
          lerp(start[1], end[1], segment / segments) - 0.5,
        ];
        if (!isInside(place)) last = undefined;
        else if (!last || apart(last, place) >= gap || index === curve.length - 1) {
          const point = terrain.pointAt(...place);
          if (point[2] < floor) {
            last = undefined;
            continue;
          }
          if (!last) runs.push([]);
          runs[runs.length - 1].push(point);
          last = place;
        }
      }
    }
  }
  return runs;
}

/**
 * Smooths heights with a biweight kernel. They alternate between vertices even on a flat facet, so a curve would
 * wobble.
 */
export const smoothed = (run: readonly Point3[]): Point3[] =>
  run.map(([x, y]) => {
    let [sum, weights] = [0, 0];
    for (const other of run) {
      const weight = Math.max(0, 1 - ((other[0] - x) ** 2 + (other[1] - y) ** 2) / SMOOTHING_RADIUS ** 2) ** 2;
      sum += weight * other[2];
      weights += weight;
    }
    return [x, y, sum / weights];
  });

/** `lift` brings the ribbon towards the eye, out of the terraces or the noise that the curve runs through. */
export function curveMesh(
  runs: readonly (readonly Point3[])[],
  eye: Eye,
  { style, pixelRatio, layout }: Scene,
  lift: number,
): Mesh {
  const builder = new MeshBuilder();
  const sight: Point3 = [eye.towards[0], eye.towards[1], eye.towards[2] / eye.verticalScale];
  const ribbon = (colour: Colour, pixels: number, raised: number): void => {
    const half = (pixels * pixelRatio) / eye.scale / 2;
    for (const run of runs) {
      for (const [index, point] of run.entries()) {
        const way = between(run[Math.max(0, index - 1)], run[Math.min(run.length - 1, index + 1)]);
        const [side, middle] = [normalTo(way, sight), along(point, sight, raised)];
        const [one, other] = [half, -half].map((offset) => builder.vertex(along(middle, side, offset), UNLIT, colour));
        if (index > 0) builder.quad(one - 2, one, other, other - 2);
      }
    }
  };
  const { width, rimWidth } = curveWidths(layout.time);
  ribbon(WHITE, rimWidth, lift);
  ribbon(style.outline, width, 1.3 * lift);
  return builder.mesh();
}
