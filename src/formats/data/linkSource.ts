/** The query that a script's `from` stands for: a copied link, a slide of a talk, or what a saved file holds. */

import { settingOfParameter } from '../../config/settings/arrangement.ts';
import { readQuery, writeQuery } from '../../config/settings/link.ts';
import { parameterNames, repairLink } from '../../config/settings/linkDamage.ts';
import { settingNamed } from '../../config/settings/read.ts';
import { LECTURE } from '../../config/talks/lecture.ts';
import { readSlideLink } from '../../config/talks/places.ts';
import type { Talk } from '../../config/talks/talk.ts';
import { linkedChecksum, unpackTalk } from './talkLink.ts';

/** `query` names the slide, and may replace its settings. */
export function queryOfSlide(talk: Talk, query: string): string {
  const { settings, playhead, arrangement, placeProblems, problems, warnings } = readSlideLink(talk, query);
  const [cause] = [...placeProblems, ...problems.map(({ message }) => message), ...warnings];
  if (cause) throw new Error(cause);
  return writeQuery(settings, playhead, arrangement);
}

/** Other sites have parameters such as q and size too, but every link that the page gives out has one of these. */
const OWN_MARKS = ['model', 'lesson', 'talk'];

/** A link that was written by hand may lack the model. */
const isWrittenByHand = (names: readonly string[]): boolean =>
  names.some((name) => ['seed', 'step', 'views', 'coins'].includes(name)) && names.every(settingOfParameter);

/** Takes a whole address, or its query alone. Nothing is fetched. */
export function queryOfLink(given: string): string {
  const link = given.trim();
  const isAddress = /^[a-z]+:\/\//i.test(link);
  const query = link.includes('?') || isAddress ? link.replace(/^[^?]*/, '') : link;
  const names = parameterNames(query);
  const isOurs = isAddress
    ? names.some((name) => OWN_MARKS.includes(name)) || isWrittenByHand(names)
    : names.some((name) => settingNamed(name) || OWN_MARKS.includes(name));
  if (!isOurs)
    throw new Error('It is not a link to a picture of Interlace. Use Copy link in the page, or add model= to it.');
  const repaired = repairLink(query);
  const checksum = linkedChecksum(repaired);
  if (checksum !== undefined)
    return queryOfSlide(unpackTalk({ checksum, fragment: repaired.fragment }), query.split('#')[0]);
  if (names.includes('lesson')) return queryOfSlide(LECTURE, query);
  const [warning] = readQuery(query).warnings;
  if (warning) throw new Error(`The link may be damaged. ${warning}`);
  return query;
}
