/** What a presentation needs beside its pictures: a screen that stays awake, and that can be blanked. */

import { type ReactNode, useEffect } from 'react';
import { setBlank } from '../state/interfaceActions.ts';
import { useApp } from '../state/store.ts';

/** A browser releases the lock whenever the tab is hidden. Where it has no lock or refuses one, the screen may sleep. */
export function useWakeLock(isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted) return;
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    const request = (): void => {
      if (!document.hidden) lock = navigator.wakeLock?.request('screen').catch(() => undefined);
    };
    request();
    document.addEventListener('visibilitychange', request);
    return () => {
      document.removeEventListener('visibilitychange', request);
      lock?.then((sentinel) => sentinel?.release());
    };
  }, [isWanted]);
}

export function BlankScreen(): ReactNode {
  const isBlank = useApp((state) => state.isBlank);
  return (
    isBlank && (
      <button
        type="button"
        className="blank-screen"
        aria-label="Show the screen again"
        onClick={() => setBlank(false)}
      />
    )
  );
}
