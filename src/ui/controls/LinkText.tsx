import type { ReactNode, Ref } from 'react';

/** A link to copy by hand, where the clipboard and the address bar are out of reach. */
export function LinkText({ link, ref }: { link: string; ref?: Ref<HTMLTextAreaElement> }): ReactNode {
  return (
    <textarea
      ref={ref}
      className="link-text"
      aria-label="Link"
      translate="no"
      rows={3}
      readOnly
      value={link}
      onFocus={({ target }) => target.select()}
    />
  );
}
