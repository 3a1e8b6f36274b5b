import type { ReactNode, Ref } from 'react';

interface Props {
  label: string;
  text: string;
  hasFocus?: boolean;
  ref?: Ref<HTMLTextAreaElement>;
}

/** A text to copy by hand. */
export function TextToCopy({ label, text, hasFocus, ref }: Props): ReactNode {
  return (
    <textarea
      ref={ref}
      className="text-to-copy"
      aria-label={label}
      translate="no"
      rows={3}
      readOnly
      // biome-ignore lint/a11y/noAutofocus: the text appears because the user asked to copy it
      autoFocus={hasFocus}
      value={text}
      onFocus={({ target }) => target.select()}
    />
  );
}
