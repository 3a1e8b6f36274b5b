/** Some buttons go away when they are pressed, such as Fit. The focus then stays in their part of the page. */

const PARTS = 'section, header, dialog, main';

function partsAround(element: Element): HTMLElement[] {
  const part = element.parentElement?.closest<HTMLElement>(PARTS);
  return part ? [part, ...partsAround(part)] : [];
}

export function keepFocusNearby(): void {
  let focused: { element: Element; parts: HTMLElement[] } | undefined;
  const observer = new MutationObserver(() => {
    if (!focused || focused.element.isConnected) return;
    const part = focused.parts.find(({ isConnected }) => isConnected);
    watch(undefined);
    // In a frame, the focus may have gone to the host.
    const isFocusLost = document.activeElement === document.body && document.hasFocus();
    if (!part || !isFocusLost) return;
    part.tabIndex = -1;
    part.addEventListener('blur', () => part.removeAttribute('tabindex'), { once: true });
    part.focus({ preventScroll: true });
  });
  /** The page changes in every frame of a run, so it is observed only after a key was pressed on a button. */
  function watch(element: Element | undefined): void {
    focused = element && { element, parts: partsAround(element) };
    if (element) observer.observe(document.body, { childList: true, subtree: true });
    else observer.disconnect();
  }
  const onKey = ({ target }: KeyboardEvent): void => watch(target instanceof HTMLButtonElement ? target : undefined);
  addEventListener('keydown', onKey, { capture: true });
  // A control that was used with the pointer lets go of the focus in any case.
  addEventListener('pointerdown', () => watch(undefined));
}
