/** Changes to a talk. Each returns a new talk, and slides and parts count from 1. */

import { controlsAt, partAt, pictureAt, readPicture, slideAt, type TalkPlace } from './places.ts';
import { type Slide, type SlidePart, slideControls, type Talk } from './talk.ts';

export const withSlides = (talk: Talk, after: number, slides: readonly Slide[]): Talk => ({
  ...talk,
  slides: talk.slides.toSpliced(after, 0, ...slides),
});

export const withoutSlide = (talk: Talk, slide: number): Talk => ({
  ...talk,
  slides: talk.slides.toSpliced(slide - 1, 1),
});

export const withSlideMoved = (talk: Talk, from: number, to: number): Talk =>
  withSlides(withoutSlide(talk, from), to - 1, [talk.slides[from - 1]]);

export function withSlideChanged(place: TalkPlace, change: Partial<Slide>): Talk {
  const { talk, slide } = place;
  return { ...talk, slides: talk.slides.with(slide - 1, { ...slideAt(place), ...change }) };
}

/** A slide of one part holds the picture and the controls itself, so that no replaced table stays in the file. */
export function withPartChanged(place: TalkPlace, change: Partial<SlidePart>): Talk {
  const { parts } = slideAt(place);
  const part = { ...partAt(place), ...change };
  if (parts.length > 1) return withSlideChanged(place, { parts: parts.with(place.part - 1, part) });
  const { picture, controls } = change;
  return withSlideChanged(place, {
    ...(picture !== undefined && { picture }),
    ...(controls && { controls }),
    parts: [
      { ...part, ...(picture !== undefined && { picture: undefined }), ...(controls && { controls: undefined }) },
    ],
  });
}

/** The controls of a place that another picture has too. */
export function controlsKeptBy(picture: string, place: TalkPlace): string[] {
  const offered = slideControls(readPicture(picture).settings);
  return controlsAt(place).filter((name) => offered.includes(name));
}

export const withPicture = (place: TalkPlace, picture: string): Talk =>
  withPartChanged(place, { picture, controls: controlsKeptBy(picture, place) });

/** Adds a part with the same picture and controls after the one at `place`. */
export function withPartAdded(place: TalkPlace): Talk {
  const { picture, controls } = partAt(place);
  return withSlideChanged(place, {
    parts: slideAt(place).parts.toSpliced(place.part, 0, { text: '', picture, controls }),
  });
}

export function withoutPart(place: TalkPlace): Talk {
  const parts = slideAt(place).parts.toSpliced(place.part - 1, 1);
  const talk = withSlideChanged(place, { parts });
  if (parts.length !== 1) return talk;
  const remaining = { talk, slide: place.slide, part: 1 };
  return withPartChanged(remaining, { picture: pictureAt(remaining), controls: controlsAt(remaining) });
}
