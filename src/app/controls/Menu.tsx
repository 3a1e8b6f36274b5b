import { ChevronDown, type LucideIcon } from 'lucide-react';
import { type KeyboardEvent as ReactKeyboardEvent, type ReactNode, type SyntheticEvent, useRef } from 'react';

/** The entry that a key leads to, where -1 is the last. `focused` is -1 while the menu's own button has the focus. */
function entryAfter(key: string, focused: number): number | undefined {
  if (key === 'ArrowDown' || key === 'ArrowRight') return focused + 1;
  if (key === 'ArrowUp' || key === 'ArrowLeft') return Math.max(focused, 0) - 1;
  if (key === 'Home') return 0;
  return key === 'End' ? -1 : undefined;
}

interface Props {
  /** The popover's id, by which an entry can close the menu. */
  id: string;
  label: string;
  /** What is chosen in the menu. It takes the label's place on the button. */
  chosen?: string;
  /** Stands before the label, in place of the arrow after it. */
  icon?: LucideIcon;
  children: ReactNode;
}

/** A button with a popover that hangs from it. */
export function Menu({ id, label, chosen, icon: Icon, children }: Props): ReactNode {
  const menu = useRef<HTMLDivElement>(null);
  const hangMenu = ({ currentTarget }: SyntheticEvent): void => {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    // On a narrow screen the menu starts further left, to keep its width.
    menu.current?.style.setProperty('inset', `${bottom + 4}px auto auto min(${left}px, 100vw - 17rem)`);
  };
  const moveFocus = (event: ReactKeyboardEvent): void => {
    const isOpen = Boolean(menu.current?.offsetHeight);
    if (!isOpen || event.altKey || event.metaKey) return;
    const entries = [...(menu.current?.querySelectorAll('button') ?? [])];
    const next = entryAfter(event.key, entries.indexOf(event.target as HTMLButtonElement));
    if (next === undefined) return;
    entries.at(next % entries.length)?.focus();
    event.preventDefault();
    // The same keys would otherwise step the run.
    event.stopPropagation();
  };
  return (
    <>
      <button
        type="button"
        aria-label={label}
        aria-description={chosen}
        className={chosen && 'lit'}
        popoverTarget={id}
        onClick={hangMenu}
        onKeyDown={moveFocus}
      >
        {Icon && <Icon aria-hidden className="menu-icon" strokeWidth={1.9} />}
        <span>{chosen ?? label}</span>
        {!Icon && <ChevronDown aria-hidden />}
      </button>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the buttons inside */}
      <div ref={menu} id={id} popover="auto" className="menu" onKeyDown={moveFocus}>
        {children}
      </div>
    </>
  );
}
