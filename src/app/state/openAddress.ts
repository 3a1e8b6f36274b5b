/** Puts what an address says into the store, with a message for whatever is wrong with it. */

import { messageOf } from '../../common/errors.ts';
import { NO_FRAMING, readFraming } from '../../config/settings/framing.ts';
import { readQuery } from '../../config/settings/link.ts';
import { linkEntries, parameterNames, repairLink } from '../../config/settings/linkDamage.ts';
import { takeParameter } from '../../config/settings/read.ts';
import { readSlideLink } from '../../config/talks/places.ts';
import type { Talk } from '../../config/talks/talk.ts';
import { choice } from '../../config/values/valueTypes.ts';
import { linkedChecksum, type PackedTalk, talkChecksum, unpackTalk } from '../../formats/data/talkLink.ts';
import { builtInTalk, isTalkFile } from './builtInTalk.ts';
import { setValueMissing } from './displayActions.ts';
import { wasEntryPlaying } from './historyEntries.ts';
import { setFraming, setPresenting } from './interfaceActions.ts';
import { reportProblem } from './messageActions.ts';
import { openSettings } from './settingActions.ts';
import { START, useApp } from './store.ts';
import { slideshowAt, startPlayingPart } from './talkActions.ts';
import { play } from './timeActions.ts';
import { startWelcome } from './welcome.ts';

/** Back and Forward within a talk need not read it again. */
function talkOf(packed: PackedTalk): Talk {
  const shown = useApp.getState().slideshow?.talk;
  return shown && talkChecksum(shown) === packed.checksum ? shown : unpackTalk(packed);
}

function openLink(text: string, talk: Talk | undefined): void {
  const entries = linkEntries(repairLink(text));
  const names = parameterNames(text);
  const slide = talk && readSlideLink(talk, text);
  const link = slide ?? readQuery(text);
  const { displayed } = useApp.getState();
  // The default table would be mistaken for the one that was meant, so the page shows a message instead.
  const isValueMissing = !displayed && link.problems.some(({ isMissing }) => isMissing);
  const badValues = link.problems.filter(({ isMissing }) => !(isMissing && isValueMissing));
  const problems = [...(slide?.placeProblems ?? []), ...badValues.map(({ message }) => message)];
  const framingNames = names.filter((name) => name === 'caption' || name === 'controls');
  const framing = slide ? NO_FRAMING : readFraming(entries, link.settings, problems);
  if (slide) problems.push(...framingNames.map((name) => `${name}: does not apply to a slide, which has its own.`));
  setPresenting(takeParameter(entries, 'present', choice(['yes', 'no']), problems) === 'yes');

  if (problems.length === 0 || !displayed) {
    openSettings({ ...link, slideshow: slide && slideshowAt(slide.place) });
    setFraming(framing);
  }
  if (isValueMissing) setValueMissing(true);
  if (problems.length === 0 && wasEntryPlaying()) play();
  const isArrivingAtSlide = !displayed && slide?.place.part === 1 && !names.includes('step');
  if (isArrivingAtSlide) startPlayingPart();
  const { warnings, isBare } = link;
  if (isBare && warnings.length === 0 && framingNames.length === 0) startWelcome();

  if (problems.length > 0) {
    const title = `This link has a bad setting. ${displayed ? 'The picture is unchanged.' : 'The picture is drawn without it.'}`;
    reportProblem({ title, messages: [...problems, ...warnings], keepsAddress: true });
  } else if (warnings.length > 0) {
    const title = 'This link may be damaged, and may show another sample than was meant.';
    reportProblem({ title, messages: warnings, keepsAddress: true, isWarning: true });
  }
}

/** `fragment` is the address's tail, from its # on. */
export function openAddress(query: string, fragment: string): void {
  const checksum = linkedChecksum(repairLink(query));
  if (checksum === undefined) {
    const showsTalk = parameterNames(query).includes('lesson') || (isTalkFile() && readQuery(query).isBare);
    openLink(query + fragment, showsTalk ? builtInTalk() : undefined);
    return;
  }
  let talk: Talk;
  try {
    talk = talkOf({ checksum, fragment });
  } catch (error) {
    if (!useApp.getState().displayed) openSettings({ ...readQuery(''), playhead: START });
    reportProblem({ title: 'The talk in this link was not opened.', messages: [messageOf(error)], keepsAddress: true });
    return;
  }
  openLink(query, talk);
}
