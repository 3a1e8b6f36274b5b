import { expect, test } from 'vitest';
import { cameraFor, camerasAfter, ownCameras } from '../../../../src/picture/views/cameras.ts';
import { ALL_VIEWS, VIEWS } from '../../../../src/picture/views/registry.ts';
import { preparePane } from '../../../../src/picture/views/view.ts';
import { styledRunOf } from '../../../support/styledRuns.ts';

const pane = { x: 0, y: 0, width: 400, height: 300 };
const zoomAt = (x, y) => ({ from: [x, y], to: [200, 150], zoom: 4 });

test.each(['size=40&turn=45', 'model=tower&size=30', 'model=growth&size=30&time=40'])(
  'in %s, linked views are centred on the same lattice point',
  (query) => {
    const live = styledRunOf(query);
    const middleOf = (view, camera) => {
      const { scene } = preparePane({ view, pane, pixelRatio: 1, camera }, live.runState, live.style).backdrop();
      const { projection } = scene;
      return [...projection.latticeAt(200, 150), projection.unit * projection.columnWidth];
    };
    const linked = { isLinked: true, cameras: { tiling: { x: 0, y: 0, span: 9 } } };
    const cameras = camerasAfter(zoomAt(215, 130), { view: VIEWS.lines, pane, pixelRatio: 1 }, linked, live);
    expect(Object.keys(cameras)).toEqual(['lines']);
    // The lines' plane is simple: 0.8 across for a boundary, and 1 up for a height.
    const { x, y, span } = cameras.lines;
    for (const view of [VIEWS.tiling, VIEWS.height]) {
      const [boundary, height, siteArea] = middleOf(view, cameraFor(view, { isLinked: true, cameras }, live));
      expect([boundary, height, siteArea]).toEqual(
        [x / 0.8, y, 0.8 * (300 / span) ** 2].map((value) => expect.closeTo(value, 6)),
      );
    }
    expect(cameraFor(VIEWS.tiling, { isLinked: false, cameras }, live)).toBeUndefined();
    const own = ownCameras(ALL_VIEWS, { isLinked: true, cameras }, live);
    const flatViews = ALL_VIEWS.filter((view) => view.cameraControls).map(({ name }) => name);
    expect(flatViews.length).toBeGreaterThanOrEqual(6);
    expect(Object.keys(own).filter((name) => own[name])).toEqual(flatViews);
  },
);

test('a pinned diamond of twice the size shows the same part, whichever of the two is moved', () => {
  const [live, pinned] = [styledRunOf('size=20'), styledRunOf('size=40')];
  const arrangement = { isLinked: false, cameras: { tiling: { x: 5, y: -3, span: 10 } } };
  const camera = cameraFor(VIEWS.tiling, arrangement, live, pinned);
  expect(camera).toEqual({ x: 10, y: -6, span: 20 });
  const drag = { from: [230, 150], to: [200, 150], zoom: 1 };
  expect(camerasAfter(drag, { view: VIEWS.tiling, pane, pixelRatio: 1, camera, pinned }, arrangement, live)).toEqual({
    tiling: { x: 6, y: -3, span: 10 },
  });
});
