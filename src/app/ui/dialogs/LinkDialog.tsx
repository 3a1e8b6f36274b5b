import { type ReactNode, useState } from 'react';
import { CopyField } from '../../controls/CopyField.tsx';
import { currentLink, linkOutcomeText } from '../../state/links.ts';

/** Opens where the browser refuses the clipboard: in most iframes, and on a site without HTTPS. */
export function LinkDialog(): ReactNode {
  const [link] = useState(currentLink);
  const [outcome] = useState(linkOutcomeText);
  return (
    <div className="group">
      <CopyField label="Link" text={link} notes={[`This link ${outcome}`, `Link copied. It ${outcome}`]} hasFocus />
    </div>
  );
}
