/** The command that writes the samples behind a chart. */
import type { Chart } from '../scene/chart.ts';
import { formatSetting, lastStepOf, type Settings, sampleNames } from '../settings/schema.ts';
import { STUDIES } from './plans/plan.ts';

/** A longer table has to come from a file. */
const LONGEST_VALUE = 2000;

/** For a POSIX shell. */
const quoted = (text: string): string => (/^[\w./:+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

function flagOf([name, text]: readonly string[]): string {
  if (text.length > LONGEST_VALUE) return `--${name}-file FILE`;
  // Else it would pass for the next flag.
  return `--${name}${text.startsWith('--') ? '=' : ' '}${quoted(text)}`;
}

/** Missing for a chart without samples, and for the tiles, which the command does not measure. */
export function commandFor(settings: Settings, { spot, samples }: Chart): string | undefined {
  if (!spot || !samples || settings.chart === 'tiles') return undefined;
  const study = STUDIES[settings.chart];
  const quantity = study === 'levels' ? study : study === 'bulk' ? 'height' : 'edge';
  const flags: [string, string][] = sampleNames(settings).map((name) => [name, formatSetting(name, settings[name])]);
  if (spot.step !== lastStepOf(settings)) flags.push(['step', String(spot.step)]);
  if (quantity !== 'levels') flags.push(['boundary', String(spot.boundary)]);
  if (quantity === 'height') flags.push(['height', String(spot.height)]);
  if (quantity === 'edge' && settings.height !== 'auto') flags.push(['height', String(settings.height)]);
  flags.push(['count', String(samples)]);
  return ['interlace measure', quantity, ...flags.map(flagOf)].join(' ');
}
