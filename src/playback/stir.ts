import { runKey } from '../settings/schema.ts';
import type { AppState } from '../state/store.ts';

/** Things are at rest once nothing has changed for this long. */
const REST_MS = 160;

/** Tells a drag, a turning wheel or a held key from a single change, whose picture is worth drawing well at once. */
export class Stir {
  isMoving = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onRest: () => void) {}

  notice(state: AppState, old: AppState): void {
    const isMovedByHand = state.place !== old.place && state.place !== state.ticked && !old.playing;
    const isChanged = state.cameras !== old.cameras || runKey(state.settings) !== runKey(old.settings);
    if (!isMovedByHand && !isChanged) return;
    this.isMoving = this.timer !== undefined;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (this.isMoving) this.onRest();
      this.isMoving = false;
    }, REST_MS);
  }
}
