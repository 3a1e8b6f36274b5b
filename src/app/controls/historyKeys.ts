import { useEffect, useEffectEvent } from 'react';
import { keyNames } from './keyName.ts';

/** -1 for the keys of undo, and 1 for those of redo. */
export function historyDirection(event: KeyboardEvent): 1 | -1 | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const letter = keyNames(event).find((name) => name === 'z' || name === 'y');
  if (!letter) return undefined;
  return letter === 'y' || event.shiftKey ? 1 : -1;
}

/** `move` undoes a change with -1, and redoes it with 1. `isExempt` says where the keys are left alone. */
export function useHistoryKeys(move: (direction: 1 | -1) => void, isExempt: (target: Element) => boolean): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const direction = historyDirection(event);
    if (!direction || event.defaultPrevented || isExempt(event.target as Element)) return;
    event.preventDefault();
    move(direction);
  });
  useEffect(() => {
    const cleanup = new AbortController();
    addEventListener('keydown', (event) => onKey(event), { signal: cleanup.signal });
    return () => cleanup.abort();
  }, []);
}
