import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
  shortcut?: string;
  /** Whether the label is written beside the icon. */
  worded?: boolean;
}

export function IconButton({ icon: Icon, label, shortcut, worded, className = '', ...rest }: Props): ReactNode {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return (
    <button
      type="button"
      className={`${worded ? 'worded' : 'icon'} ${className}`}
      aria-label={label}
      title={title}
      {...rest}
    >
      <Icon aria-hidden size={18} strokeWidth={1.9} />
      {worded && <span>{label}</span>}
    </button>
  );
}
