/** A notice stands in place of the line under the pictures, so it must not outstay its use. */

import { clearNotice } from './messageActions.ts';
import { type AppState, useApp } from './store.ts';

const MS_TO_NOTICE = 2000;
const MS_PER_CHARACTER = 50;

/** A confirmation always goes by itself, and a report of progress never. Any other notice does so during a run. */
function fadingNotice({ notice, markedNotice, playing }: AppState): string | undefined {
  const kind = markedNotice?.text === notice ? markedNotice?.kind : undefined;
  const fades = kind ? kind === 'confirmation' : playing;
  return fades ? notice : undefined;
}

export function followNotices(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useApp.subscribe((state, previous) => {
    const notice = fadingNotice(state);
    const isUnchanged = notice === fadingNotice(previous) && state.markedNotice === previous.markedNotice;
    if (isUnchanged) return;
    clearTimeout(timer);
    if (notice) timer = setTimeout(clearNotice, MS_TO_NOTICE + MS_PER_CHARACTER * notice.length);
  });
}
