import { type ReactNode, useEffect, useState } from 'react';
import type { Exported } from '../../../export/browser/exports.ts';
import { currentLink } from '../../../state/address.ts';
import { LinkText } from '../../controls/LinkText.tsx';

/** Other ways to get a file out of a frame that may not download: its link, and a PNG as a picture to copy. */
export function Handover({ file: { blob, name } }: { file: Exported }): ReactNode {
  const [picture, setPicture] = useState<string>();
  useEffect(() => {
    if (blob.type !== 'image/png') return;
    const address = URL.createObjectURL(blob);
    setPicture(address);
    return () => URL.revokeObjectURL(address);
  }, [blob]);
  return (
    <div className="group handover">
      <LinkText link={currentLink()} />
      {picture && (
        <>
          <p className="hint">Or take the picture with a right click or a long press.</p>
          <img src={picture} alt={name} onError={() => setPicture(undefined)} />
        </>
      )}
    </div>
  );
}
