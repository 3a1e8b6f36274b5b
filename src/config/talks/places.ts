/** From a place in a talk to its pictures, and from a link to its place. */

import { memoizedByObject } from '../../common/lazy.ts';
import type { Arrangement } from '../settings/arrangement.ts';
import { type LinkReading, readQuery } from '../settings/link.ts';
import { linkEntries, parameterNames, repairLink } from '../settings/linkDamage.ts';
import { REPLACEMENTS, takeParameter } from '../settings/read.ts';
import { lastStepOf, type Playhead, type Settings } from '../settings/schema.ts';
import { wholeNumber } from '../values/valueTypes.ts';
import type { Slide, SlidePart, Talk } from './talk.ts';

export interface TalkPlace {
  readonly talk: Talk;
  /** Both count from 1, as links do. */
  readonly slide: number;
  readonly part: number;
}

/** All that decides the pictures of a run that has stopped. */
export interface PicturesAtRest {
  readonly settings: Settings;
  readonly playhead: Playhead;
  readonly arrangement: Arrangement;
}

export const slideAt = ({ talk, slide }: TalkPlace): Slide => talk.slides[slide - 1];

export const partAt = (place: TalkPlace): SlidePart => slideAt(place).parts[place.part - 1];

export const controlsAt = (place: TalkPlace): readonly string[] => partAt(place).controls ?? slideAt(place).controls;

/** The place one part further on, or back. Undefined past either end of the talk. */
export function neighbouringPlace(place: TalkPlace, direction: 1 | -1): TalkPlace | undefined {
  const { talk, slide, part } = place;
  if (slideAt(place).parts[part - 1 + direction]) return { talk, slide, part: part + direction };
  const other = talk.slides[slide - 1 + direction];
  return other && { talk, slide: slide + direction, part: direction > 0 ? 1 : other.parts.length };
}

/** `query` with the settings of `overrides` in place of its own. Overrides that name a model stand alone. */
function overridden(query: string, overrides = ''): string {
  const given = parameterNames(overrides);
  if (given.includes('model')) return overrides;
  const replaced: string[] = REPLACEMENTS.flatMap(({ name, replaces }) => (given.includes(name) ? replaces : []));
  const kept = repairLink(query).parts.filter(({ name }) => ![...given, ...replaced].includes(name.toLowerCase()));
  const parameters = kept.map(({ name, value }) => (value === undefined ? name : `${name}=${value}`));
  return [...parameters, overrides].filter(Boolean).join('&');
}

/** The whole query of a part's picture. */
export const pictureAt = (place: TalkPlace): string => overridden(slideAt(place).picture, partAt(place).picture);

/** A picture that names no step shows the last. */
export function readPicture(query: string): PicturesAtRest {
  const { settings, playhead, arrangement } = readQuery(query);
  return { settings, playhead: playhead ?? { step: lastStepOf(settings), phase: 0 }, arrangement };
}

/** The pictures at which a part waits for the next press: the end of a run that plays, or the start of a shuffle. */
export function preparedRun(place: TalkPlace): PicturesAtRest {
  const run = readPicture(pictureAt(place));
  const last = lastStepOf(run.settings);
  const { motion = 'rest' } = partAt(place);
  if (motion === 'rest') return run;
  const step = motion === 'play' ? last : Math.min(run.playhead.step, Math.max(0, last - 1));
  return { ...run, playhead: { step, phase: 0 } };
}

/** Whether some slide has a palette. A talk in which none has takes the viewer's. */
export const hasOwnColours = memoizedByObject(({ slides }: Talk): boolean =>
  slides
    .flatMap((slide) => [slide, ...slide.parts])
    .some(({ picture = '' }) => /(?:^|&)(?:palette|colours)=/i.test(picture)),
);

/** If the link changes the length of the run, a slide at its last step stays at the last, and no slide passes it. */
function readOverSlide(place: TalkPlace, link: string): LinkReading {
  const { settings, playhead } = preparedRun(place);
  const prepared = overridden(pictureAt(place), `step=${playhead.step}&phase=${playhead.phase}`);
  const reading = readQuery(overridden(prepared, link));
  const endsAtLastStep = playhead.step >= Math.min(lastStepOf(reading.settings), lastStepOf(settings));
  const givesOwnPlayhead = parameterNames(link).some((name) => name === 'step' || name === 'phase');
  return endsAtLastStep && !givesOwnPlayhead ? readQuery(overridden(prepared, `step=last&phase=0&${link}`)) : reading;
}

export interface SlideReading extends LinkReading {
  readonly place: TalkPlace;
  readonly placeProblems: readonly string[];
}

/**
 * A link that names a model gives all its settings itself. In any other link, the settings replace those of the slide.
 * A bad slide or part falls back to the first, with a message.
 */
export function readSlideLink(talk: Talk, link: string): SlideReading {
  const entries = linkEntries(repairLink(link));
  const messages: string[] = [];
  const take = (name: string, max: number, noun: string): number | undefined =>
    takeParameter(entries, name, { ...wholeNumber(1, max), allowed: `${noun} from 1 to ${max}` }, messages);
  const slide = take('lesson', talk.slides.length, 'a slide');
  const part = slide && take('part', talk.slides[slide - 1].parts.length, `a part of slide ${slide},`);
  const place = { talk, slide: slide ?? 1, part: part ?? 1 };
  const isWhole = parameterNames(link).includes('model');
  const reading = isWhole ? readQuery(link) : readOverSlide(place, link.replace(/^\?+/, ''));
  return { ...reading, place, placeProblems: messages };
}
