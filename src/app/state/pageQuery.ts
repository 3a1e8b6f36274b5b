/** The query that brings the page back as it is: its pictures, its slide, and whether it is presenting. */

import type { RestingRun } from '../../config/settings/lecturePlace.ts';
import { writeQuery } from '../../config/settings/link.ts';
import { inViewersColours } from './settingActions.ts';
import { type AppState, comingRest, resultsOf, type ViewResult, withLinkSettings } from './store.ts';

export const pausedResultsOf = (state: AppState): ViewResult[] =>
  resultsOf(state).filter((result) => result.status === 'paused');

const restingQuery = ({ settings, playhead, arrangement }: RestingRun): string =>
  writeQuery(settings, playhead, arrangement);

/** Whether the pictures are those that the slide was made with, in any colours. */
export const isAsPrepared = (state: AppState): boolean =>
  state.lecture !== undefined &&
  restingQuery(comingRest(state)) === restingQuery(inViewersColours(state.lecture.prepared));

/** A slide that is as it was prepared needs no settings but the viewer's colours. */
export function pageQuery(state: AppState): string {
  const { lecture, playing, goal, playhead, isPresenting } = state;
  const pausedResults = pausedResultsOf(state);
  const settings = withLinkSettings(lecture?.destination ?? state.settings, pausedResults);
  const all = writeQuery(settings, playing ? undefined : (goal ?? playhead), state)
    .slice(1)
    .split('&');
  const isShort = isAsPrepared(state) && pausedResults.length === 0;
  const parameters = [
    lecture && `lesson=${lecture.slide}`,
    lecture && lecture.part > 1 && `part=${lecture.part}`,
    ...(isShort ? all.filter((parameter) => /^(?:palette|colours)=/.test(parameter)) : all),
    isPresenting && 'present=yes',
  ];
  return `?${parameters.filter(Boolean).join('&')}`;
}
