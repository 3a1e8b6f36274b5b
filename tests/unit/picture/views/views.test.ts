import { expect, test, vi } from 'vitest';
import { SHORTCUTS } from '../../../../src/app/ui/keys.ts';
import { DEFAULTS } from '../../../../src/config/settings/schema.ts';
import { VIEW_NAMES } from '../../../../src/config/views/registry.ts';
import { wholeFigure } from '../../../../src/formats/figure/figure.ts';
import { MergingPen } from '../../../../src/formats/vector/drawing.ts';
import { toSvg } from '../../../../src/formats/vector/svg.ts';
import { traceFigure } from '../../../../src/formats/vector/trace.ts';
import { textWidth } from '../../../../src/picture/scene/glyphs.ts';
import { styleOf } from '../../../../src/picture/scene/style.ts';
import { ALL_VIEWS, VIEWS } from '../../../../src/picture/views/registry.ts';
import { aztec, sampleOf } from '../../../support/models.ts';
import { styledRunOf } from '../../../support/styledRuns.ts';

// The shortcuts import the plug-ins, and the surface's painter needs a browser.
vi.mock('../../../../src/app/views/surface/solidPainter.ts', () => ({ SolidPainter: class {} }));

test('each view is listed under its own name, and no key does two things', () => {
  expect(ALL_VIEWS.map(({ name }) => name)).toEqual([...VIEW_NAMES]);
  const keys = SHORTCUTS.flatMap((shortcut) => shortcut.keys);
  expect(keys).toEqual(expect.arrayContaining(ALL_VIEWS.map(({ key }) => key)));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test('a view with neither a lattice nor a camera is framed and exported beside the tiling', () => {
  const chart = {
    fittedSize: () => ({ aspect: 2, height: 0, insets: { top: 0, left: 0, bottom: 0 } }),
    prepare: ({ pane }) => ({
      visibleRect: pane,
      backdrop: () => undefined,
      draw: (pen) => pen.path([pane.x, pane.height, pane.x + pane.width, 0], { colour: [1, 2, 3, 1], width: 1 }),
    }),
  };
  const runState = { sample: { field: sampleOf(aztec(3), 's') }, fitProgress: 0 };
  const style = styleOf(DEFAULTS, 'light');
  const pane = { x: 0, y: 0, width: 100, height: 100 };
  const figure = wholeFigure(
    [VIEWS.tiling, chart].map((view) => ({ view, pane, pixelRatio: 1 })),
    runState,
    style,
  );
  const svg = toSvg(traceFigure({ figure, runState, style, background: style.paper }, { title: '', link: '' }));
  expect([figure.width, figure.height]).toEqual([3 * 560, 560]);
  expect(svg).toContain('stroke="#010203" stroke-width="1" d="M560 560l1120-560"');
  expect(svg).toContain('fill="#d9382f"');
});

function drawnIn(view, query, width, height) {
  const [{ runState, style }, pen] = [styledRunOf(query), new MergingPen()];
  VIEWS[view]
    .prepare({ view: VIEWS[view], pane: { x: 0, y: 0, width, height }, pixelRatio: 1 }, runState, style)
    .draw(pen);
  return pen;
}

test('lines in a narrow pane still name a level', () => {
  for (let width = 90; width <= 200; width += 10) {
    const { labels } = drawnIn('lines', 'model=polygon&row=2:1:1:2:1&size=100', width, 190);
    const [number, title] = labels.slice(-2);
    expect([Number(number.text) > 0, title.text], `${width} px`).toEqual([true, 'level']);
    expect(title.baseline - number.baseline).toBeLessThan(15);
  }
});

test.each(['particles', 'lines'])(
  'the %s give plain levels, and the paper’s letters only where a step is followed',
  (view) => {
    const textsOf = (query) => drawnIn(view, query, 700, 700).labels.map(({ text }) => text);
    // The Tower of size 70 has 140 levels, and its last row is the paper’s x⁷⁰.
    for (const [query, lastLevel] of [
      ['size=200', '200'],
      ['model=tower&size=70', '140'],
    ]) {
      expect(textsOf(query)).toEqual(expect.arrayContaining(['level', lastLevel]));
      expect(textsOf(query)).not.toContain('x');
    }
    expect(textsOf('size=4')).toEqual(expect.arrayContaining(['x', 'y']));
    expect(textsOf('size=4')).not.toContain('level');
  },
);

test.each([
  ['unfold', 'unfold=1'],
  ['tiling', 'overlays=lines'],
])('in the %s view, a line that crosses no tile leaves no dot', (view, display) => {
  const { shapes } = drawnIn(view, `model=growth&size=4&time=4&seed=qa1&${display}`, 400, 400);
  const paths = shapes.filter(({ stroke }) => stroke).flatMap((shape) => shape.paths);
  expect(paths.length).toBeGreaterThan(2);
  expect(paths.filter((path) => path.every((value, at) => value === path[at % 2]))).toEqual([]);
});

test.each(ALL_VIEWS.filter((view) => view.hasVectorForm && view.cameraControls).map(({ name }) => name))(
  'the %s view lists the export options that change it',
  (name) => {
    const changes = { hasAxes: false, hasLocator: false, outlines: 'off' };
    const drawings = (change) =>
      ['unfold=0', 'unfold=3']
        .map((stop) => {
          const { runState, style } = styledRunOf(`size=12&views=${name}&${stop}`);
          const pane = { x: 0, y: 0, width: 400, height: 400 };
          const viewport = { view: VIEWS[name], pane, pixelRatio: 1, camera: { x: 2, y: 2, span: 8 } };
          const figure = { ...pane, viewports: [viewport] };
          const picture = { figure, runState, style: { ...style, ...change }, background: style.paper };
          return toSvg(traceFigure(picture, { title: '', link: '' }));
        })
        .join();
    const effective = Object.keys(changes).filter((option) => drawings({ [option]: changes[option] }) !== drawings({}));
    expect(VIEWS[name].styleOptions(DEFAULTS)).toEqual(effective);
  },
);

test('zoomed particles have both titles, and their numbers inside the pane', () => {
  const { runState, style } = styledRunOf('size=100');
  for (let span = 25; span < 60; span += 3.7) {
    const [pen, pane] = [new MergingPen(), { x: 0, y: 0, width: 480, height: 460 }];
    VIEWS.particles.prepare({ pane, pixelRatio: 1, camera: { x: 0, y: 50, span } }, runState, style).draw(pen);
    expect(pen.labels.map(({ text }) => text)).toEqual(expect.arrayContaining(['level', 'position']));
    expect(pen.labels.filter(({ baseline, size }) => baseline - 0.7 * size < 0 || baseline > 460)).toEqual([]);
  }
});

test('the arctic curve is thinner in a small pane, and no thicker in a huge one', () => {
  const [small, usual, huge] = [120, 400, 1600].map(
    (side) => drawnIn('tiling', 'size=12&overlays=curve', side, side).shapes.at(-1).stroke.width,
  );
  expect([small < 0.6 * usual, huge]).toEqual([true, usual]);
});

test('the names of the levels keep clear of the curve that leans over them', () => {
  const { labels, shapes } = drawnIn('particles', 'model=polygon&row=7:5:5:3:5&size=20&overlays=curve', 220, 200);
  const { red } = styleOf(DEFAULTS, 'light').tiles;
  const curve = shapes
    .filter(({ stroke }) => String(stroke?.colour) === String(red))
    .flatMap(({ paths }) => paths.flat());
  // The levels are drawn first, up to their title.
  const indices = labels.slice(0, labels.findIndex(({ text }) => text === 'level') + 1);
  expect(Math.min(indices.length, curve.length)).toBeGreaterThan(2);
  const gaps = indices.flatMap(({ x, baseline, size, text }) => {
    const corner = [x + textWidth(text, size) / 2, baseline - 0.7 * size];
    return curve.flatMap((value, at) => (at % 2 === 0 ? Math.hypot(value - corner[0], curve[at + 1] - corner[1]) : []));
  });
  expect(Math.min(...gaps)).toBeGreaterThan(3);
});
