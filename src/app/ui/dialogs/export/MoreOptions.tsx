import type { ReactNode } from 'react';
import { useRemembered } from './store.ts';

export function MoreOptions({ children }: { children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useRemembered('more options', false);
  return (
    <details className="more-options" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>More options</summary>
      <div className="group">{children}</div>
    </details>
  );
}
