import { READABLE_SPEED, speedAt } from '../playback/clock.ts';
import { modelOf } from '../settings/schema.ts';
import type { AppState } from '../state/store.ts';
import { type CaptionedPhase, phaseAt } from '../wording/captions.ts';

/** The phase on the screen, unless it passes too quickly for its caption to be read. */
export function captionedPhase({ displayed, playing }: AppState): CaptionedPhase | undefined {
  if (!displayed?.moving || (playing && speedAt(displayed.settings, displayed.place) > READABLE_SPEED))
    return undefined;
  return phaseAt(modelOf(displayed.settings), displayed.place);
}
