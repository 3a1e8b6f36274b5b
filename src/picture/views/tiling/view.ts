import { latticeView } from '../lattice/latticeView.ts';
import { curveAdvice, mergedBlackAdvice, shadeNote, tasepEntries, tileEntries } from '../lattice/legends.ts';
import { tilingPicture } from './picture.ts';
import { showsDimers } from './tileDecor.ts';
import { wallEntries, weightsAdvice } from './weights.ts';

export const tilingView = latticeView(
  {
    name: 'tiling',
    title: 'Tiling',
    description: 'The random tiling, each tile coloured by its kind',
    key: '1',
    hasVectorForm: true,
    styleOptions: () => ['hasLocator', 'outlines'],
    legend(settings, style, scene) {
      const hidesDimers = scene && style.overlays.dimers && !showsDimers(scene);
      return {
        entries: [...tileEntries(settings, style, scene), ...tasepEntries(style), ...wallEntries(settings, style)],
        note: shadeNote(style, scene),
        advice: hidesDimers
          ? 'Zoom in for the dimer graph'
          : ((scene && weightsAdvice(scene)) ?? curveAdvice(settings, scene) ?? mergedBlackAdvice(scene)),
      };
    },
  },
  tilingPicture,
);
