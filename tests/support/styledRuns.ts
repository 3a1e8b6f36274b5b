import { readQuery } from '../../src/config/settings/link.ts';
import { lastStepOf, modelOf } from '../../src/config/settings/schema.ts';
import { styleOf } from '../../src/picture/scene/style.ts';
import { sampleOf } from './models.ts';

/** The last step of a link's run, as views and exports are given it. */
export function styledRunOf(query) {
  const { settings } = readQuery(query, 's');
  const field = sampleOf(modelOf(settings), settings.seed, lastStepOf(settings));
  return { settings, runState: { sample: { field }, fitProgress: 0 }, style: styleOf(settings, 'light') };
}
