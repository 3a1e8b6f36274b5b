import { lastStepOf, modelOf, type Settings } from '../../../config/settings/schema.ts';
import { Layout } from '../../../math/engine/layout.ts';
import { coloursOf } from '../../../math/engine/tiles.ts';
import { tileLabel } from '../../captions/names.ts';
import { latticeView } from '../lattice/latticeView.ts';
import { mergedBlackAdvice, tileEntries } from '../lattice/legends.ts';
import type { PaneMenu } from '../pane.ts';
import { probabilitiesPicture } from './picture.ts';

function kindMenu(settings: Settings): PaneMenu {
  const kinds = new Set(coloursOf(new Layout(modelOf(settings), lastStepOf(settings))));
  // A kind that was chosen for another model stays in the menu.
  if (settings.kind !== 'all') kinds.add(settings.kind);
  const options = [...kinds].map((colour) => [colour, tileLabel(settings, colour)] as const);
  return { setting: 'kind', label: 'Kind of tile', options: [['all', 'All kinds'], ...options] };
}

export const probabilitiesView = latticeView(
  {
    name: 'probabilities',
    title: 'Probabilities',
    purpose: 'Compare with theory',
    description: 'The exact chance of each kind of tile at each place',
    key: '4',
    needs: ['probabilities'],
    hasVectorForm: false,
    styleOptions: () => ['hasLocator', 'outlines'],
    menu: kindMenu,
    legend: (settings, style, scene) =>
      style.kind === 'all'
        ? { entries: tileEntries(settings, style, scene), advice: mergedBlackAdvice(scene) }
        : { entries: [], note: 'The chance that a tile of this kind covers each cell' },
  },
  probabilitiesPicture,
);
