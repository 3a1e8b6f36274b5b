import type { ReactNode } from 'react';

interface Props {
  label: string;
  /** What the file holds. */
  children: string;
  onSave(): void;
}

export function SaveRow({ label, children, onSave }: Props): ReactNode {
  return (
    <div className="row">
      <span>{children}</span>
      <button type="button" className="outlined" onClick={onSave}>
        {label}
      </button>
    </div>
  );
}
