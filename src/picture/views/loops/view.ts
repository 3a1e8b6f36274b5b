/** The sample over an independent second one with the same weights. parts.ts has the rest. */

import { withCommas } from '../../../common/commas.ts';
import type { Settings } from '../../../config/settings/schema.ts';
import { shortestLoop } from '../../../config/views/loops.ts';
import { tilingView } from '../tiling/view.ts';
import { BLANK_PARTS, type PaneMenu, type View } from '../view.ts';

const OFFERED_LENGTHS = [1, 10, 30, 100, 300, 1000];

function loopsMenu(settings: Settings): PaneMenu {
  const lengths = [...new Set([...OFFERED_LENGTHS, shortestLoop(settings)])].sort((one, other) => one - other);
  const lengthText = (length: number): string => (length === 1 ? 'All loops' : `From ${withCommas(length)} tiles`);
  return {
    setting: 'loops',
    label: 'Loops to draw',
    options: [
      ['auto', 'By zoom'],
      ['hide', 'Difference only'],
      ...lengths.map((length) => [String(length), lengthText(length)] as const),
    ],
  };
}

function captionSentence(settings: Settings): string {
  if (settings.loops === 'hide') return 'Double dimers: the sample’s height, less that of an independent second one.';
  const shortest = shortestLoop(settings);
  const hidden = shortest > 1 ? `; loops of fewer than ${withCommas(shortest)} tiles are left out` : '';
  return `Double dimers: the sample against an independent second one${hidden}.`;
}

export const loopsView: View = {
  ...BLANK_PARTS,
  name: 'loops',
  title: 'Loops',
  purpose: 'See the height',
  description: 'The loops that the sample makes with an independent second one, and the difference of their heights',
  key: 'o',
  needsProbabilities: false,
  needsSecondSample: true,
  hasVectorForm: true,
  isLattice: true,
  menu: loopsMenu,
  captionSentence,
  fittedSize: tilingView.fittedSize,
  finalShape: tilingView.finalShape,
};
