import type { PhaseName } from '../../model/phases.ts';
import { lineStride } from '../../scene/lines.ts';
import { latticeView } from '../lattice/latticeView.ts';
import { fateEntries } from '../lattice/legends.ts';
import { linesPicture } from './picture.ts';

const CAPTIONS: Record<PhaseName, string> = {
  mark: 'The slanted edges are about to be redrawn.',
  clear: 'Only the heights after each climb are kept.',
  slide: 'Each line keeps its height for one more column.',
  holes: 'Corners that may, must or cannot rise:',
  coins: 'Pushed corners rise; free ones rise on heads.',
  settle: 'The lines still do not touch.',
};

export const linesView = latticeView(
  {
    name: 'lines',
    title: 'Lines',
    description: 'The non-intersecting lines, running from left to right',
    key: '3',
    needsProbabilities: false,
    hasVectorForm: true,
    width: 'can spare',
    legend(_settings, { accent, ink }, scene) {
      const stride = scene ? lineStride(scene) : 1;
      return {
        entries: [
          { symbol: 'line', colours: [accent], label: 'top line' },
          { symbol: 'line', colours: [ink], label: stride > 1 ? `one line in ${stride}` : 'other lines' },
          { symbol: 'dashes', colours: [ink], label: 'frozen' },
        ],
      };
    },
    phaseLegend: (phase, style) => ({ caption: CAPTIONS[phase.name], entries: fateEntries(phase, style, 'pushed-up') }),
  },
  linesPicture,
);
