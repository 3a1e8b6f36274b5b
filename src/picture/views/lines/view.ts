import { CLEAR } from '../../scene/colour.ts';
import type { LegendEntry } from '../../scene/legend.ts';
import { lineStride } from '../../scene/lines.ts';
import { latticeView } from '../lattice/latticeView.ts';
import { tileEntries } from '../lattice/legends.ts';
import { areFrozenLinesDashed, linesPicture, solidFrozenColour } from './picture.ts';

export const linesView = latticeView(
  {
    name: 'lines',
    title: 'Lines',
    description: 'The non-intersecting lines, running from left to right',
    key: '3',
    hasVectorForm: true,
    styleOptions: () => ['hasAxes', 'hasLocator'],
    legend(settings, style, scene) {
      const { ink, overlays } = style;
      const stride = scene ? lineStride(scene) : 1;
      const others: LegendEntry = {
        symbol: 'line',
        colours: [ink],
        label: stride > 1 ? `one line in ${stride}` : 'other lines',
      };
      if (overlays.decorated) {
        // Black tiles are the dots, and have no edge of their own.
        const edges = tileEntries(settings, { ...style, tiles: { ...style.tiles, black: CLEAR } }, scene);
        return { entries: stride > 1 ? [...edges, others] : edges };
      }
      if (scene?.layout.isEmptyOutside)
        return { entries: stride > 1 ? [others] : [], note: 'Lines start and end on the outline' };
      const isDashed = !scene || areFrozenLinesDashed(scene);
      return {
        entries: [
          { symbol: 'thick-line', colours: [ink], label: 'top line' },
          others,
          {
            symbol: isDashed ? 'dashes' : 'line',
            colours: [isDashed ? ink : solidFrozenColour(style)],
            label: 'cannot move',
          },
        ],
      };
    },
  },
  linesPicture,
);
