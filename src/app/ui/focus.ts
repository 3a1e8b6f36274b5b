/** Some buttons go away when they are pressed, such as Fit. The focus then stays in their part of the page. */

const PARTS = 'section, header, dialog, main';

function partsAround(element: Element): HTMLElement[] {
  const part = element.parentElement?.closest<HTMLElement>(PARTS);
  return part ? [part, ...partsAround(part)] : [];
}

export function keepFocusNearby(): void {
  let focused: { element: Element; parts: HTMLElement[] } | undefined;
  const onKey = ({ target }: KeyboardEvent): void => {
    focused = target instanceof HTMLButtonElement ? { element: target, parts: partsAround(target) } : undefined;
  };
  addEventListener('keydown', onKey, { capture: true });
  // A control that was used with the pointer lets go of the focus in any case.
  addEventListener('pointerdown', () => {
    focused = undefined;
  });
  new MutationObserver(() => {
    if (!focused || focused.element.isConnected) return;
    const part = focused.parts.find(({ isConnected }) => isConnected);
    focused = undefined;
    // In a frame, the focus may have gone to the host.
    const isFocusLost = document.activeElement === document.body && document.hasFocus();
    if (!part || !isFocusLost) return;
    part.tabIndex = -1;
    part.addEventListener('blur', () => part.removeAttribute('tabindex'), { once: true });
    part.focus({ preventScroll: true });
  }).observe(document.body, { childList: true, subtree: true });
}
