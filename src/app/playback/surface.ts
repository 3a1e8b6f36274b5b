/** Plugs in all that the surface view needs. It is imported on demand. */

import { surfaceParts } from '../../picture/views/surface/picture.ts';
import { supplySurface } from '../../picture/views/surface/view.ts';
import { Painter } from '../render/painter.ts';
import { Solids } from '../render/solids.ts';
import { useApp } from '../state/store.ts';

export function loadSurface(): void {
  Painter.SolidPainter = Solids;
  supplySurface(surfaceParts);
  useApp.setState({ isSurfaceLoaded: true });
}
