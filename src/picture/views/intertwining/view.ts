/** The paper's commuting square, with the run's own numbers. */

import { modelOf, type Settings } from '../../../config/settings/schema.ts';
import { MAX_SQUARE_LEVEL } from '../../../config/views/intertwining.ts';
import { NO_INSETS } from '../../scene/camera.ts';
import { type PaneMenu, ROOM_FOR_WORDS } from '../pane.ts';
import type { View } from '../view.ts';
import { prepareSquare } from './picture.ts';

function menu(settings: Settings): PaneMenu {
  const { blocks, levelsPerBlock } = modelOf(settings);
  const highest = Math.max(
    Math.min(MAX_SQUARE_LEVEL, blocks * levelsPerBlock),
    settings.level === 'auto' ? 0 : settings.level,
  );
  const levels = Array.from({ length: highest - 1 }, (_, index) => String(index + 2));
  return {
    setting: 'level',
    label: 'Level',
    options: [['auto', 'Level: auto'], ...levels.map((level) => [level, `Level ${level}`] as const)],
  };
}

export const intertwiningView: View = {
  name: 'intertwining',
  title: 'Intertwining',
  purpose: 'See why it works',
  description:
    'A square of chances: a step in time and then a link down a level give the same law as the link and then the step',
  key: 'x',
  needs: ['nextStep'],
  hasVectorForm: true,
  styleOptions: () => [],
  menu,
  prepare: prepareSquare,
  fittedSize: () => ({ aspect: 1.35, insets: NO_INSETS, height: 0 }),
  finalShape: () => ({ aspect: 1.4, insets: ROOM_FOR_WORDS, weight: 2.6 }),
};
