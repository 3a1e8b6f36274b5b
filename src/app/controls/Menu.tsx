/** A menu keeps its own state, because the oldest browsers that the app supports have no popovers. */

import { ChevronDown, type LucideIcon } from 'lucide-react';
import { type MouseEvent as ClickEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { clamp } from '../../common/scalars.ts';

/** In CSS pixels, between the menu and its button, and between the menu and the window's edges. */
const GAP = 4;

/** The entry that a key leads to, where -1 is the last. `focused` is -1 while no entry has the focus. */
function entryAfter(key: string, focused: number): number | undefined {
  if (key === 'ArrowDown' || key === 'ArrowRight') return focused + 1;
  if (key === 'ArrowUp' || key === 'ArrowLeft') return Math.max(focused, 0) - 1;
  if (key === 'Home') return 0;
  return key === 'End' ? -1 : undefined;
}

/** Puts the menu on the side of its button that has more room. */
function placeMenu(menu: HTMLElement, button: HTMLElement): void {
  const { left, top, bottom } = button.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const opensUp = top > clientHeight - bottom;
  menu.style.inset = opensUp ? `auto auto ${clientHeight - top + GAP}px 0` : `${bottom + GAP}px auto auto 0`;
  menu.style.maxHeight = `${(opensUp ? top : clientHeight - bottom) - 2 * GAP}px`;
  menu.style.left = `${clamp(left, GAP, clientWidth - menu.offsetWidth - GAP)}px`;
}

function takeKey(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

interface Props {
  label: string;
  /** What is chosen in the menu. It takes the label's place on the button. */
  chosen?: string;
  isLit?: boolean;
  /** Stands before the label, in place of the arrow after it. */
  icon?: LucideIcon;
  /** Whether the button shows its icon alone. */
  isCompact?: boolean;
  /** A click on a button closes the menu, except inside an element with `data-keeps-menu`. */
  children: ReactNode;
}

export function Menu({ label, chosen, isLit, icon: Icon, isCompact, children }: Props): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  /** After a choice with the pointer, the arrows step the run again, even if the menu stays open. */
  const wasClickedIn = useRef(false);
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (isOpen && menu.current && button.current) placeMenu(menu.current, button.current);
  }, [isOpen]);

  useEffect(() => {
    if (!isOpen) return;
    wasClickedIn.current = false;
    const cleanup = new AbortController();
    // The capture phase comes before the page's shortcuts, which use the same keys.
    const options = { capture: true, signal: cleanup.signal };
    const closeFromOutside = ({ target }: Event): void => {
      const isInside = target instanceof Node && [menu, button].some(({ current }) => current?.contains(target));
      if (!isInside) setOpen(false);
    };
    const onKey = (event: KeyboardEvent): void => {
      const entries = [...(menu.current?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
      const focused = entries.indexOf(event.target as HTMLElement);
      if (event.key === 'Escape') {
        takeKey(event);
        setOpen(false);
        if (focused >= 0) button.current?.focus();
        return;
      }
      const next = entryAfter(event.key, focused);
      const isForRun = wasClickedIn.current && focused < 0;
      if (next === undefined || isForRun || event.altKey || event.metaKey) return;
      takeKey(event);
      entries.at(next % entries.length)?.focus();
    };
    for (const type of ['pointerdown', 'focusin', 'resize']) addEventListener(type, closeFromOutside, options);
    addEventListener('keydown', onKey, options);
    return () => cleanup.abort();
  }, [isOpen]);

  function closeOnChoice({ target, detail }: ClickEvent): void {
    const entry = (target as Element).closest('button');
    const isByKeyboard = detail === 0;
    wasClickedIn.current = !isByKeyboard;
    if (!entry || entry.closest('[data-keeps-menu]')) return;
    setOpen(false);
    if (isByKeyboard && entry === document.activeElement) button.current?.focus();
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        aria-label={label}
        aria-description={chosen}
        aria-expanded={isOpen}
        title={isCompact ? label : undefined}
        className={`${isCompact ? 'icon' : ''} ${isLit ? 'lit' : ''}`}
        onClick={() => setOpen(!isOpen)}
      >
        {Icon && <Icon aria-hidden className="menu-icon" strokeWidth={1.9} />}
        {!isCompact && <span>{chosen ?? label}</span>}
        {!Icon && <ChevronDown aria-hidden />}
      </button>
      <div ref={menu} className="menu" hidden={!isOpen} onClickCapture={closeOnChoice}>
        {children}
      </div>
    </>
  );
}
