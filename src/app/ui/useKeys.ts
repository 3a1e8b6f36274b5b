import { useEffect, useEffectEvent } from 'react';
import { CLICKER_KEYS, keyNames } from '../controls/keyName.ts';
import { setBlank } from '../state/interfaceActions.ts';
import { useApp } from '../state/store.ts';
import { handKeysBack, isForHost } from './guest.ts';
import { activeShortcuts } from './keys.ts';

/** Whether the focused control has its own use for a key. */
function isTaken({ target, key, isComposing }: KeyboardEvent): boolean {
  if (isComposing) return true;
  if (!(target instanceof Element) || CLICKER_KEYS.includes(key)) return false;
  if (target.matches('input[type=text], textarea, select')) return true;
  if (target.matches('input[type=range], input[type=radio]')) return /Arrow|Home|End/.test(key);
  if (target.matches('[role=slider]')) return key.startsWith('Arrow');
  return key === ' ' && target.matches('button, summary, input');
}

function isBrowserShortcut(event: KeyboardEvent): boolean {
  // Windows reports AltGr, which some layouts need for ? and +, as Ctrl with Alt.
  const typesSign = event.getModifierState('AltGraph') && /^[?+=_-]$/.test(event.key);
  return !typesSign && (event.ctrlKey || event.metaKey || event.altKey);
}

/**
 * A control that was used with the pointer must not capture Space and the arrows: the next key is meant for the run.
 */
function releaseClickedControls(signal: AbortSignal): void {
  const release = (control: Element | null | undefined): void => {
    const keepsFocus =
      !(control instanceof HTMLElement) || control.matches('dialog *, [type=text], textarea, [type=color]');
    if (!keepsFocus) setTimeout(() => control.blur());
  };
  const onClick = ({ target, detail }: MouseEvent): void => {
    if (!(target instanceof Element) || detail === 0) return;
    const control = target.closest('button, summary, label, input, [role=slider]');
    release(control instanceof HTMLLabelElement ? control.control : control);
  };
  // A menu has to keep the focus for as long as it is open, so it lets go on a choice.
  let pressed: EventTarget | null = null;
  const onChange = ({ target }: Event): void => {
    if (target === pressed && target instanceof HTMLSelectElement) release(target);
  };
  const onPress = ({ type, target }: Event): void => {
    pressed = type === 'pointerdown' ? target : null;
  };
  addEventListener('click', onClick, { signal });
  addEventListener('change', onChange, { signal });
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, onPress, { signal });
}

export function useKeys(togglePanel: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    // Autofill sends key events without a key.
    if (!event.key || isBrowserShortcut(event)) return;
    const state = useApp.getState();
    if (state.isBlank) {
      event.preventDefault();
      setBlank(false);
      return;
    }
    if (state.dialog || isTaken(event)) return;
    if (isForHost(event.key, state)) {
      // A slider would take the page keys. Elsewhere they go on to scroll the host.
      if ((event.target as Element).matches?.('input, textarea') || event.key === 'F5') event.preventDefault();
      handKeysBack();
      return;
    }
    for (const name of keyNames(event)) {
      const shortcut = activeShortcuts().find(({ keys }) => keys.includes(name));
      if (!shortcut) continue;
      event.preventDefault();
      shortcut.run(shortcut.keys.indexOf(name), togglePanel);
      return;
    }
  });

  useEffect(() => {
    const cleanup = new AbortController();
    addEventListener('keydown', (event) => onKey(event), { signal: cleanup.signal });
    releaseClickedControls(cleanup.signal);
    return () => cleanup.abort();
  }, []);
}
