/** Writes the file that a request asks for. The page loads this code only where it has no worker. */

import { VIEWS } from '../../picture/views/registry.ts';
import { loadGlyphsFor } from '../figure/typedText.ts';
import { toPdf } from './pdf.ts';
import { deserialise, type VectorRequest } from './request.ts';
import { toSvg } from './svg.ts';
import { toTikz } from './tikz.ts';
import { traceFigure } from './trace.ts';

export function writeVectorFile(request: VectorRequest): Blob {
  // The worker has not seen the author's words before.
  for (const note of request.notes ?? []) if ('text' in note) loadGlyphsFor(note.text);
  const pinned = request.pinned && deserialise(request.pinned);
  const viewports = request.viewports.map((viewport) => ({
    ...viewport,
    view: VIEWS[viewport.view],
    pinned: viewport.isPinned ? pinned : undefined,
  }));
  const picture = { ...deserialise(request.live), figure: { ...request, viewports }, background: request.background };
  const drawing = traceFigure(picture, request.metadata);
  if (request.format === 'pdf') return new Blob([toPdf(drawing)], { type: 'application/pdf' });
  if (request.format === 'svg') return new Blob([toSvg(drawing)], { type: 'image/svg+xml' });
  return new Blob([toTikz(drawing)], { type: 'application/x-tex' });
}
