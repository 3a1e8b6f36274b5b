import { expect, test, vi } from 'vitest';
import { toggleEnlarged, togglePin } from '../../../../src/app/state/arrangementActions.ts';
import { reportInfeasible } from '../../../../src/app/state/displayActions.ts';
import {
  showConfirmation,
  showNotice,
  showProgressNotice,
  showWarning,
} from '../../../../src/app/state/messageActions.ts';
import { followNotices } from '../../../../src/app/state/noticeTimer.ts';
import { addressQuery, pageQuery } from '../../../../src/app/state/pageQuery.ts';
import {
  changeSettings,
  chooseModel,
  enterSetting,
  openPreset,
  openSettings,
  toggleView,
} from '../../../../src/app/state/settingActions.ts';
import { releaseSlider, slideSettings } from '../../../../src/app/state/sliderActions.ts';
import { statusOf, useApp } from '../../../../src/app/state/store.ts';
import { cancelComputation, goTo, pause, phaseBy, stepBy, togglePlay } from '../../../../src/app/state/timeActions.ts';
import { readQuery } from '../../../../src/config/settings/link.ts';

const now = () => useApp.getState();

/** Does what the display does when a frame is drawn. */
function draw(more) {
  const { settings, playhead } = now();
  useApp.setState({
    displayed: {
      settings,
      playhead,
      complete: true,
      waiting: [],
      followable: ['tiling'],
      moving: playhead.phase > 0,
      ...more,
    },
  });
}

function start(query, displayed) {
  useApp.setState(useApp.getInitialState(), true);
  openSettings(readQuery(query, 's'));
  draw(displayed);
}

test.each([
  ['size=9&step=4&phase=2', { a: 2 }, { step: 4, phase: 2 }],
  ['size=9&step=4&phase=2', { model: 'tower' }, { step: 4, phase: 0 }],
  ['size=9&step=4', { size: 3 }, { step: 3, phase: 0 }],
  ['size=9&step=9', { size: 20 }, { step: 20, phase: 0 }],
  ['model=growth&size=3&time=9&step=9', { time: 12 }, { step: 12, phase: 0 }],
])('from %s, the change %j keeps the seed and leads to %j', (query, patch, playhead) => {
  start(query);
  changeSettings(patch);
  expect(now()).toMatchObject({ playhead, settings: { ...patch, seed: 's' } });
});

test.each([
  [{ a: 2 }, true],
  [{ palette: 'grey' }, true],
  [{ size: 8 }, true],
  [{ turn: 45 }, false],
  [{ model: 'growth', update: 'parallel' }, false],
])('after the change %j, the zoom is kept: %s', (patch, isKept) => {
  start('size=9&step=4');
  useApp.setState({ cameras: { tiling: { x: 0, y: 0, span: 4 } } });
  changeSettings(patch);
  expect('tiling' in now().cameras).toBe(isKept);
});

test('a new size keeps the zoom on the same part of the region', () => {
  start('size=100&step=100&zoom=tiling:30:-20:10');
  changeSettings({ size: 300 });
  const { x, y, span } = now().cameras.tiling;
  expect([x, y, span].map(Math.round)).toEqual([90, -60, 30]);
  for (const size of [40, 3, 1, 17, 100]) slideSettings({ size });
  expect(Object.values(now().cameras.tiling).map((value) => value.toFixed(1))).toEqual(['30.0', '-20.0', '10.0']);

  // A small size leaves a zoom that a link can hold, or none.
  changeSettings({ size: 5 });
  expect(readQuery(pageQuery(now())).arrangement.cameras.tiling.span).toBe(4);
  start('model=region&shape=ring&size=40&zoom=tiling:5:5:8');
  changeSettings({ hole: 0.5 });
  expect(now().cameras.tiling).toEqual({ x: 5, y: 5, span: 8 });
  changeSettings({ size: 80 });
  expect(Math.round(now().cameras.tiling.span)).toBe(16);

  // In mid-run the picture is the same at any size.
  start('size=100&step=50&zoom=tiling:30:-20:10');
  changeSettings({ size: 300 });
  expect(now().cameras.tiling).toEqual({ x: 30, y: -20, span: 10 });
});

test.each([
  ['size', 'size=100&step=40'],
  ['time', 'model=growth&size=3&time=100&step=40'],
])('a drag of %s that passes below the step brings the step back', (name, query) => {
  start(query);
  const stepsOf = (...values) =>
    values.map((value) => {
      slideSettings({ [name]: value });
      return now().playhead.step;
    });
  expect(stepsOf(60, 40, 5, 20, 41, 90)).toEqual([40, 40, 5, 20, 40, 40]);
  stepsOf(10);
  releaseSlider();
  expect(stepsOf(90)).toEqual([90]);
});

test('a pin keeps the view that is zoomed', () => {
  start('size=9&step=9&zoom=lines:4:0:5');
  togglePin();
  expect(now().settings.views).toEqual(['lines']);
});

test('a notice gives the line back during a run, and a confirmation does so at rest too', () => {
  vi.useFakeTimers();
  const noticeLater = () => {
    vi.advanceTimersByTime(10_000);
    return now().notice;
  };
  followNotices();
  start('size=9&step=4');
  showNotice('Clear some first.');
  expect(noticeLater()).toBe('Clear some first.');
  showConfirmation('Link copied.');
  expect([now().notice, noticeLater()]).toEqual(['Link copied.', undefined]);
  togglePlay();
  showProgressNotice('Reading big.csv…');
  expect(noticeLater()).toBe('Reading big.csv…');
  showNotice('One view has to stay on.');
  expect(noticeLater()).toBeUndefined();
  vi.useRealTimers();
});

test('a size past the new model’s limit is clamped, with a notice', () => {
  start('size=9000&step=1');
  chooseModel('tower');
  expect(now()).toMatchObject({ settings: { size: 5000 }, notice: expect.stringContaining('from 9,000 to 5,000') });
});

test.each([
  ['size=30', 30],
  ['size=30&time=7', 7],
])('from %s, the growth model runs for %i steps', (query, time) => {
  start(query);
  chooseModel('growth');
  expect(now().settings.time).toBe(time);
});

test('a Tower with the one alpha 1 keeps it through a visit to another model', () => {
  start('model=tower&size=9&alphas=1');
  chooseModel('aztec');
  chooseModel('tower');
  expect(now().settings.alphas).toEqual([1]);
});

test('the alpha that layers fill in does not reach the Tower, but alphas that were set do', () => {
  const alphasInTower = (query) => {
    start(query);
    chooseModel('tower');
    return now().settings.alphas;
  };
  expect(alphasInTower('model=weighted&pattern=layers')).toEqual([]);
  expect(alphasInTower('model=weighted&alphas=1:2:3')).toEqual([1, 2, 3]);
});

test('refused text changes nothing, and its message outlives other changes until the field is corrected', () => {
  start('size=9&step=4');
  expect(enterSetting('a', '-1')).toBe(false);
  changeSettings({ q: 2 });
  expect([now().settings.a, Object.keys(now().fieldProblems), statusOf(now())]).toEqual([1, ['a'], 'error']);
  expect(enterSetting('a', '1/2')).toBe(true);
  expect([now().settings.a, now().fieldProblems]).toEqual([0.5, {}]);
});

test('views keep their order, and the last one stays on', () => {
  start('views=lines');
  toggleView('lines');
  expect(now()).toMatchObject({ settings: { views: ['lines'] }, notice: expect.stringContaining('One view') });
  toggleView('tiling');
  expect(now().settings.views).toEqual(['tiling', 'lines']);
});

test('the status is paused only when all that was asked for is on the screen', () => {
  start('size=9&step=4');
  const statuses = [() => showWarning('', ''), () => goTo(5), () => draw({ complete: false }), draw, togglePlay].map(
    (act) => {
      act();
      return statusOf(now());
    },
  );
  expect(statuses).toEqual(['paused', 'computing', 'computing', 'paused', 'playing']);
});

test.each([
  ['size=4&step=0', [1], { step: 0, phase: 4 }],
  ['size=4&step=0&phase=4', [-1], { step: 0, phase: 0 }],
  ['size=4&step=2&phase=5', [1], { step: 3, phase: 0 }],
  ['size=4&step=2&phase=2.5', [-1], { step: 2, phase: 2 }],
  ['size=4&step=2', [1, 1, 1], { step: 2, phase: 3 }],
  ['size=4&step=4', [1], { step: 4, phase: 0 }],
])('from %s, going by the phases %j heads for %j', (query, directions, goal) => {
  start(query);
  directions.forEach(phaseBy);
  expect(now().goal).toEqual(goal);
});

test('where nothing can be followed a phase is a step, and a step back from a phase ends on its own step', () => {
  start('size=400&step=300', { followable: [] });
  phaseBy(1);
  expect(now().playhead).toEqual({ step: 301, phase: 0 });
  start('size=4&step=2&phase=3');
  stepBy(-1);
  expect(now().playhead).toEqual({ step: 2, phase: 0 });
});

test('a pause stops on the picture if the clock has run ahead, but keeps a jump that was asked for', () => {
  start('size=90&step=10');
  const ahead = { step: 14, phase: 0 };
  useApp.setState({ playing: true, playhead: ahead, clockPlayhead: ahead });
  pause();
  expect(now().playhead.step).toBe(10);
  goTo(80);
  togglePlay();
  pause();
  expect(now().playhead.step).toBe(80);
});

test('play at the end restarts, unless the jump to the end is still pending', () => {
  start('size=90&step=10');
  goTo(90);
  togglePlay();
  expect(now()).toMatchObject({ playing: false, playhead: { step: 90 } });
  draw();
  togglePlay();
  expect(now()).toMatchObject({ playing: true, playhead: { step: 0 } });
});

test('a cancel returns to the run on the screen, keeps the display settings, and drops the views it waits for', () => {
  start('size=9&step=9&views=lines,probabilities', { waiting: ['probabilities'] });
  changeSettings({ size: 5000, a: 2, palette: 'grey' });
  cancelComputation();
  expect(now()).toMatchObject({
    playhead: { step: 9 },
    settings: { size: 9, a: 1, palette: 'grey', views: ['lines'] },
  });
});

test('a cancel brings the measured place back into the region on the screen', () => {
  start('size=40&step=40&views=statistics&chart=height&boundary=40&height=0');
  changeSettings({ size: 10_000 });
  expect(now().settings.boundary).toBe(10_000);
  cancelComputation();
  expect(now().settings).toMatchObject({ size: 40, boundary: 40, height: 0 });
});

test('a cancelled preset takes its caption away', () => {
  start('size=9&step=9');
  openPreset({ name: 'Large', caption: 'Large.', query: 'size=5000&step=5000' });
  cancelComputation();
  expect([now().settings.size, now().preset]).toEqual([9, undefined]);
});

test.each([
  ['views=particles,height,fluctuation', ['particles', 'height', 'fluctuation']],
  ['views=height', ['tiling', 'particles', 'lines', 'height']],
])('from %s, the enlarged height gives way to %j', (query, views) => {
  start(query);
  if (now().settings.views.length > 1) toggleEnlarged('height');
  changeSettings({ a: 2 });
  expect(now().settings.views).toEqual(['height']);
  toggleEnlarged('height');
  expect(now().settings.views).toEqual(views);
});

test('a pin keeps its picture through changes, and taking it away brings the views back', () => {
  start('size=9&a=2&step=4&phase=3');
  togglePin();
  chooseModel('tower');
  expect(now()).toMatchObject({
    pin: { step: 4, settings: { model: 'aztec', a: 2 } },
    playhead: { step: 4, phase: 0 },
    settings: { views: ['tiling'] },
  });
  togglePin();
  expect([now().pin, now().settings.views]).toEqual([undefined, ['tiling', 'particles', 'lines']]);
});

test.each([true, false])('a cancel takes the pin away if and only if its sample is missing: %s', (isPinMissing) => {
  start('size=9&step=9&pinned-size=9000', { isPinMissing });
  cancelComputation();
  expect(Boolean(now().pin)).toBe(!isPinMissing);
});

test('Pin and Play act on a value whose picture has not arrived yet', () => {
  start('size=9&step=9');
  enterSetting('size', '20');
  togglePin();
  expect(now()).toMatchObject({ pin: { step: 20, settings: { size: 20 } }, playhead: { step: 20 } });
  togglePlay();
  expect(now()).toMatchObject({ playing: true, playhead: { step: 0 } });
});

test('where the settings have no sample, Pin keeps the picture on the screen', () => {
  start('model=weighted&size=4&weights=1:2&step=4');
  enterSetting('weights', '0');
  reportInfeasible('No tiling is left.');
  togglePin();
  expect(now().pin.settings.weights).toBe('1:2');
});

test.each([
  ['Pin', [togglePin], togglePin],
  ['Enlarge', [() => toggleEnlarged('height')], () => toggleEnlarged('height')],
  ['Pin and then Enlarge', [togglePin, () => toggleEnlarged('statistics')], togglePin],
])('the address keeps the views that %s folded away', (_, folds, unfold) => {
  start('size=9&step=9&views=lines,height,statistics');
  for (const fold of folds) fold();
  expect(now().settings.views.length).toBeLessThan(3);
  start(pageQuery(now()));
  unfold();
  expect([now().settings.views, pageQuery(now()).includes('folded')]).toEqual([
    ['lines', 'height', 'statistics'],
    false,
  ]);
});

test('the link of a run that plays has the step and the phase on the screen, once it has left its start', () => {
  start('size=90');
  expect(readQuery(pageQuery(now())).playhead).toBeUndefined();
  const ahead = { step: 14, phase: 0 };
  useApp.setState({ playhead: ahead, clockPlayhead: ahead });
  draw({ playhead: { step: 10, phase: 2.5 }, moving: true });
  expect([now().playing, readQuery(pageQuery(now())).playhead]).toEqual([true, { step: 10, phase: 2.5 }]);
});

test('the welcome plays again on a reload, though its copied link has the step', () => {
  start('size=90');
  useApp.setState({ welcome: 'growing', playhead: { step: 14, phase: 0 } });
  expect([addressQuery, pageQuery].map((query) => readQuery(query(now())).playhead?.step)).toEqual([undefined, 14]);
});
