import { polygonRowOf } from '../../math/engine/model.ts';
import { type Affine, compose, invert } from '../../picture/scene/affine.ts';
import type { Scene } from '../../picture/scene/scene.ts';
import type { UniformValues } from './shaderCache.ts';

/** As many as a row of 15 runs has. */
const NOTCH_SLOTS = 8;
/** In pixels. */
const FAR = 1e9;

/**
 * A polygon's notches for `outsideNotches` in prelude.glsl. A notch lies below a line of constant height, and above a
 * line of constant height plus boundary. Both are measured in pixels, as linear functions of the shader's coordinates.
 */
export function notchUniforms({ layout, projection, hasNotches }: Scene, place: Affine): UniformValues {
  const { runs = [], particles = 0 } = (hasNotches && polygonRowOf(layout.model)) || {};
  const [upper, lower] = [0, 1].map((perBoundary) => {
    const measure: Affine = [perBoundary, 0, 1, 0, 0, 0];
    const [perPixelX, , perPixelY] = compose(measure, projection.inverse);
    const [x, , y, , atZero] = compose(measure, invert(place));
    const perPixel = Math.hypot(perPixelX, perPixelY);
    return { axis: [x / perPixel, y / perPixel], pixelsAt: (value: number) => (value - atZero) / perPixel };
  });
  const [tops, bottoms] = [-FAR, FAR].map((unused) => new Array<number>(NOTCH_SLOTS).fill(unused));
  for (const [index, [start, end]] of runs.entries()) {
    // The first and last notch reach past the region's sides, or a faint line would be left along those sides.
    tops[index] = index === runs.length - 1 ? FAR : upper.pixelsAt(end - 0.5);
    bottoms[index] = index === 0 ? -FAR : lower.pixelsAt(start - 0.5 + particles);
  }
  return { uNotchAxes: [...upper.axis, ...lower.axis], uNotches: [...tops, ...bottoms] };
}
