/** Slow motion is continuous at both ends of a step, in every dynamics. Compares pen calls, without a browser. */
import { describe, expect, test } from 'vitest';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { modelOf, phaseCountAt } from '../../../../src/config/settings/schema.ts';
import { tileCorners } from '../../../../src/math/engine/cells.ts';
import { tilesOf } from '../../../../src/math/engine/tiles.ts';
import { fillOf, styleOf } from '../../../../src/picture/scene/style.ts';
import { VIEWS } from '../../../../src/picture/views/registry.ts';
import { range } from '../../../reference/types.ts';
import { sampleOf } from '../../../support/models.ts';
import { motionOf, SMALL_RUNS } from '../../../support/steps.ts';

const pane = { x: 0, y: 0, width: 900, height: 900 };
const markOf = (pixels, colour) => [...pixels, ...colour].map((value) => Math.round(100 * value) + 0).join();
/** The cross product of a quadrilateral's diagonals is twice its area. */
const hasArea = ([x0, y0, x1, y1, x2, y2, x3, y3]) => Math.abs((x2 - x0) * (y3 - y1) - (y2 - y0) * (x3 - x1)) > 0.01;

/** The filled marks that can be seen, with the tiles of a backdrop among them. */
function marksIn(view, runState, style) {
  const prepared = view.prepare({ view, pane, pixelRatio: 1 }, runState, style);
  const marks = new Set();
  const add = (pixels, colour) => colour[3] > 0.5 && marks.add(markOf(pixels, colour));
  const { field } = runState.sample;
  if (prepared.backdrop())
    for (const tile of tilesOf(field))
      add(prepared.projection.points(tileCorners(field.layout, tile)), fillOf(style, field.layout, tile));
  const quad = (corners, colour) => hasArea(corners) && add(corners, colour);
  prepared.draw({ quad, disc: (x, y, radius, colour) => add([x, y, radius], colour), path() {}, text() {} });
  return [...marks].sort();
}

describe.each([...SMALL_RUNS, 'model=polygon&size=2', 'model=polygon&row=2:2:1:1:2&size=1'])('%s', (query) => {
  const { settings } = readQuery(query, 'smooth');
  const model = modelOf(settings);
  const style = { ...styleOf(settings, 'light'), hasAxes: false };
  const states = range(0, model.steps).map((step) => sampleOf(model, 'smooth', step));
  const atRest = (step) => ({ sample: { field: states[step] }, fitProgress: 0 });
  function inMotion(step, phase) {
    const motion = motionOf({ before: states[step], after: states[step + 1] }, phase);
    return { ...atRest(step), motion, fitProgress: motion.fitProgress };
  }

  test.each(['tiling', 'particles', 'lines'])('the %s view ends each step on the next picture', (name) => {
    for (const step of range(0, model.steps - 1)) {
      const expected = marksIn(VIEWS[name], atRest(step + 1), style);
      expect(expected.length).toBeGreaterThan(0);
      expect(marksIn(VIEWS[name], inMotion(step, phaseCountAt(settings, step)), style), `step ${step}`).toEqual(
        expected,
      );
    }
  });

  test.each(['tiling', 'particles', 'lines'])('the %s view begins each step on the present picture', (name) => {
    for (const step of range(1, model.steps - 1))
      expect(marksIn(VIEWS[name], inMotion(step, 0), style), `step ${step}`).toEqual(
        marksIn(VIEWS[name], atRest(step), style),
      );
  });
});
