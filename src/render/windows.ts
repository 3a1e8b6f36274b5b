/** Chooses the part of a state, and the fineness, that a backdrop needs as a texture. Its size follows the pixels. */
import type { Layout } from '../model/layout.ts';
import { type Affine, compose, mapRect, overlap, type Rect } from '../scene/affine.ts';
import { levelShare, type Projection } from '../scene/projection.ts';
import { clamp } from '../scene/scalars.ts';
import type { Source, Surface } from '../scene/view.ts';
import { COARSEST_SCALE, type Pyramid } from '../summary/pyramid.ts';
import { boundariesPerTexel, cycleOf, planeCount, type Window, wholeWindow } from '../summary/shares.ts';
import { writeSites } from '../summary/sites.ts';

/** WebGL 2 promises textures of this size, so no window is larger on any machine. */
export const TEXTURE_LIMIT = 2048;
const MOST_SITES = 1_500_000;
const MOST_VERTICES = 400_000;
/** Windows snap to multiples of this, so that a small pan needs no new texture. */
const SNAP = 32;

export interface TexturePlan {
  /** Equal for two plans just when their texels are. */
  readonly identity: readonly unknown[];
  readonly window: Window;
  readonly planes: number;
  readonly filter: 'nearest' | 'linear';
  /** From (boundary, height) to the shader's places. */
  readonly place: Affine;
  readonly uniforms: Record<string, number | number[]>;
  /** Fills four bytes for each texel of each plane. */
  fill(planes: Uint8Array[]): void;
}

function snapped({ x, y, width, height }: Rect, rows = SNAP): Window {
  const [left, top] = [SNAP * Math.floor((x - 2) / SNAP), rows * Math.floor((y - 2) / rows)];
  return {
    x: left,
    y: top,
    width: SNAP * Math.ceil((x + width + 2 - left) / SNAP),
    height: rows * Math.ceil((y + height + 2 - top) / rows),
  };
}

const fits = ({ width, height }: Window, most: number): boolean =>
  width <= TEXTURE_LIMIT && height <= TEXTURE_LIMIT && width * height <= most;

/** From (boundary, height) to about (site number, boundary). */
const siteNumbers = (layout: Layout): Affine => [levelShare(layout), 1, 1, 0, 0, 0];

/** Where the region lies, counted from a boundary at the start of a block and from a height. */
function regionUniforms(layout: Layout, first: number, low: number): Record<string, number | number[]> {
  const blocks = cycleOf(layout) === 1 ? 0 : first / layout.period;
  return {
    uCycle: cycleOf(layout),
    uEnds: [-first, layout.columns - first],
    uSites: [blocks - first - low, layout.step - blocks - 1 - low],
  };
}

/** Nothing, if the tiles are too small to be told apart or too many. */
export function planSites({ field }: Source, projection: Projection): TexturePlan | undefined {
  const { layout } = field;
  const { columnWidth, unit } = projection;
  const cycle = cycleOf(layout);
  // Frozen stripes repeat with the blocks; only the diamond has none.
  if (columnWidth < (layout.model.levelsPerBlock === 1 ? 0.7 : Math.max(0.6, 2.6 / Math.max(2, cycle))))
    return undefined;
  const sight = mapRect(compose(siteNumbers(layout), projection.inverse), projection.sight);
  const inSight = overlap(sight, { x: -2, y: -2, width: layout.sites + 4, height: layout.columns + 4 });
  const window = snapped({ ...inSight, x: inSight.x - 2, width: inSight.width + 4 }, 8 * cycle);
  if (!fits(window, MOST_SITES)) return undefined;
  const low = window.x - Math.round(window.y * levelShare(layout));
  const sideToSide = (unit * columnWidth) / Math.hypot(unit / 2, columnWidth);
  return {
    identity: ['sites', field, ...Object.values(window)],
    window,
    planes: 1,
    filter: 'nearest',
    place: [1, 0, 0, 1, -window.y, -low],
    uniforms: {
      ...regionUniforms(layout, window.y, low),
      uCellPixels: [sideToSide, columnWidth],
      uSamples: columnWidth < 2 && cycle !== 2 ? 8 : 4,
    },
    fill: ([bytes]) => writeSites(field, window, bytes),
  };
}

export function planShares(pyramid: Pyramid, projection: Projection): TexturePlan {
  const { layout } = pyramid.field;
  // Texels about a pixel wide: with linear filtering every site then counts towards some pixel.
  for (let scale = clamp(Math.ceil(Math.log2(0.75 / projection.unit)), 0, COARSEST_SCALE); ; scale++) {
    const [sites, boundaries] = [2 ** scale, boundariesPerTexel(layout, scale)];
    const toTexels = compose([1 / sites, 0, 0, 1 / boundaries, 0.5 / sites, 0.5 / boundaries], siteNumbers(layout));
    const sight = mapRect(compose(toTexels, projection.inverse), projection.sight);
    const window = overlap(snapped(sight), wholeWindow(layout, scale));
    if (!fits(window, scale < 2 ? MOST_SITES : Infinity) && scale < COARSEST_SCALE) continue;
    return {
      identity: ['shares', pyramid.field, scale, ...Object.values(window)],
      window,
      planes: planeCount(layout),
      filter: 'linear',
      place: compose([1, 0, 0, 1, -window.x, -window.y], toTexels),
      uniforms: { uPlanes: planeCount(layout) },
      fill: (planes) => pyramid.read(scale, window, planes),
    };
  }
}

/** Zoomed out, about one vertex for each pixel, taken at the same place in each block. */
export function planSurface(surface: Surface, layout: Layout, projection: Projection): TexturePlan {
  const cycle = cycleOf(layout);
  const lowest = -layout.levelsLeft(layout.columns) - 2;
  const lattice = overlap(mapRect(projection.inverse, projection.sight), {
    x: -2,
    y: lowest,
    width: layout.columns + 4,
    height: layout.step + 2 - lowest,
  });
  for (let pixels = 1; ; pixels *= 1.3) {
    const heights = Math.max(1, Math.round(pixels / projection.unit));
    const boundaries =
      projection.columnWidth >= 2 * pixels
        ? 1
        : cycle * Math.max(1, Math.round(pixels / (cycle * projection.columnWidth)));
    const texels = mapRect([0, 1 / boundaries, 1 / heights, 0, 0, 0], lattice);
    const window = snapped(texels, 8 * cycle);
    if (!fits(window, MOST_VERTICES)) continue;
    const [first, low] = [window.y * boundaries, window.x * heights];
    return {
      identity: ['surface', heights, boundaries, ...Object.values(window), ...surface.identity],
      window,
      planes: 1,
      filter: 'nearest',
      place: [1, 0, 0, 1, -first, -low],
      uniforms: {
        ...regionUniforms(layout, first, low),
        uStride: [boundaries, heights],
        uRange: [...surface.range],
      },
      fill([bytes]) {
        const values = new Float32Array(bytes.buffer);
        for (let row = 0; row < window.height; row++) {
          values.set(surface.valuesAt(first + row * boundaries, low, window.width, heights), row * window.width);
        }
      },
    };
  }
}
