/** Growth by sequential or parallel update. */

import { chanceOfOdds, type Model, type Schedule } from '../../../math/engine/model.ts';
import { STRIP, TRAPEZOID } from '../../../math/engine/regions.ts';
import type { TopRow } from '../../../math/engine/topRow.ts';
import { roughRangeOf } from './roughRange.ts';
import { rowGrowthTheory } from './rowTheory.ts';
import type { Values } from './settings.ts';
import { hasOneSpeed, speedBands, speedsByLevel } from './speeds.ts';
import { growthTheory } from './theory.ts';

/** A speed multiplies the odds of a jump. The speed 1 leaves every bit of p as it is. */
const chanceAtSpeed = (speed: number, p: number): number => (speed === 1 ? p : chanceOfOdds((speed * p) / (1 - p)));

export function discreteModel(values: Values, row: TopRow): Model {
  const { update, p, time, speeds } = values;
  const { particles: levels, gaps } = row;
  const topRow = gaps > 0 ? row : undefined;
  const isSequential = update === 'sequential';
  const schedule: Schedule = isSequential
    ? { region: TRAPEZOID, dynamics: 'sequentialUpdate', levelsPerBlock: levels, blocks: 1, steps: time, topRow }
    : { region: STRIP, dynamics: 'shuffling', levelsPerBlock: 1, blocks: levels, steps: time, topRow };
  const ownSpeeds = hasOneSpeed(values) ? speeds.slice(0, 1) : speedsByLevel(values, levels);
  const headsChances = ownSpeeds.map((speed) => chanceAtSpeed(speed, p));
  const [slowest, fastest] = [Math.min(...headsChances), Math.max(...headsChances)];
  const variance = Math.max(...headsChances.map((chance) => chance * (1 - chance)));
  function particleRange(step: number): [low: number, high: number] {
    // The margin is generous.
    const spread = Math.sqrt(variance * step) * (2 * Math.sqrt(levels) + 2) + 4 * levels + 4;
    return [slowest * step - spread, fastest * step + gaps + spread];
  }
  return {
    ...schedule,
    biases: { by: 'level', headsChances },
    theory: topRow
      ? rowGrowthTheory(schedule, isSequential, topRow, headsChances[0])
      : growthTheory(schedule, { isSequential, p, speeds: ownSpeeds, headsChances, bands: speedBands(values, levels) }),
    particleRange,
    spreadRange: particleRange(time),
    roughRange: roughRangeOf(row, {
      slowest,
      fastest,
      maxVariance: variance,
      lag: (isSequential ? 1 : 2) * slowest * levels,
    }),
  };
}
