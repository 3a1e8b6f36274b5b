import { CLEAR } from '../../scene/colour.ts';
import { lineStride } from '../../scene/lines.ts';
import { latticeView } from '../lattice/latticeView.ts';
import { fateEntries, tileEntries } from '../lattice/legends.ts';
import { linkEntries } from '../lattice/linkMarks.ts';
import type { LegendEntry } from '../view.ts';
import { LINES_LINK_CAPTIONS, linesCaption } from './captions.ts';
import { areFrozenLinesDashed, linesPicture, solidFrozenColour } from './picture.ts';

export const linesView = latticeView(
  {
    name: 'lines',
    title: 'Lines',
    description: 'The non-intersecting lines, running from left to right',
    key: '3',
    needsProbabilities: false,
    hasVectorForm: true,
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
    phaseLegend: (phase, style) => ({ caption: linesCaption(phase), entries: fateEntries(phase, style, 'pushed-up') }),
    linkLegend: (phase, style) => ({ caption: LINES_LINK_CAPTIONS[phase.name], entries: linkEntries(phase, style) }),
  },
  linesPicture,
);
