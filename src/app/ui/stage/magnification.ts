import type { Rect } from '../../../picture/scene/affine.ts';

/** On a stage of this size, in CSS pixels, a presentation draws its labels and strokes this many times as large. */
const PROJECTOR = { width: 1260, height: 590, magnification: 1.7 };

/** The size of labels and strokes against their normal size. A presentation keeps their share of the stage. */
export function magnificationOf({ width, height }: Pick<Rect, 'width' | 'height'>, isPresenting: boolean): number {
  const share = Math.min(width / PROJECTOR.width, height / PROJECTOR.height);
  return isPresenting ? Math.max(1, PROJECTOR.magnification * share) : 1;
}
