/** Slides have no identity, so after another tab's change a slide is found again by what it holds. */

import { pictureAt, type TalkPlace } from '../../config/talks/places.ts';
import { EMPTY_TALK, type Talk } from '../../config/talks/talk.ts';
import { talkJson } from '../../formats/data/talkFile.ts';

const slideTexts = ({ slides }: Talk): string[] => slides.map((slide) => talkJson({ ...EMPTY_TALK, slides: [slide] }));

const picturesOfPart = (talk: Talk, part: number): (string | undefined)[] =>
  talk.slides.map(({ parts }, index) =>
    part <= parts.length ? pictureAt({ talk, slide: index + 1, part }) : undefined,
  );

/** Counts from 1. */
const slidesWith = (values: readonly (string | undefined)[], wanted: string): number[] =>
  values.flatMap((value, index) => (value === wanted ? index + 1 : []));

/** The number of a place's slide in the `changed` talk. Undefined if the slide is gone, or could be taken for another. */
export function movedSlide(place: TalkPlace, changed: Talk): number | undefined {
  const { talk, slide, part } = place;
  const [oldTexts, texts] = [talk, changed].map(slideTexts);
  const [oldCopies, copies] = [oldTexts, texts].map((all) => slidesWith(all, oldTexts[slide - 1]));
  if (copies.length >= oldCopies.length) return copies.includes(slide) ? slide : copies[0];

  // The slide's words have changed, but its picture may still tell it from the others.
  const [oldAlike, alike] = [talk, changed].map((own) => slidesWith(picturesOfPart(own, part), pictureAt(place)));
  const areOthersUnchanged =
    texts.length === oldTexts.length && texts.every((text, index) => index + 1 === slide || text === oldTexts[index]);
  if (areOthersUnchanged && alike.includes(slide)) return slide;
  return oldAlike.length === 1 && alike.length === 1 ? alike[0] : undefined;
}
