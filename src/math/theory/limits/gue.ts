/** The turning point: the first levels tend to the eigenvalues of the corners of one GUE matrix. */
import type { Layout } from '../../engine/layout.ts';
import type { OddsFactors } from '../../engine/theory.ts';
import { positionsOf, type TopRow } from '../../engine/topRow.ts';
import { logistic } from '../logs.ts';
import { betaPolesAt } from './poles.ts';

export const normalDensity = (x: number): number => Math.exp(-(x ** 2) / 2) / Math.sqrt(2 * Math.PI);

/** The density of all eigenvalues of a GUE matrix with unit variance. Its integral is the matrix's size. */
export function gueDensity(size: number, x: number): number {
  let sum = 0;
  // The normalized Hermite polynomials He_k(x) / √(k!), by their three-term recurrence.
  for (let degree = 0, previous = 0, value = 1; degree < size; degree++) {
    sum += value ** 2;
    [previous, value] = [value, (x * value - Math.sqrt(degree) * previous) / Math.sqrt(degree + 1)];
  }
  return normalDensity(x) * sum;
}

/** Site h is scaled to (h + 1/2 - centre) / unit. */
export interface Scaling {
  readonly centre: number;
  readonly unit: number;
}

export const scaledSite = ({ centre, unit }: Scaling, site: number): number => (site + 0.5 - centre) / unit;

/** The exact mean and variance of how far level 1 lies above its packed site, in a uniform pattern under a row. */
function startingMoments(topRow: TopRow): [mean: number, variance: number] {
  const positions = positionsOf(topRow);
  const { length } = positions;
  const centre = positions.reduce((sum, site) => sum + site, 0) / length;
  const squares = positions.reduce((sum, site) => sum + (site - centre) ** 2, 0);
  const packedSquares = (length * (length ** 2 - 1)) / 12;
  return [centre + (length + 1) / 2, (squares - packedSquares) / (length * (length + 1))];
}

/**
 * The scaling of a level that has the same alpha as all levels below it. Each beta column that the level has met adds a
 * coin's mean and variance. The centre is the exact mean of the level's particles.
 */
export function levelScaling(
  layout: Layout,
  factors: OddsFactors,
  level: number,
  logAlpha = factors.logAlpha(level),
): Scaling {
  const { model } = layout;
  let [mean, variance] = model.topRow ? startingMoments(model.topRow) : [0, 0];
  for (const { log, count } of betaPolesAt(layout, factors, layout.columnOfLevel(level) + 1)) {
    const logOdds = logAlpha + log;
    mean += count * logistic(logOdds);
    variance += count * logistic(logOdds) * logistic(-logOdds);
  }
  return { centre: mean - level / 2, unit: Math.sqrt(variance) };
}
