import { useEffect, useEffectEvent } from 'react';
import { useApp } from '../state/store.ts';
import { SHORTCUTS } from './keys.ts';

/** Whether the focused control has its own use for a key. */
function isTaken(target: EventTarget | null, key: string): boolean {
  if (!(target instanceof Element)) return false;
  if (target.matches('input[type=text], textarea, select')) return true;
  if (target.matches('input[type=range], input[type=radio]')) return /Arrow|Page|Home|End/.test(key);
  return key === ' ' && target.matches('button, summary, input');
}

export function useKeys(togglePanel: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey || useApp.getState().dialog || isTaken(event.target, event.key))
      return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : `${event.shiftKey ? 'Shift+' : ''}${event.key}`;
    const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
    if (!shortcut) return;
    event.preventDefault();
    shortcut.run(shortcut.keys.indexOf(key), togglePanel);
  });

  useEffect(() => {
    const stop = new AbortController();
    addEventListener('keydown', (event) => onKey(event), { signal: stop.signal });
    // A control that was clicked must not keep Space and the arrows to itself: the next key is meant for the run.
    const release = ({ target, detail }: MouseEvent): void => {
      const control =
        target instanceof Element &&
        detail > 0 &&
        !target.closest('dialog') &&
        target.closest('button, summary, label, input');
      const focused = control && (control instanceof HTMLLabelElement ? control.control : control);
      if (focused instanceof HTMLElement && !focused.matches('[type=text], [type=color]'))
        setTimeout(() => focused.blur());
    };
    addEventListener('click', release, { signal: stop.signal });
    return () => stop.abort();
  }, []);
}
