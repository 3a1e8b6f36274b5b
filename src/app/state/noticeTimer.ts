/** A notice stands in place of the line under the pictures, so it must not outstay its use. */

import { clearNotice } from './messageActions.ts';
import { type AppState, useApp } from './store.ts';

const MS_TO_NOTICE = 2000;
const MS_PER_CHARACTER = 50;

/** The line of a run that plays changes with every step. At rest, only a notice that asks for nothing goes by itself. */
const fadingNotice = ({ notice, briefNotice, playing }: AppState): string | undefined =>
  playing || notice === briefNotice ? notice : undefined;

export function followNotices(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useApp.subscribe((state, previous) => {
    const notice = fadingNotice(state);
    if (notice === fadingNotice(previous)) return;
    clearTimeout(timer);
    if (notice) timer = setTimeout(clearNotice, MS_TO_NOTICE + MS_PER_CHARACTER * notice.length);
  });
}
