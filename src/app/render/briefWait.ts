import { nextTask } from '../../common/nextTask.ts';

/** A timer this late is being throttled, as in an iframe that is scrolled out of sight. */
const LATE_MS = 500;
const DISTRUST_MS = 120_000;

let distrustUntil = 0;

/**
 * Waits a moment between two polls of the graphics card. A timer leaves the processor to a software renderer. But a
 * page in the background gets only one timer a second or a minute, so there the wait is for a message.
 */
export async function briefWait(): Promise<void> {
  const started = performance.now();
  if (document.hidden || started < distrustUntil) return nextTask();
  await new Promise((resolve) => setTimeout(resolve));
  if (performance.now() - started > LATE_MS) distrustUntil = performance.now() + DISTRUST_MS;
}
