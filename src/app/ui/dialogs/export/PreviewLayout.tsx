import type { ReactNode } from 'react';
import type { Preview } from './usePreview.ts';

/** The preview of an export, with the controls beside it. */
export function PreviewLayout({ preview, children }: { preview: Preview<unknown>; children: ReactNode }): ReactNode {
  return (
    <div className="preview-layout">
      <div className="preview" aria-busy={!preview.isCurrent}>
        <canvas ref={preview.canvas} width={0} height={0} role="img" aria-label="Preview" />
        {!preview.isCurrent && <p className="hint waiting">Drawing the preview…</p>}
        {preview.failure && <p className="hint wrong" role="alert">{`No preview. The cause: ${preview.failure}.`}</p>}
      </div>
      <div className="group">{children}</div>
    </div>
  );
}
