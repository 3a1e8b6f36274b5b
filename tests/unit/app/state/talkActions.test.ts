/** Moving through a talk, tested on the store without a browser. */
import { beforeEach, expect, test, vi } from 'vitest';
import { setCameras } from '../../../../src/app/state/arrangementActions.ts';
import { pageQuery } from '../../../../src/app/state/pageQuery.ts';
import { changeSettings, openPreset } from '../../../../src/app/state/settingActions.ts';
import { picturesAtRest, useApp } from '../../../../src/app/state/store.ts';
import {
  enterTalk,
  leaveTalk,
  moveInTalk,
  openPlace,
  openSlide,
  pauseOrMoveOn,
} from '../../../../src/app/state/talkActions.ts';
import { goTo } from '../../../../src/app/state/timeActions.ts';
import { ELLIPSE } from '../../../../src/config/settings/presets.ts';
import { LECTURE } from '../../../../src/config/talks/lecture.ts';
import { preparedRun, readSlideLink } from '../../../../src/config/talks/places.ts';
import { slideOf, talkOf } from '../../../support/talks.ts';

const SLIDES = LECTURE.slides;
const readLecture = (link) => readSlideLink(LECTURE, link);
const PLACES = SLIDES.flatMap(({ parts }, slide) =>
  parts.map((_, part) => ({ talk: LECTURE, slide: slide + 1, part: part + 1 })),
);
const slideNamed = (title) => SLIDES.findIndex((slide) => slide.title.includes(title)) + 1;
const state = useApp.getState;
const rest = () => picturesAtRest(state());

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (tick) => setTimeout(tick, 16));
  useApp.setState({ ...useApp.getInitialState(), slideshow: undefined, displayed: { followable: ['tiling'] } });
  return () => vi.useRealTimers();
});

test.each([0, 100, 5000])(
  'presses %i ms apart lead to each prepared picture and its short address, both ways',
  (gap) => {
    openSlide(LECTURE, 1);
    for (const [places, direction] of [
      [PLACES.slice(1), 1],
      [PLACES.toReversed().slice(1), -1],
    ]) {
      for (const place of places) {
        moveInTalk(direction);
        vi.advanceTimersByTime(gap);
        expect(rest()).toEqual(preparedRun(place));
        expect(pageQuery(state())).toBe(`?lesson=${place.slide}${place.part > 1 ? `&part=${place.part}` : ''}`);
      }
    }
  },
);

test('a weight is animated, and stays where the user sets it midway', () => {
  openSlide(LECTURE, slideNamed('a and q'));
  moveInTalk(1);
  vi.advanceTimersByTime(1000);
  expect(state().settings.a).toBeCloseTo(0.575, 1);
  changeSettings({ a: 3 });
  vi.advanceTimersByTime(5000);
  expect([state().settings.a, rest().settings.a]).toEqual([3, 3]);
});

test('Space pauses and resumes a run, and goes on once the run has ended', () => {
  openSlide(LECTURE, slideNamed('arctic'));
  const states = [];
  for (const hasEnded of [false, false, false, true]) {
    if (hasEnded) goTo(200);
    pauseOrMoveOn();
    states.push([state().slideshow.part, state().playing]);
  }
  expect(states).toEqual([
    [2, true],
    [2, false],
    [2, true],
    [3, false],
  ]);
});

test('with reduced motion nothing animates or plays', () => {
  useApp.setState({ reducedMotion: true });
  openSlide(LECTURE, 1);
  for (const place of PLACES.slice(1)) {
    moveInTalk(1);
    const { settings, playhead } = preparedRun(place);
    expect(state()).toMatchObject({ settings, playhead, playing: false, goal: undefined });
  }
});

test('the user’s coins and zoom stay through a slide, and Page Up brings them back from the next', () => {
  const slide = slideNamed('Call the coins');
  openSlide(LECTURE, slide);
  const coins = [{ step: 3, level: 1, position: 0, isHeads: true }];
  changeSettings({ coins });
  setCameras({ tiling: { x: 0, y: 1, span: 4 } });
  moveInTalk(1);
  moveInTalk(1);
  const left = rest();
  expect(left).toMatchObject({ settings: { coins }, arrangement: { cameras: { tiling: { span: 4 } } } });
  expect(readLecture(pageQuery(state()))).toMatchObject({ ...left, place: { slide, part: 3 } });
  moveInTalk(1);
  expect(rest()).toEqual(preparedRun({ talk: LECTURE, slide: slide + 1, part: 1 }));
  moveInTalk(-1);
  expect(rest()).toEqual(left);
});

test('leaving keeps the pictures, and the lecture resumes where it was left, unless it had ended', () => {
  const place = { talk: LECTURE, slide: slideNamed('One shuffle'), part: 3 };
  openPlace(place);
  leaveTalk();
  expect([state().slideshow, rest()]).toEqual([undefined, preparedRun(place)]);
  expect(pageQuery(state())).toMatch(/^\?model=aztec&.*&phase=2/);
  openPreset(ELLIPSE);
  enterTalk(LECTURE);
  expect([state().slideshow, rest()]).toEqual([expect.objectContaining(place), preparedRun(place)]);
  openPlace(PLACES.at(-1));
  openPreset(ELLIPSE);
  expect(state().slideshow).toBeUndefined();
  enterTalk(LECTURE);
  expect(state().slideshow).toMatchObject({ slide: 1, part: 1 });
});

test('the viewer’s colours persist through the lecture, and appear in its address', () => {
  changeSettings({ palette: 'colourblind' });
  openSlide(LECTURE, 1);
  moveInTalk(1);
  expect(pageQuery(state())).toBe('?lesson=2&palette=colourblind');
});

test('a changed slide that is still playing links to the picture that its sentence is about', () => {
  openPlace({ talk: LECTURE, slide: 3, part: 1 });
  changeSettings({ seed: 'another' });
  useApp.setState({ playing: true, playhead: { step: 1, phase: 0 } });
  expect(readLecture(pageQuery(state())).playhead).toEqual({ step: state().settings.size, phase: 0 });
});

const at = (slide, part = 1) => openPlace({ talk: LECTURE, slide, part });

test.each([
  [16, 2, 'a', 0.15],
  [18, 2, 'alpha', 0.2],
])('a weight that was moved on slide %i gives way to the next part’s own', (slide, part, name, value) => {
  at(slide, part);
  changeSettings({ [name]: 2.63 });
  moveInTalk(1);
  expect(rest().settings[name]).toBe(value);
});

test('a moved weight stays in a part that does not name it', () => {
  at(4);
  changeSettings({ a: 2 });
  moveInTalk(1);
  expect(rest().settings.a).toBe(2);
});

test.each([10, 14])('the user’s seed lasts through slide %i, both ways', (slide) => {
  at(slide);
  changeSettings({ seed: 'mine' });
  for (const direction of [1, -1]) {
    for (let press = 1; press < SLIDES[slide - 1].parts.length; press++) {
      moveInTalk(direction);
      expect([state().slideshow.slide, rest().settings.seed]).toEqual([slide, 'mine']);
    }
  }
});

const slideWith = (picture, ...parts) => slideOf({ picture, parts: parts.map((part) => ({ text: '', ...part })) });

test('a shuffle takes a press for each phase, both ways, and its link keeps the phase', () => {
  const plain = slideWith('size=2&seed=s', {});
  const talk = talkOf(plain, slideWith('size=4&seed=s&step=last', { motion: 'shuffle' }), plain);
  const where = () => [state().slideshow.slide, rest().playhead.step, rest().playhead.phase].join();
  const stops = ['1,2,0', ...[0, 1, 2, 3, 4, 5].map((phase) => `2,3,${phase}`), '2,4,0', '3,2,0'];
  openSlide(talk, 1);
  for (const stop of stops.slice(1)) {
    moveInTalk(1);
    expect(where()).toBe(stop);
    expect(pageQuery(state())).not.toContain('model');
    expect(readSlideLink(talk, pageQuery(state())).playhead).toEqual(rest().playhead);
  }
  // From the contents, so that no saved slide supplies the end of the shuffle.
  openSlide(talk, 3);
  for (const stop of stops.toReversed().slice(1)) {
    moveInTalk(-1);
    expect(where()).toBe(stop);
  }
});

test.each([
  ['last', 0],
  ['7', 7],
])('a slide that plays from step=%s starts at step %i, and rests at its end on the way back', (step, start) => {
  const talk = talkOf(slideWith(`size=20&seed=s&step=${step}`, { motion: 'play' }), slideWith('size=2&seed=s', {}));
  openSlide(talk, 1);
  expect(state()).toMatchObject({ playing: true, playhead: { step: start } });
  moveInTalk(1);
  moveInTalk(-1);
  expect(state()).toMatchObject({ playing: false, playhead: { step: 20 } });
});

test('a slide’s palette does not spread to the other slides', () => {
  openSlide(talkOf(slideWith('size=2&seed=s&palette=grey', {}), slideWith('size=2&seed=s', {})), 1);
  expect(state().settings.palette).toBe('grey');
  expect(pageQuery(state())).not.toContain('palette');
  moveInTalk(1);
  expect(state().settings.palette).toBe('paper');
});

test('a count or a turn jumps, where a weight glides', () => {
  openSlide(talkOf(slideWith('size=2&seed=s', {}, { picture: 'turn=90&count=9&a=3', seconds: 2 })), 1);
  moveInTalk(1);
  vi.advanceTimersByTime(1000);
  expect(state().settings).toMatchObject({ turn: 90, count: 9, a: expect.closeTo(2, 1) });
});
