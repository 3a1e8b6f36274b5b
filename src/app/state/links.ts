/** The links that the user copies. */

import { shortenedQuery } from '../../config/settings/link.ts';
import { longValueNoun } from '../../config/settings/schema.ts';
import type { Talk } from '../../config/talks/talk.ts';
import { largestSlideText } from '../../config/talks/validation.ts';
import { fitsInLink, talkChecksum } from '../../formats/data/talkLink.ts';
import { linkedTalk, pageQuery, talkFragment } from './pageQuery.ts';
import { useApp } from './store.ts';

export const linkTo = (query: string): string => new URL(query, location.href).href;

export function currentLink(): string {
  const state = useApp.getState();
  const talk = linkedTalk(state);
  return linkTo(shortenedQuery(pageQuery(state)) + (talk ? talkFragment(talk) : ''));
}

/** What the present link brings back, as the end of a sentence whose subject is the link. */
export function linkOutcomeText(): string {
  const state = useApp.getState();
  const [query, talk] = [pageQuery(state), linkedTalk(state)];
  if (talk && !fitsInLink(talk)) return 'lacks the talk, which is too long for a link. Share the talk’s file.';
  if (shortenedQuery(query) !== query)
    return `lacks the ${longValueNoun(state.settings)}, which is too long for a link. Export the JSON or a PNG: they hold it.`;
  return talk ? 'holds the whole talk, and opens at this slide.' : 'brings back this very sample.';
}

/** The link to a talk's first slide. Throws if the talk is too long for one. */
export function linkToTalk(talk: Talk): string {
  if (!fitsInLink(talk))
    throw new Error(`This talk is too long for a link, so share it as a file. ${largestSlideText(talk)}`);
  return linkTo(`?talk=${talkChecksum(talk)}&lesson=1${talkFragment(talk)}`);
}
