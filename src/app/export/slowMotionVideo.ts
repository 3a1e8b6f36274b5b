import type { Picture } from '../../formats/figure/figure.ts';
import { noPhasesText } from '../../picture/captions/noPhases.ts';
import { stagePane } from '../../picture/views/view.ts';

/** Why a picture cannot be filmed in slow motion, if it cannot. */
export function slowMotionObstacle({ figure, runState, style }: Picture): string | undefined {
  const live = figure.viewports.filter(({ pinned }) => !pinned);
  if (live.some((viewport) => stagePane(viewport, runState, style).isFollowable)) return undefined;
  const couldShowPhases = live.some(({ view }) => view.phaseLegend);
  return `${noPhasesText(couldShowPhases)}${couldShowPhases ? ' To film a close-up, choose “As on screen”.' : ''}`;
}
