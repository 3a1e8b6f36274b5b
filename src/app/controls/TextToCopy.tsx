import type { ReactNode, Ref } from 'react';

interface Props {
  label: string;
  text: string;
  ref?: Ref<HTMLTextAreaElement>;
}

/** A link to copy by hand. */
export function TextToCopy({ label, text, ref }: Props): ReactNode {
  return (
    <textarea
      ref={ref}
      className="text-to-copy"
      aria-label={label}
      translate="no"
      rows={3}
      readOnly
      value={text}
      onFocus={({ target }) => target.select()}
    />
  );
}
