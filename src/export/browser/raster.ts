/** Draws a figure of any size in tiles, so that the graphics card's limits never matter. */
import type { Painter } from '../../render/painter.ts';
import { overlap } from '../../scene/affine.ts';
import type { Colour } from '../../scene/colour.ts';
import type { Look } from '../../scene/look.ts';
import { stageScene } from '../../scene/stage.ts';
import type { Moment } from '../../scene/view.ts';
import type { Figure } from '../figure.ts';
import { breathe, type Job } from './job.ts';

const TILE_WIDTH = 512;
const TILE_HEIGHT = 256;

export interface Picture {
  readonly figure: Figure;
  readonly moment: Moment;
  readonly look: Look;
  readonly background: Colour;
}

function unpremultiply(pixels: Uint8Array): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const opacity = pixels[at + 3];
    if (opacity === 0 || opacity === 255) continue;
    for (let channel = at; channel < at + 3; channel++)
      pixels[channel] = Math.min(255, (255 * pixels[channel]) / opacity + 0.5);
  }
}

/** Bands of whole rows of straight RGBA, top first. */
export async function* rasterBands(
  painter: Painter,
  { figure, moment, look, background }: Picture,
  job: Job,
): AsyncGenerator<Uint8Array> {
  const { width, height } = figure;
  const tile = { x: 0, y: 0, width: TILE_WIDTH, height: TILE_HEIGHT };
  for (let top = 0; top < height; top += TILE_HEIGHT) {
    const rows = Math.min(TILE_HEIGHT, height - top);
    const band = new Uint8Array(4 * width * rows);
    for (let left = 0; left < width; left += TILE_WIDTH) {
      const scenes = figure.shots.flatMap((shot) => {
        const pane = { ...shot.pane, x: shot.pane.x - left, y: shot.pane.y - top };
        const sight = overlap(pane, tile);
        return sight.width * sight.height > 0 ? [stageScene({ ...shot, pane, sight }, moment, look)] : [];
      });
      const pixels = painter.capture(scenes, TILE_WIDTH, TILE_HEIGHT, background);
      if (background[3] < 1) unpremultiply(pixels);
      const rowBytes = 4 * Math.min(TILE_WIDTH, width - left);
      for (let row = 0; row < rows; row++) {
        band.set(pixels.subarray(4 * TILE_WIDTH * row, 4 * TILE_WIDTH * row + rowBytes), 4 * (row * width + left));
      }
      await breathe(job, (top + (rows * left) / width) / height);
    }
    yield band;
  }
}
