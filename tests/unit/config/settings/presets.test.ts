import { expect, test } from 'vitest';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { FROM_THE_PAPER } from '../../../../src/config/settings/paperFigures.ts';
import { GALLERY } from '../../../../src/config/settings/presets.ts';
import { modelOf } from '../../../../src/config/settings/schema.ts';
import { Shuffle } from '../../../../src/math/dynamics/shuffle/shuffle.ts';
import { countsOf } from '../../../../src/math/dynamics/shuffle/stepCounts.ts';
import { Layout } from '../../../../src/math/engine/layout.ts';
import { phaseCurves } from '../../../../src/math/theory/arcticCurve.ts';
import { styleOf } from '../../../../src/picture/scene/style.ts';
import { buildScene } from '../../../../src/picture/views/lattice/scene.ts';
import { particlesPicture } from '../../../../src/picture/views/particles/picture.ts';
import { squareWeights } from '../../../reference/weighted.ts';
import { sampleOf } from '../../../support/models.ts';

const PRESETS = [...GALLERY.flatMap(({ presets }) => presets), ...FROM_THE_PAPER];

test.each(PRESETS)('$name is a valid link, whose close-ups and thumbnail are of its own views', (preset) => {
  const { problems, warnings, settings, arrangement } = readQuery(preset.query);
  expect([...problems, ...warnings]).toEqual([]);
  expect(settings.views).toEqual(
    expect.arrayContaining([...Object.keys(arrangement.cameras), ...(preset.thumbnail?.views?.split(',') ?? [])]),
  );
});

test('the preset of one shuffle opens paused, before a step with every kind of move', () => {
  const { query, caption } = PRESETS.find(({ name }) => name.startsWith('One shuffle'));
  const { settings, playhead } = readQuery(query);
  const model = modelOf(settings);
  const [before, after] = [playhead.step, playhead.step + 1].map((step) => sampleOf(model, settings.seed, step));
  const { collisions, substeps } = countsOf(new Shuffle(before, after));
  for (const move of ['heads', 'tails', 'pushed', 'blocked'])
    expect(
      substeps.some((counts) => counts[move] > 0),
      move,
    ).toBe(true);
  expect(collisions).toBeGreaterThan(0);
  expect(caption).toContain('Press →');
});

test('the paper’s pictures are in its order', () => {
  const numbers = FROM_THE_PAPER.map(({ name }) => Number(/^Figure (\d+)/.exec(name)[1]));
  expect(numbers).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 13, 15, 16, 17, 18, 19, 20]);
});

test.each([
  ['Figure 20: The heart', 1],
  ['Two fjords', 2],
])('the close-up of %s shows each cusp at least 80 pixels deep', (name, cusps) => {
  const { query } = PRESETS.find((preset) => preset.name === name);
  const { settings, playhead, arrangement } = readQuery(query);
  const field = sampleOf(modelOf(settings), settings.seed, playhead.step);
  const viewport = { pane: { x: 0, y: 0, width: 480, height: 420 }, ratio: 1, camera: arrangement.cameras.particles };
  const { projection } = buildScene(
    particlesPicture,
    viewport,
    { sample: { field }, fitProgress: 0 },
    styleOf(settings, 'light'),
  );
  const curve = phaseCurves(new Layout(modelOf(settings), playhead.step))[0];
  // A cusp's tip is where the curve turns back, between two visits to the first level.
  const arcs = [[]];
  for (const point of curve) {
    if (point[0] < 1) arcs.push([]);
    else arcs.at(-1).push(point);
  }
  const tips = arcs
    .slice(1, -1)
    .filter((arc) => arc.length > 0 && arc.every(([at]) => at < field.layout.columns / 2))
    .map((arc) => arc.reduce((highest, point) => (point[0] > highest[0] ? point : highest)));
  expect(tips).toHaveLength(cusps);
  for (const tip of tips) {
    const [x, y] = projection.point(...tip);
    const [, foot] = projection.point(0, 0);
    expect([x > 40, x < 440, y > 40, foot < 420, foot - y > 80]).toEqual([true, true, true, true, true]);
  }
});

test('the chessboard’s walls are those of the centred square of side 8', () => {
  const { query } = PRESETS.find(({ name }) => name === 'Chessboard');
  expect(readQuery(query).settings).toMatchObject({ size: 7, pattern: 'table', weights: squareWeights(8) });
});
