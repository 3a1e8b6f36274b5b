/** Words for the views and for the frame on the screen. */
import type { TileColour } from '../model/tiles.ts';
import { withCommas } from '../settings/numbers.ts';
import { alphasOf, type Settings, type ViewName } from '../settings/schema.ts';
import { fromLog } from './digits.ts';

export const VIEW_TITLES: Record<ViewName, string> = {
  tiling: 'Tiling',
  particles: 'Particles',
  lines: 'Lines',
  probabilities: 'Probabilities',
  height: 'Height',
  fluctuation: 'Fluctuation',
};

export const VIEW_DESCRIPTIONS: Record<ViewName, string> = {
  tiling: 'The random tiling, each tile coloured by its kind',
  particles: 'The interlacing particles, one row for each level, lowest at the bottom',
  lines: 'The non-intersecting lines, running from left to right',
  probabilities: 'The exact chance of each kind of tile at each place',
  height: 'The height function of the tiling, as colours and level lines',
  fluctuation: 'The height function less its exact mean',
};

export const COMPASS_NAMES = { red: 'North', blue: 'West', yellow: 'South', green: 'East', black: 'Black' };

export const tileLabel = ({ model }: Settings, colour: TileColour): string =>
  model === 'aztec' ? COMPASS_NAMES[colour] : colour[0].toUpperCase() + colour.slice(1);

const short = (value: number): string => String(Number(value.toPrecision(7))).replace('e+', 'e');

/** What the frame at a step is an exact sample of. */
export function sampleText(settings: Settings, step: number): string {
  const { model, size, a, q } = settings;
  if (model === 'growth') {
    return `${withCommas(size)} levels at time ${withCommas(step)}, with ${settings.update} update and p = ${short(settings.p)}.`;
  }
  if (step === 0) return 'Step 0: no tiles yet.';
  if (model === 'tower') {
    const alphas = alphasOf(settings).map(short).join(', ');
    return `An exact sample of the Tower of size ${withCommas(step)}, with α = (${alphas}) and β = ${short(settings.beta)}.`;
  }
  const start = `An exact sample of the Aztec diamond of size ${withCommas(step)}, with a = `;
  if (q === 1 || step === size) return `${start}${short(a)} and q = ${short(q)}.`;
  return `${start}${fromLog(Math.log(a) + (size - step) * Math.log(q))} and q = ${short(q)}. Only the last step has a = ${short(a)}.`;
}
