import { expect, test } from 'vitest';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { modelOf } from '../../../../src/config/settings/schema.ts';
import { styleOf } from '../../../../src/picture/scene/style.ts';
import { buildScene } from '../../../../src/picture/views/lattice/scene.ts';
import { drawAsLozenges } from '../../../../src/picture/views/particles/lozenges.ts';
import { particlesPicture } from '../../../../src/picture/views/particles/picture.ts';
import { sampleOf } from '../../../support/models.ts';

test.each([
  [2, 2, 2],
  [3, 4, 2],
])('in the hexagon %i:%i:%i, one particle is a lozenge for each cube’s top', (left, gap, right) => {
  const { settings } = readQuery(`model=polygon&row=${left}:${gap}:${right}&size=1&seed=s&overlays=lozenges`);
  const runState = { sample: { field: sampleOf(modelOf(settings), 's') }, fitProgress: 0 };
  const viewport = { pane: { x: 0, y: 0, width: 800, height: 800 }, pixelRatio: 1 };
  const drawn = { quad: 0, disc: 0 };
  const pen = { quad: () => drawn.quad++, disc: () => drawn.disc++ };
  drawAsLozenges(pen, buildScene(particlesPicture, viewport, runState, styleOf(settings, 'light')), 10);
  const triangle = (side) => (side * (side + 1)) / 2;
  expect(drawn).toEqual({ quad: left * right, disc: triangle(left) + triangle(right) });
});
