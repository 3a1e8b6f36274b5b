import { nextTask } from '../../common/nextTask.ts';

/** A timer this late is being throttled, as in a frame that is scrolled out of sight. */
const LATE_MS = 500;
const DISTRUST_MS = 120_000;

let distrustUntil = 0;

/**
 * Waits a moment between two looks at the graphics card. A timer leaves the processor to a software renderer, but a
 * page in the background gets one a second or one a minute, so there a message takes its place.
 */
export async function briefWait(): Promise<void> {
  const started = performance.now();
  if (document.hidden || started < distrustUntil) return nextTask();
  await new Promise((resolve) => setTimeout(resolve));
  if (performance.now() - started > LATE_MS) distrustUntil = performance.now() + DISTRUST_MS;
}
