import { pickAt } from '../../../picture/views/statistics/picking.ts';
import { preparePane } from '../../../picture/views/view.ts';
import { display } from '../../playback/display.ts';
import { viewportsOf } from '../../playback/drawnFrame.ts';
import { changeSettings } from '../../state/settingActions.ts';
import { type Pointer, useApp } from '../../state/store.ts';
import { pause } from '../../state/timeActions.ts';

/** In CSS pixels: how near the arctic curve, a tip or the turning point a tap has to be. */
const SNAP_DISTANCE = 14;

/** Moves the chart to a point of a live picture, and holds the run at the step that was tapped. */
export function measureAtTap({ view, isPinned, x, y }: Pointer): void {
  const state = useApp.getState();
  const { runs } = display;
  const viewport = runs && viewportsOf(state, runs).find((own) => own.view.name === view && !own.pinned);
  // The chart of every tiling has no place, and a click on a picture must not take it away.
  if (!viewport || isPinned || state.settings.chart === 'law') return;
  const { runState, style } = runs.live;
  const { projection } = preparePane(viewport, runState, style);
  const picked =
    projection &&
    pickAt(runState.sample.field, projection, [x, y], SNAP_DISTANCE * viewport.pixelRatio, state.settings.chart);
  if (!picked) return;
  pause();
  changeSettings(picked);
}
