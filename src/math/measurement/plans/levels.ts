/** How the first levels are read, and scaled for the GUE minors. */

import { dynamicsOf } from '../../dynamics/registry.ts';
import type { Layout } from '../../engine/layout.ts';
import { hasFreshWeights } from '../../engine/model.ts';
import { levelScaling, type Scaling } from '../../theory/limits/gue.ts';
import { sumOver } from '../../theory/meetings.ts';
import { noFormulaText } from '../places.ts';
import type { Probe } from '../probes.ts';

const MAX_LEVELS = 3;
/**
 * How far the levels' centres may drift apart, as a fraction of the scaling's unit. A q that is near enough to 1 leaves
 * the law as it is.
 */
const MAX_DRIFT = 0.1;

export interface LevelsPlan {
  readonly type: 'levels';
  /** The boundary of each level. */
  readonly boundaries: readonly number[];
  readonly scalings?: readonly Scaling[];
  /** Why the GUE minors do not apply. */
  readonly whyNoLaw?: string;
  /** The particles of each level in turn, sorted ascending. */
  readonly probes: readonly Probe[];
}

function lawOf(layout: Layout, levels: readonly number[]): Pick<LevelsPlan, 'scalings' | 'whyNoLaw'> {
  const { oddsFactors } = layout.model.theory;
  if (!oddsFactors || hasFreshWeights(layout.model)) return { whyNoLaw: noFormulaText(layout) };
  const logAlphas = levels.map(oddsFactors.logAlpha);
  const meanUpTo = (level: number): number => sumOver(logAlphas.slice(0, level), (log) => log / level);
  const scalings = levels.map((level) => levelScaling(layout, oddsFactors, level, meanUpTo(level)));
  const centresAlone = logAlphas.map((log) => levelScaling(layout, oddsFactors, 1, log).centre);
  if (Math.max(...centresAlone) - Math.min(...centresAlone) > MAX_DRIFT * scalings[0].unit)
    return {
      whyNoLaw: `these levels jump with unequal ${layout.model.rates ? 'rates' : 'chances'}, so they drift apart.`,
    };
  if (scalings.every(({ unit }) => unit >= 1)) return { scalings };
  return {
    scalings: scalings.every(({ unit }) => unit > 0) ? scalings : undefined,
    whyNoLaw: `these particles spread over less than a site. They need ${dynamicsOf(layout.model).stepsAreTime ? 'more steps' : 'a larger size'}.`,
  };
}

export function levelsPlan(layout: Layout): LevelsPlan {
  const count = Math.min(MAX_LEVELS, layout.levelsLeft(layout.columns));
  const levels = Array.from({ length: count }, (_, index) => index + 1);
  const boundaries = levels.map((level) => layout.columnOfLevel(level) + 1);
  const probes = boundaries.flatMap((boundary, lowest) =>
    Array.from({ length: lowest + 1 }, (_, index): Probe => ({ type: 'particle', boundary, line: lowest - index })),
  );
  return { type: 'levels', boundaries, probes, ...lawOf(layout, levels) };
}
