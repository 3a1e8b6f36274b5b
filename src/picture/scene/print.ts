import type { Scene } from './scene.ts';

/** In CSS pixels, of which a printed figure has about four to the millimetre. */
const FINEST_PRINTED = 1;

/** Whether marks that lie this many pixels apart would run together on paper. */
export const isTooFineToPrint = ({ isPrinted, pixelRatio }: Scene, pixels: number): boolean =>
  isPrinted && pixels < FINEST_PRINTED * pixelRatio;
