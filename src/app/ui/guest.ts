/** In an iframe, the wheel, the swipes and the clicker belong to the page around it, unless they are meant for us. */

import { lastStepOf } from '../../config/settings/schema.ts';
import { CLICKER_KEYS } from '../controls/keyName.ts';
import { isInIframe } from '../state/host.ts';
import { type AppState, useApp } from '../state/store.ts';
import { canMoveInTalk } from '../state/talkActions.ts';

const { dataset } = document.documentElement;

const isGuest = (): boolean => isInIframe() && !document.fullscreenElement;

/** Whether the wheel and one finger scroll the host, and leave the pictures alone. */
export const scrollsHost = (): boolean => dataset.scrolls === 'host';

/** A style sheet has to know before a touch begins, so the state is an attribute. */
function setScrollsHost(isWanted: boolean): void {
  if (isGuest()) dataset.scrolls = isWanted ? 'host' : 'picture';
  else delete dataset.scrolls;
}

/** A finger never leaves as a mouse does, so after this long without a touch the swipes are the host's again. */
const TOUCH_PATIENCE_MS = 3000;

/** A click or a tap on a picture turns to it. Going anywhere else turns away again. */
export function followHost(): void {
  if (!isInIframe()) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const release = (): void => setScrollsHost(true);
  release();
  const isOnPicture = ({ target }: Event): boolean => target instanceof Element && target.matches('.viewport');
  addEventListener('pointerdown', (event) => {
    clearTimeout(timer);
    if (!isOnPicture(event)) release();
    else if (event.pointerType === 'mouse') setScrollsHost(false);
  });
  addEventListener('pointerup', ({ pointerType }) => {
    if (pointerType === 'mouse') return;
    clearTimeout(timer);
    timer = setTimeout(release, TOUCH_PATIENCE_MS);
  });
  // A touch that scrolls ends without a click.
  addEventListener('click', (event) => {
    if (isOnPicture(event)) setScrollsHost(false);
    if (hasNoUseForKeys(event)) handKeysBack();
  });
  document.addEventListener('fullscreenchange', release);
  document.documentElement.addEventListener('mouseleave', release);
}

/** Whoever works a few named controls with the pointer needs no keys here, so a clicker loses no press. */
function hasNoUseForKeys({ detail, target }: MouseEvent): boolean {
  const { namedControls, isPresenting } = useApp.getState();
  const isByPointer = detail > 0;
  return isGuest() && Boolean(namedControls) && !isPresenting && isByPointer && !(target instanceof HTMLSelectElement);
}

/** What clickers send, and what else moves a deck of slides. */
const DECK_KEYS = [...CLICKER_KEYS, 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', ' ', 'Escape', 'F5', '.', 'b'];

const DIRECTIONS: Partial<Record<string, 1 | -1>> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

function hasUseFor(key: string, state: AppState): boolean {
  const { slideshow, namedControls, isPresenting } = state;
  const direction = DIRECTIONS[key];
  if (key === 'Escape') return !namedControls && (isPresenting || Boolean(state.pointer));
  if (slideshow) return direction === undefined || canMoveInTalk(state, direction);
  if (namedControls && !namedControls.includes('time')) return false;
  if (direction === undefined) return key === ' ' || isPresenting;
  // The page keys step through a run only in a frame that is itself presenting.
  if (CLICKER_KEYS.includes(key) && !isPresenting) return false;
  const { step, phase } = state.goal ?? state.playhead;
  // Up goes back in a talk, but on in a run.
  const movesRunOn = ['PageDown', 'ArrowRight', 'ArrowUp'].includes(key);
  return movesRunOn ? step < lastStepOf(state.settings) : step > 0 || phase > 0;
}

/** Whether a key may move the host's slides, and has nothing to do in the frame. */
export const isForHost = (key: string, state: AppState): boolean =>
  isGuest() && DECK_KEYS.includes(key) && !hasUseFor(key, state);

/** A key press cannot be passed to another origin, but the next one goes where the focus is. */
export function handKeysBack(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  window.parent.focus();
}
