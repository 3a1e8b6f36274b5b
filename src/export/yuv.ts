/** Pixels as video encoders take them. Browsers convert a canvas each in their own way, and do not all say which. */

/** BT.709 in the limited range, which players assume of HD video. The values keep the canvas's sRGB curve. */
export const VIDEO_COLOUR_SPACE = {
  primaries: 'bt709',
  transfer: 'iec61966-2-1',
  matrix: 'bt709',
  fullRange: false,
} as const;

const [RED, GREEN, BLUE] = [0.2126, 0.7152, 0.0722];
const LUMA_SCALE = 219 / 255;
const BLUE_SCALE = 224 / 255 / (2 * (1 - BLUE));
const RED_SCALE = 224 / 255 / (2 * (1 - RED));

/** From opaque RGBA to the planes Y, U and V, the last two with one value for every 2 × 2 pixels. Both sides must be even. */
export function toI420(rgba: Uint8ClampedArray, width: number, height: number): Uint8ClampedArray {
  const area = width * height;
  const planes = new Uint8ClampedArray(1.5 * area);
  let chromaAt = area;
  for (let top = 0; top < height; top += 2) {
    for (let left = 0; left < width; left += 2, chromaAt++) {
      let blueExcess = 0;
      let redExcess = 0;
      for (let corner = 0; corner < 4; corner++) {
        const pixel = (top + (corner >> 1)) * width + left + (corner & 1);
        const luma = RED * rgba[4 * pixel] + GREEN * rgba[4 * pixel + 1] + BLUE * rgba[4 * pixel + 2];
        planes[pixel] = 16 + LUMA_SCALE * luma;
        redExcess += rgba[4 * pixel] - luma;
        blueExcess += rgba[4 * pixel + 2] - luma;
      }
      planes[chromaAt] = 128 + (BLUE_SCALE * blueExcess) / 4;
      planes[chromaAt + area / 4] = 128 + (RED_SCALE * redExcess) / 4;
    }
  }
  return planes;
}
