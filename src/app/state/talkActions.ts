/**
 * Moving through a talk. Each part of a slide is a link to a paused run. A press puts that run into the store at once,
 * and only then animates towards it. So `picturesAtRest` always knows where the pictures will stop, and the next press
 * and the address start from there without waiting.
 */

import { shallow } from 'zustand/shallow';
import { arrangementEntries } from '../../config/settings/arrangement.ts';
import { parameterNames } from '../../config/settings/linkDamage.ts';
import { settingNamed } from '../../config/settings/read.ts';
import { lastStepOf, type Settings, valuesOf } from '../../config/settings/schema.ts';
import {
  hasOwnColours,
  neighbouringPlace,
  type PicturesAtRest,
  partAt,
  pictureAt,
  preparedRun,
  readPicture,
  type TalkPlace,
} from '../../config/talks/places.ts';
import type { SlidePart, Talk } from '../../config/talks/talk.ts';
import { geometryOf } from './carriedRun.ts';
import { differingNames, glideSettings } from './glideActions.ts';
import { inViewersColours, openSettings } from './settingActions.ts';
import { type AppState, picturesAtRest, type Slideshow, START, useApp } from './store.ts';
import { goTo, phaseBy, togglePlay } from './timeActions.ts';

type SavedSlide = PicturesAtRest & { readonly slideshow: Slideshow };

/** The slides as the user left them on going forwards, keyed by slide number, so that going back restores them. */
const passedSlides = new Map<number, SavedSlide>();
/** The slide at which each talk was left. */
const bookmarks = new WeakMap<Talk, SavedSlide>();

export function slideshowAt({ talk, slide, part }: TalkPlace): Slideshow {
  const place = { talk, slide, part };
  return { ...place, prepared: preparedRun(place) };
}

const savedSlide = (state: AppState, slideshow: Slideshow): SavedSlide => ({
  ...picturesAtRest(state),
  slideshow: { ...slideshow, destination: undefined },
});

useApp.subscribe(({ slideshow }, old) => {
  if (!old.slideshow || slideshow?.talk === old.slideshow.talk) return;
  bookmarks.set(old.slideshow.talk, savedSlide(old, old.slideshow));
  passedSlides.clear();
});

export const inColoursOf = <Run extends Pick<PicturesAtRest, 'settings'>>(talk: Talk, run: Run): Run =>
  hasOwnColours(talk) ? run : inViewersColours(run);

const openSaved = (saved: SavedSlide): void => openSettings(inColoursOf(saved.slideshow.talk, saved));

/** Shows a place as it was prepared, at rest. */
export function openPlace(place: TalkPlace): void {
  const slideshow = slideshowAt(place);
  openSaved({ ...slideshow.prepared, slideshow });
}

/** If the part plays its run: starts it from its picture's step, or else from `reached`, or else from the start. */
export function startPlayingPart(reached = START): void {
  const { slideshow, settings, reducedMotion } = useApp.getState();
  if (!slideshow || partAt(slideshow).motion !== 'play' || reducedMotion) return;
  const last = lastStepOf(settings);
  const playhead = [readPicture(pictureAt(slideshow)).playhead, reached, START].find(({ step }) => step < last);
  if (playhead) useApp.setState({ playhead, playing: true });
}

/** Shows a place from its beginning. */
export function startPlace(place: TalkPlace): void {
  openPlace(place);
  startPlayingPart();
}

export function openSlide(talk: Talk, slide: number): void {
  passedSlides.clear();
  startPlace({ talk, slide, part: 1 });
}

/** Comes back to where a talk was left, unless that was its end. */
export function enterTalk(talk: Talk): void {
  const bookmark = bookmarks.get(talk);
  if (bookmark && neighbouringPlace(bookmark.slideshow, 1)) openSaved(bookmark);
  else openSlide(talk, 1);
}

export function leaveTalk(): void {
  const { slideshow, settings } = useApp.getState();
  useApp.setState({ slideshow: undefined, settings: slideshow?.destination ?? settings });
}

/** A move of more steps than this jumps, instead of playing in slow motion. */
const MAX_GLIDED_STEPS = 1;

/** Rewinds the pictures to their state in `old`, and animates them to the current state as the later part specifies. */
function animateFrom(old: AppState, { motion, seconds }: SlidePart, direction: 1 | -1): void {
  const { playhead: end } = useApp.getState();
  const rest = picturesAtRest(old);
  const start = old.playing ? old.playhead : rest.playhead;
  const isNear = Math.abs(end.step - start.step) <= MAX_GLIDED_STEPS;
  const showsPhases = Boolean(old.displayed?.followable.length);
  if (motion === 'play' && direction > 0) startPlayingPart(start);
  else if (seconds) glideSettings(rest.settings, seconds);
  else if (motion !== 'play' && isNear && showsPhases && !shallow(start, end))
    useApp.setState({ playhead: start, goal: end });
}

/** The user's own sample lasts through a slide, unless the author changes it. */
const USERS_OWN = ['seed', 'coins'];

/** The settings that a part names itself. They take its values, whatever the user has set. */
const namedSettings = (place: TalkPlace): (keyof Settings)[] =>
  parameterNames(partAt(place).picture).flatMap((given) => {
    const name = settingNamed(given);
    return name && name !== 'step' && name !== 'phase' && !USERS_OWN.includes(name) ? name : [];
  });

/** Changes only what the parts of a slide call for, so that the user's coins, seed and zoom stay. */
function changePart(from: Slideshow, to: Slideshow, direction: 1 | -1): void {
  const state = useApp.getState();
  const rest = picturesAtRest(state);
  const [old, { settings: wanted, playhead }] = [from.prepared, to.prepared];
  const changed = differingNames(old.settings, wanted);
  const isSameRegion = [old.settings, rest.settings].every(
    (settings) => geometryOf(settings) === geometryOf(wanted) && lastStepOf(settings) === lastStepOf(wanted),
  );
  if (!isSameRegion) {
    const { seed } = changed.includes('seed') ? wanted : rest.settings;
    openSaved({ ...to.prepared, settings: { ...wanted, seed }, slideshow: to });
    if (direction > 0) startPlayingPart();
    return;
  }
  const settings = { ...rest.settings, ...valuesOf(wanted, [...changed, ...namedSettings(to)]) };
  const isRearranged =
    String(arrangementEntries(old.arrangement)) !== String(arrangementEntries(to.prepared.arrangement));
  openSettings({ settings, playhead, arrangement: (isRearranged ? to.prepared : rest).arrangement, slideshow: to });
  if (!state.reducedMotion) animateFrom(state, partAt(direction > 0 ? to : from), direction);
}

/** Whether a press goes to the next phase of the part's shuffle, and not to another part. */
function staysInShuffle(state: AppState, direction: 1 | -1): boolean {
  const { slideshow } = state;
  if (!slideshow || partAt(slideshow).motion !== 'shuffle') return false;
  const { settings, playhead } = picturesAtRest(state);
  const first = slideshow.prepared.playhead.step;
  const isInside = playhead.step === first && playhead.phase > 0;
  const isAtStart = playhead.step === first && first < lastStepOf(settings);
  return isInside || (direction > 0 ? isAtStart : playhead.step === first + 1);
}

export const canMoveInTalk = (state: AppState, direction: 1 | -1): boolean =>
  staysInShuffle(state, direction) || Boolean(state.slideshow && neighbouringPlace(state.slideshow, direction));

/** Going back into a shuffle arrives at its end. */
function finishShuffle(place: TalkPlace): void {
  const { slideshow } = useApp.getState();
  if (slideshow && partAt(place).motion === 'shuffle') goTo(slideshow.prepared.playhead.step + 1);
}

/** One press forwards or back. */
export function moveInTalk(direction: 1 | -1): void {
  const state = useApp.getState();
  if (staysInShuffle(state, direction)) {
    phaseBy(direction);
    return;
  }
  const { slideshow } = state;
  const place = slideshow && neighbouringPlace(slideshow, direction);
  if (!slideshow || !place) return;
  const passed = passedSlides.get(place.slide);
  if (place.slide === slideshow.slide) changePart(slideshow, slideshowAt(place), direction);
  else if (direction > 0) {
    passedSlides.set(slideshow.slide, savedSlide(state, slideshow));
    startPlace(place);
  } else if (passed) openSaved(passed);
  else openPlace(place);
  if (direction < 0) finishShuffle(place);
}

/** Pauses a playing run, or resumes a run that is meant to reach its end. Otherwise moves on in the talk. */
export function pauseOrMoveOn(): void {
  const { slideshow, playing, playhead } = useApp.getState();
  const isStoppedEarly =
    slideshow && partAt(slideshow).motion === 'play' && playhead.step < slideshow.prepared.playhead.step;
  if (playing || isStoppedEarly) togglePlay();
  else moveInTalk(1);
}
