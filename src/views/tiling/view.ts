import type { PhaseName } from '../../model/phases.ts';
import { type CaptionedPhase, moversOf } from '../../wording/captions.ts';
import { wordsOf } from '../../wording/shapes.ts';
import { latticeView } from '../lattice/latticeView.ts';
import { fateEntries, tasepEntries, tileEntries } from '../lattice/legends.ts';
import { tilingPicture } from './picture.ts';
import { showsDimers } from './tileDecor.ts';

function fillingCaptions(phase: CaptionedPhase): Record<'holes' | 'coins', string> {
  const { shape, levelsPerBlock } = phase.model;
  if (!shape.hasBetaColumns) {
    return {
      holes: `The black lozenges are the particles. Next to move: ${moversOf(phase)}.`,
      coins: 'Each lozenge that moves adds a cube.',
    };
  }
  if (levelsPerBlock === 1) {
    return { holes: 'The holes fall into 2 × 2 squares.', coins: 'A coin fills each square with two dominoes.' };
  }
  if (phase.round === 0) {
    return {
      holes: 'The holes fall into separate pieces of hexagons and squares.',
      coins: 'Each piece tosses for its first level.',
    };
  }
  return { holes: 'Some pieces still have an empty square to fill.', coins: 'A coin fills each of those squares.' };
}

const captionsFor = (phase: CaptionedPhase): Record<PhaseName, string> => ({
  mark:
    phase.model.levelsPerBlock === 1
      ? 'Dominoes about to swap places are marked.'
      : 'Tiles that collide, or that a coin could displace, are marked.',
  clear: 'The marked tiles vanish.',
  slide: wordsOf(phase.model).slideCaption,
  ...fillingCaptions(phase),
  settle: 'Again an exact sample, one step on.',
});

export const tilingView = latticeView(
  {
    name: 'tiling',
    title: 'Tiling',
    description: 'The random tiling, each tile coloured by its kind',
    key: '1',
    needsProbabilities: false,
    hasVectorForm: true,
    width: 'wants more',
    legend(settings, style, scene) {
      const hidesDimers = scene && style.overlays.dimers && !showsDimers(scene);
      return {
        entries: [...tileEntries(settings, style), ...tasepEntries(style)],
        note: hidesDimers ? 'Zoom in for the dimer graph' : undefined,
      };
    },
    phaseLegend: (phase, style) => ({
      caption: captionsFor(phase)[phase.name],
      // Only lozenges are particles that carry their fates.
      entries: phase.model.shape.hasBetaColumns ? [] : fateEntries(phase, style, 'pushed-up'),
    }),
  },
  tilingPicture,
);
