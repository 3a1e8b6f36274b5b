import type { ReactNode } from 'react';
import { useRemembered } from './store.ts';

export interface ControlGroup {
  readonly mainControls: ReactNode;
  readonly moreControls: ReactNode;
}

/** The main controls stay in sight, and the others fold away. */
export function FoldedControls({ content, size }: Record<'content' | 'size', ControlGroup>): ReactNode {
  const [isOpen, setOpen] = useRemembered('more options', false);
  return (
    <>
      {content.mainControls}
      {size.mainControls}
      <details className="more-options" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>More options</summary>
        <div className="group">
          {content.moreControls}
          {size.moreControls}
        </div>
      </details>
    </>
  );
}
