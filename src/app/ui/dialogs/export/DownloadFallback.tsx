import { type ReactNode, useEffect, useState } from 'react';
import { TextToCopy } from '../../../controls/TextToCopy.tsx';
import type { ExportedFile } from '../../../export/exports.ts';
import { currentLink } from '../../../state/links.ts';
import { scrollToEnd } from './scrollToEnd.ts';

function ShownPng({ blob, name }: ExportedFile): ReactNode {
  const [address, setAddress] = useState<string>();
  const [isRefused, setRefused] = useState(false);
  useEffect(() => {
    const made = URL.createObjectURL(blob);
    setAddress(made);
    return () => URL.revokeObjectURL(made);
  }, [blob]);
  if (isRefused) return <p className="hint wrong">This site’s content policy does not let the picture be shown.</p>;
  return (
    <>
      <p className="hint">Copy or save it with a right click or a long press.</p>
      <img
        src={address}
        alt={name}
        onLoad={({ currentTarget }) => scrollToEnd(currentTarget)}
        onError={() => setRefused(true)}
      />
    </>
  );
}

/** Other ways to get a file out of an iframe that may not download: its link, and a PNG as a picture in the page. */
export function DownloadFallback({ file }: { file: ExportedFile }): ReactNode {
  const [showsPicture, setShowsPicture] = useState(false);
  return (
    <div className="group download-fallback">
      <TextToCopy label="Link" text={currentLink()} />
      {showsPicture && <ShownPng {...file} />}
      {!showsPicture && file.blob.type === 'image/png' && (
        <button type="button" className="outlined" onClick={() => setShowsPicture(true)}>
          Or show the PNG here
        </button>
      )}
    </div>
  );
}
