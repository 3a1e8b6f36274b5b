import { useEffect, useState } from 'react';

const IDLE_AFTER_MS = 2500;

/** Whether the pointer has rested for a while. It starts at rest, and is watched only if `isWatched`. */
export function useIdlePointer(isWatched: boolean): boolean {
  const [isIdle, setIdle] = useState(true);
  useEffect(() => {
    if (!isWatched) return;
    const cleanup = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wake = (): void => {
      setIdle(false);
      clearTimeout(timer);
      timer = setTimeout(() => setIdle(true), IDLE_AFTER_MS);
    };
    for (const type of ['pointermove', 'pointerdown']) addEventListener(type, wake, { signal: cleanup.signal });
    return () => {
      cleanup.abort();
      clearTimeout(timer);
      setIdle(true);
    };
  }, [isWatched]);
  return isWatched && isIdle;
}
