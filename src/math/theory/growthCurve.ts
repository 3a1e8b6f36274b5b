/** The arctic curve of growth from packed particles, where the levels have rates or odds of their own. */

import type { CurvePoint } from '../engine/theory.ts';
import { followRealLine } from './realLine.ts';

/** Neighbouring levels, among which some alphas are evenly mixed. */
export interface LevelBand {
  readonly levels: number;
  readonly alphas: readonly number[];
}

/** Level n has met `columns` - `lag` n beta columns, each with the weight `beta`. */
export interface PassedColumns {
  readonly columns: number;
  readonly beta: number;
  readonly lag: 0 | 1;
}

/** In multiples of the top level. Past this the curve runs off to infinity, and nothing of it is drawn. */
const LAST_LEVEL = 1.5;
/** Further poles lie too close together for a fjord to show between them. */
const MAX_POLES = 64;

/** The level at which z is a critical point of H, and H there. H′ rises with the level, band by band. */
function pointAt(bands: readonly LevelBand[], { columns, beta, lag }: PassedColumns, z: number): CurvePoint {
  const betaTerm = beta / (z + beta);
  const fall = betaTerm / (z + beta);
  let [level, height, shortfall] = [0, columns * betaTerm, columns * fall];
  for (let band = 0; ; band++) {
    const { levels, alphas } = bands[band];
    let [rise, climb] = [lag * fall, -lag * betaTerm];
    for (const alpha of alphas) {
      const term = alpha / (1 - alpha * z) / alphas.length;
      rise += term / (1 - alpha * z);
      climb += term * z;
    }
    const isReached = shortfall <= levels * rise || band === bands.length - 1;
    const taken = isReached ? shortfall / rise : levels;
    level += taken;
    height += taken * climb;
    shortfall -= taken * rise;
    if (isReached) return [level, height];
  }
}

/** A closed curve of points (level, height). It runs past the top level, and there it means nothing. */
export function growthCurve(bands: readonly LevelBand[], passed: PassedColumns): CurvePoint[] {
  const top = bands.reduce((sum, { levels }) => sum + levels, 0);
  const alphas = [...new Set(bands.flatMap((band) => band.alphas))];
  const sites = top + passed.columns * Math.min(1, Math.max(...alphas) * passed.beta);
  function scaledPointAt(sign: number, u: number): CurvePoint {
    const [level, height] = pointAt(bands, passed, sign * Math.exp(u));
    return level > LAST_LEVEL * top ? [LAST_LEVEL, 0] : [level / top, height / sites];
  }
  const poles = [Math.log(passed.beta), ...alphas.slice(0, MAX_POLES).map((alpha) => -Math.log(alpha))];
  return followRealLine(scaledPointAt, poles, 1).map(([level, height]) => [level * top, height * sites]);
}
