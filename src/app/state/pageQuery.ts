/** The query that brings the page back as it is: its pictures, its slide or its caption, and whether it is presenting. */

import { shallow } from 'zustand/shallow';
import { arrangementEntries } from '../../config/settings/arrangement.ts';
import { framingParameters } from '../../config/settings/framing.ts';
import { changedDisplayNames, writeQuery } from '../../config/settings/link.ts';
import { formatSetting, lastStepOf, type Playhead, runKey } from '../../config/settings/schema.ts';
import { hasOwnColours, type PicturesAtRest, partAt } from '../../config/talks/places.ts';
import type { Talk } from '../../config/talks/talk.ts';
import { fitsInLink, packTalk, talkChecksum } from '../../formats/data/talkLink.ts';
import { builtInTalk } from './builtInTalk.ts';
import {
  type AppState,
  picturesAtRest,
  resultsOf,
  type Slideshow,
  START,
  type ViewResult,
  withLinkSettings,
} from './store.ts';
import { inColoursOf } from './talkActions.ts';
import { intendedPlayhead } from './timeActions.ts';

export const pausedResultsOf = (state: AppState): ViewResult[] =>
  resultsOf(state).filter((result) => result.status === 'paused');

/** What a link says of how a run is shown. */
const appearanceOf = ({ settings, arrangement }: PicturesAtRest): string[] => [
  ...changedDisplayNames(settings).flatMap((name) => [name, formatSetting(name, settings[name])]),
  ...arrangementEntries(arrangement).flat(),
];

/** Whether the pictures are those that the slide was made with. A shuffle may be at any of its phases. */
export function isAsPrepared(state: AppState): boolean {
  const { slideshow } = state;
  if (!slideshow) return false;
  const [shown, prepared] = [picturesAtRest(state), inColoursOf(slideshow.talk, slideshow.prepared)];
  const isAtItsStep = partAt(slideshow).motion === 'shuffle' || shallow(shown.playhead, prepared.playhead);
  // Called in every frame. Run keys are cached, which avoids serialising a long table.
  const isSameRun = runKey(shown.settings) === runKey(prepared.settings);
  return isAtItsStep && isSameRun && shallow(appearanceOf(shown), appearanceOf(prepared));
}

/** A slide's sentence is about the picture at which the slide stops. */
const pausedPlayhead = (state: AppState): Playhead =>
  state.slideshow ? picturesAtRest(state).playhead : (state.goal ?? intendedPlayhead(state));

/** Undefined for a run that plays and has not left its start, so that its link plays too. */
function linkedPlayhead(state: AppState): Playhead | undefined {
  const playhead = pausedPlayhead(state);
  const isStarting = state.playing && !state.slideshow && playhead.step === 0 && playhead.phase === 0;
  return isStarting ? undefined : playhead;
}

/** The query of the pictures alone, without its question mark. */
function pictureQuery(state: AppState, playhead = linkedPlayhead(state)): string {
  const settings = withLinkSettings(state.slideshow?.destination ?? state.settings, pausedResultsOf(state));
  return writeQuery(settings, playhead, state).slice(1);
}

/** For a query that people edit by hand: a finished run says `step=last`, and so stays finished at another size. */
export const pausedPictureQuery = (state: AppState): string =>
  pictureQuery(state, pausedPlayhead(state)).replace(
    new RegExp(`&step=${lastStepOf(state.settings)}(?=&|$)`),
    '&step=last',
  );

/** A slide that is as it was prepared needs no settings but the viewer's colours and the phase of its shuffle. */
function slideParameters(state: AppState, { talk, slide, part, prepared }: Slideshow): string[] {
  const all = pictureQuery(state).split('&');
  const isShort = isAsPrepared(state) && pausedResultsOf(state).length === 0;
  const hasMoved = !shallow(picturesAtRest(state).playhead, prepared.playhead);
  const needed = [...(hasOwnColours(talk) ? [] : ['palette', 'colours']), ...(hasMoved ? ['step', 'phase'] : [])];
  return [
    ...(talk === builtInTalk() ? [] : [`talk=${talkChecksum(talk)}`]),
    `lesson=${slide}`,
    ...(part > 1 ? [`part=${part}`] : []),
    ...(isShort ? all.filter((parameter) => needed.includes(parameter.split('=', 1)[0])) : all),
  ];
}

export function pageQuery(state: AppState): string {
  const { slideshow, settings, isPresenting } = state;
  const parameters = slideshow
    ? slideParameters(state, slideshow)
    : [pictureQuery(state), ...framingParameters(state, settings)];
  return `?${[...parameters, ...(isPresenting ? ['present=yes'] : [])].join('&')}`;
}

/** The query for the address bar. While the welcome plays, a reload plays its run again. */
export const addressQuery = (state: AppState): string =>
  pageQuery(state.welcome && state.playing ? { ...state, playhead: START } : state);

/** The talk that the page shows, if a link has to bring it along. */
export const linkedTalk = ({ slideshow }: AppState): Talk | undefined =>
  slideshow?.talk === builtInTalk() ? undefined : slideshow?.talk;

/** Empty for a talk that is too long for a link. */
export const talkFragment = (talk: Talk): string => (fitsInLink(talk) ? `#${packTalk(talk).fragment}` : '');
