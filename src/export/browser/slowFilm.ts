import { stagePane } from '../../views/view.ts';
import { noPhasesText } from '../../wording/noPhases.ts';
import type { Picture } from '../figure.ts';

/** Why a picture cannot be filmed in slow motion, if it cannot. */
export function slowFilmObstacle({ figure, runState, style }: Picture): string | undefined {
  const live = figure.viewports.filter(({ pinned }) => !pinned);
  if (live.some((viewport) => stagePane(viewport, runState, style).isFollowable)) return undefined;
  const couldShowPhases = live.some(({ view }) => view.phaseLegend);
  return `${noPhasesText(couldShowPhases)}${couldShowPhases ? ' To film a close-up, choose “As on screen”.' : ''}`;
}
