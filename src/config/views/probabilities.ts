import { TILE_COLOURS } from '../../math/engine/colours.ts';
import { setting } from '../values/setting.ts';
import { choice } from '../values/valueTypes.ts';

export const probabilitiesSettings = {
  kind: setting(choice(['all', ...TILE_COLOURS]), 'all', 'The tiles whose chance the probabilities view shows'),
};
