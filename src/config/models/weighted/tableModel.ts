/** The diamond with any table of weights. */

import { memoizedByObject } from '../../../common/lazy.ts';
import { lowestBit } from '../../../math/engine/bits.ts';
import { type CellGraph, diamondCells, faceOf } from '../../../math/engine/embedding/cellGraph.ts';
import type { Model } from '../../../math/engine/model.ts';
import { DIAMOND } from '../../../math/engine/regions.ts';
import type { Tally, Theory } from '../../../math/engine/theory.ts';
import { AperiodicOdds } from '../../../math/engine/weights/aperiodicOdds.ts';
import { PeriodicOdds } from '../../../math/engine/weights/periodicOdds.ts';
import { shadesOf } from '../../../math/engine/weights/shades.ts';
import {
  hasShortPeriod,
  MAX_SHORT_PERIOD,
  periodOf,
  rowOf,
  type WeightTable,
} from '../../../math/engine/weights/table.ts';
import { countMatchings } from '../../../math/theory/countMatchings.ts';
import { MAX_APERIODIC_LEVELS } from '../definition.ts';

/** The parts of the theory that only some patterns have. */
export type PatternTheory = Partial<Pick<Theory, 'arcticCurve' | 'curveProblem' | 'oddsFactors'>>;

/** Longer periods than this, in levels, would only look like noise. Layers reach 7 times 8. */
const MAX_SHADED_PERIOD = 56;

function logWeightOf(table: WeightTable, { step: size, counts, row }: Tally): number {
  const period = Math.min(size, periodOf(table.rows));
  let total = (counts.blue + counts.green) * Math.log(table.verticalFactor);
  for (let column = 0; column < 2 * size; column++) {
    for (const isVertical of [false, true]) {
      const laid = new Int32Array(period);
      for (const [word, stored] of row(column, isVertical).entries())
        for (let bits = stored | 0; bits !== 0; bits &= bits - 1) laid[(32 * word + lowestBit(bits)) % period]++;
      for (const [face, count] of laid.entries())
        if (count > 0) total += count * Math.log(table.entryAt(rowOf(size, column, isVertical, face), column));
    }
  }
  return total;
}

function allowedDominoes(table: WeightTable, size: number): CellGraph {
  const isAllowed = (column: number, height: number, drops: boolean): boolean =>
    table.entryAt(rowOf(size, column, drops, faceOf(column, height, drops)), column) > 0;
  return diamondCells(size).connect(isAllowed);
}

function shading(odds: PeriodicOdds): Model['shadesAt'] {
  const [faces, levels] = [odds.table.rows, odds.table.columns].map(periodOf);
  const repeatsVisibly = Math.max(faces, levels) < odds.size;
  if (faces * levels === 1 || levels > MAX_SHADED_PERIOD || !repeatsVisibly) return undefined;
  const cachedShadesOf = memoizedByObject(shadesOf);
  return (step) => cachedShadesOf(odds.pairAt(Math.max(1, step)));
}

export function tableModel(table: WeightTable, size: number, ofPattern: PatternTheory): Model {
  const isPeriodic = hasShortPeriod(table) || size <= MAX_SHORT_PERIOD;
  const odds = isPeriodic ? new PeriodicOdds(table, size) : new AperiodicOdds(table, size);
  // The weights of an earlier frame are fixed only up to a gauge transformation, so that frame has no Z.
  const logZ = (step: number): number | undefined => (step === size ? odds.logZ() : undefined);
  return {
    region: DIAMOND,
    dynamics: 'shuffling',
    levelsPerBlock: 1,
    blocks: size,
    steps: size,
    biases: odds,
    shadesAt: odds instanceof PeriodicOdds ? shading(odds) : undefined,
    theory: {
      arcticCurve: ofPattern.arcticCurve,
      curveProblem: ofPattern.curveProblem,
      oddsFactors: ofPattern.oddsFactors,
      logZ,
      logTilings(step) {
        if (!table.hasZeros) return (Math.LN2 * step * (step + 1)) / 2;
        return table.isCounting ? logZ(step) : undefined;
      },
      tilings(step) {
        if (!table.hasZeros) return 1n << BigInt((step * (step + 1)) / 2);
        return step === size && size <= MAX_APERIODIC_LEVELS ? countMatchings(allowedDominoes(table, size)) : undefined;
      },
      logProbability: (sample) => (sample.step === size ? logWeightOf(table, sample) - odds.logZ() : undefined),
      expectedCounts: undefined,
      comparisons: undefined,
    },
  };
}
