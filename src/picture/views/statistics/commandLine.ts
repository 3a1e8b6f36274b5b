/** The command that writes the samples behind a chart. */

import { flagOf } from '../../../common/shellFlags.ts';
import {
  formatSetting,
  lastStepOf,
  type Settings,
  sampleNames,
  withoutChosenCoins,
} from '../../../config/settings/schema.ts';
import type { Chart } from './chart.ts';
import { PLAN_KINDS } from './planKinds.ts';

/** A longer table has to come from a file. */
const MAX_TABLE_LENGTH = 2000;
const WEIGHTS_FILE = 'weights-file';

/** The command, or the name of a setting whose value a shell could run as code. */
export type CommandOffer =
  { readonly command: string; readonly readsWeightsFile: boolean } | { readonly unsafeSetting: string };

/**
 * Undefined for a chart without samples, and for the tiles, which the command does not measure. A long table is read
 * from the file that is named `weightsFile`.
 */
export function commandFor(
  settings: Settings,
  { markedPlace, samples }: Chart,
  weightsFile: string,
): CommandOffer | undefined {
  if (!markedPlace || !samples || settings.chart === 'tiles') return undefined;
  const planKind = PLAN_KINDS[settings.chart];
  const quantity = planKind === 'levels' ? planKind : planKind === 'bulk' ? 'height' : 'edge';
  const flags: [string, string][] = sampleNames(withoutChosenCoins(settings)).map((name) => {
    const text = formatSetting(name, settings[name]);
    return name === 'weights' && text.length > MAX_TABLE_LENGTH ? [WEIGHTS_FILE, weightsFile] : [name, text];
  });
  if (markedPlace.step !== lastStepOf(settings)) flags.push(['step', String(markedPlace.step)]);
  if (quantity !== 'levels') flags.push(['boundary', String(markedPlace.boundary)]);
  if (quantity === 'height') flags.push(['height', String(markedPlace.height)]);
  if (quantity === 'edge' && settings.height !== 'auto') flags.push(['height', String(settings.height)]);
  flags.push(['count', String(samples)]);
  // The file's name is unsafe only through the seed in it, and the seed comes later.
  const unsafe = flags.findLast((flag) => flagOf(flag) === undefined);
  if (unsafe) return { unsafeSetting: unsafe[0] };
  const command = ['interlace measure', quantity, ...flags.map(flagOf)].join(' ');
  return { command, readsWeightsFile: flags.some(([name]) => name === WEIGHTS_FILE) };
}
