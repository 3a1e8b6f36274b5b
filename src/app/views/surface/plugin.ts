import { onDemand } from '../../controls/onDemand.tsx';
import type { ViewPlugin } from '../plugin.ts';

export const surfacePlugin: ViewPlugin = {
  Toolbar: onDemand(async () => (await import('./OverheadButton.tsx')).OverheadButton),
  Exports: onDemand(async () => (await import('./StlExport.tsx')).StlExport),
  loadPainter: async () => (await import('./solidPainter.ts')).SolidPainter,
};
