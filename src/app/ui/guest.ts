/** In an iframe, the wheel, the swipes and the clicker belong to the page around it, unless they are meant for us. */

import { CLICKER_KEYS } from '../controls/keyName.ts';
import { isInIframe } from '../state/host.ts';

const { dataset } = document.documentElement;

const isGuest = (): boolean => isInIframe() && !document.fullscreenElement;

/** Whether the wheel and one finger scroll the host, and leave the pictures alone. */
export const scrollsHost = (): boolean => 'scrollsHost' in dataset;

/** A style sheet has to know before a touch begins, so the state is an attribute. */
function setScrollsHost(isWanted: boolean): void {
  if (isWanted && isGuest()) dataset.scrollsHost = '';
  else delete dataset.scrollsHost;
}

/** A click or a tap on a picture turns to it. Going anywhere else turns away again. */
export function followHost(): void {
  if (!isInIframe()) return;
  const release = (): void => setScrollsHost(true);
  release();
  const isOnPicture = ({ target }: Event): boolean => target instanceof Element && target.matches('.viewport');
  addEventListener('pointerdown', (event) => {
    if (!isOnPicture(event)) release();
    else if (event.pointerType === 'mouse') setScrollsHost(false);
  });
  // A touch that scrolls ends without a click.
  addEventListener('click', (event) => isOnPicture(event) && setScrollsHost(false));
  addEventListener('blur', release);
  document.addEventListener('fullscreenchange', release);
  document.documentElement.addEventListener('mouseleave', release);
  new IntersectionObserver(release, { threshold: 0.5 }).observe(document.documentElement);
}

/** What clickers send, and what else moves a deck of slides. */
const DECK_KEYS = [...CLICKER_KEYS, 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', ' ', 'Escape', 'F5', '.', 'b'];

/** Whether the host may have a use for a key. */
export const isHostKey = (key: string): boolean => isGuest() && DECK_KEYS.includes(key);

/** A key press cannot be passed to another origin, but the next one goes where the focus is. */
export function handKeysBack(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  window.parent.focus();
}
