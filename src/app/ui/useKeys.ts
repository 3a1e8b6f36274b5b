import { useEffect, useEffectEvent } from 'react';
import { lastStepOf } from '../../config/settings/schema.ts';
import { CLICKER_KEYS, keyNames } from '../controls/keyName.ts';
import { setBlank } from '../state/interfaceActions.ts';
import { type AppState, useApp } from '../state/store.ts';
import { canMoveInTalk } from '../state/talkActions.ts';
import { handKeysBack, isHostKey } from './guest.ts';
import { activeShortcuts } from './keys.ts';
import { isPopoverOpen } from './popovers.ts';

/** Whether the focused control has its own use for a key. */
function isTaken({ target, key, isComposing }: KeyboardEvent): boolean {
  const closesMenu = key === 'Escape' && isPopoverOpen();
  if (isComposing || closesMenu) return true;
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
    const keepsFocus = !(control instanceof HTMLElement) || control.matches('dialog *, [type=text], [type=color]');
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

const DIRECTIONS: Partial<Record<string, 1 | -1>> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

/** In a frame: whether a key that the host may want has something to do here. */
function isNeededHere(state: AppState, key: string): boolean {
  const { slideshow, namedControls, isPresenting } = state;
  const direction = DIRECTIONS[key];
  if (key === 'Escape') return !namedControls && (isPresenting || Boolean(state.pointer));
  if (slideshow) return direction === undefined || canMoveInTalk(state, direction);
  if (namedControls && !namedControls.includes('time')) return false;
  if (direction === undefined) return key === ' ' || isPresenting;
  // The page keys step through a run only in a frame that is itself presenting.
  if (CLICKER_KEYS.includes(key) && !isPresenting) return false;
  const { step, phase } = state.goal ?? state.playhead;
  const goesOn = key === 'ArrowUp' || (direction > 0 && key !== 'ArrowDown');
  return goesOn ? step < lastStepOf(state.settings) : step > 0 || phase > 0;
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
    if (isHostKey(event.key) && !isNeededHere(state, event.key)) {
      // A slider would take the page keys. Elsewhere they go on to scroll the host.
      if (event.target instanceof HTMLInputElement || event.key === 'F5') event.preventDefault();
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
