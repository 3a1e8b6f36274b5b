/** What the models with a top row share: the row's setting, its limits, its control and its words. */

import { formatCount } from '../../common/formatCount.ts';
import { topRowOf } from '../../math/engine/topRow.ts';
import { ParseError } from '../values/parseError.ts';
import { list, number, type ValueType, wholeNumber } from '../values/valueTypes.ts';
import type { Control } from './controls.ts';
import { MAX_LEVELS, MAX_STEPS, type SizeLimit } from './definition.ts';
import { isPartition, runsOfPartition } from './partition.ts';

export const MAX_RUNS = 15;
const MAX_GAPS = 10_000;

/** The lengths of the runs of particles and of gaps in turn, before they are multiplied by the size. */
export type RunLengths = readonly number[];

export const rowText = (lengths: RunLengths): string => lengths.join(':');

/** The largest size at which a row keeps within its limits, or 0. */
function maxSizeOfRow(lengths: RunLengths, maxParticles: number): number {
  const { particles, gaps } = topRowOf(lengths, 1);
  return Math.floor(Math.min(maxParticles / particles, MAX_GAPS / gaps));
}

const limitsText = (maxParticles: number): string =>
  `at most ${formatCount(maxParticles)} particles and ${formatCount(MAX_GAPS)} gaps`;

export const sizeLimitOfRow = (lengths: RunLengths, maxParticles: number): SizeLimit => ({
  max: maxSizeOfRow(lengths, maxParticles),
  reason: `The size multiplies the row ${rowText(lengths)}, which may have ${limitsText(maxParticles)}`,
  subject: 'row',
});

export function runLengths(maxParticles: number): ValueType<RunLengths> {
  const length = number('', (value) => value >= 0, true);
  const lengths = list(length, ':', 0, Infinity);
  return {
    ...lengths,
    allowed: `1, 3, 5, … or ${MAX_RUNS} runs split by ":", each a whole number above 0, with ${limitsText(maxParticles)} in all; or a partition in brackets, such as [4,2,1,0]`,
    isUnscaled: isPartition,
    parse(text) {
      const runs = isPartition(text) ? runsOfPartition(text) : lengths.parse(text);
      if (runs.length > MAX_RUNS && isPartition(text))
        throw new ParseError(`has more than ${(MAX_RUNS + 1) / 2} different parts`);
      if (runs.length === 0) throw new ParseError('has no runs');
      if (runs.length > MAX_RUNS) throw new ParseError(`has ${formatCount(runs.length)} runs, which is too many`);
      if (runs.includes(0)) throw new ParseError(`has a run (no. ${runs.indexOf(0) + 1}) of length zero`);
      if (runs.length % 2 === 0)
        throw new ParseError('has an even number of runs, but a row starts and ends with particles');
      if (maxSizeOfRow(runs, maxParticles) > 0) return runs;
      throw new ParseError(`has too many ${topRowOf(runs, 1).particles > maxParticles ? 'particles' : 'gaps'}`);
    },
  };
}

export const rowControl = <Name extends string>(name: Name, label: string): Control<Record<Name, RunLengths>> => ({
  type: 'runs',
  name,
  label,
  hint: 'Particles and gaps, in turn. Or [4,2,0].',
});

/** Any site that some model can have. */
export const anySite = wholeNumber(-MAX_LEVELS, MAX_GAPS + MAX_STEPS);
