/**
 * The exact density of particles on each level of a uniform pattern under a top row, in whole numbers of any length.
 *
 * The density at x - 1 is the density at x under the row moved up by one site. That move takes the first particle a of
 * each run to the site b after the run, and each run's move changes the density m levels down by
 *
 *     (b - a) · B_m(x) · ∇^m P(x).
 *
 * P is the monic polynomial whose zeros are the other particles. B_0 holds the weights of the divided difference on
 * those particles, a and b, and B_m(x) sums B_(m-1) from x up. Both factors cancel heavily, so they are kept whole.
 * Their product is at most 1, so the products are added as doubles.
 */
import { positionsOf, type TopRow } from '../../engine/topRow.ts';

/** The factors of one run, by site, from the top row's first site to the site after its last. */
interface RunFactors {
  readonly length: number;
  /** B_m, times the factorial of the number of sites. */
  readonly spline: bigint[];
  readonly polynomial: bigint[];
}

/** The product of x - zero over all zeros. */
function productAt(x: number, zeros: readonly number[]): bigint {
  if (zeros.includes(x)) return 0n;
  let [product, pending] = [1n, 1];
  for (const zero of zeros) {
    if (!Number.isSafeInteger(pending * (x - zero))) [product, pending] = [product * BigInt(pending), 1];
    pending *= x - zero;
  }
  return product * BigInt(pending);
}

function* factorsOf(topRow: TopRow, run: number): Generator<undefined, RunFactors> {
  const { particles, gaps } = topRow;
  const [start, end] = topRow.runs[run];
  // The runs below this one have moved already.
  const others = Array.from(positionsOf(topRow))
    .filter((site) => site !== start)
    .map((site) => (site < start ? site + 1 : site));
  const nodes = new Set([...others, start, end]);
  const sites = Array.from({ length: particles + gaps + 1 }, (_, index) => index - particles);
  const emptySites = sites.filter((site) => !nodes.has(site));
  const factors: RunFactors = { length: end - start, spline: [], polynomial: [] };
  let signedBinomial = (particles + gaps) % 2 === 0 ? 1n : -1n;
  for (const site of sites) {
    factors.spline.push(signedBinomial * productAt(site, emptySites));
    factors.polynomial.push(productAt(site, others));
    signedBinomial = (signedBinomial * BigInt(site - gaps)) / BigInt(site + particles + 1);
    if (site % 16 === 0) yield;
  }
  return factors;
}

const EXPONENT_STEP = 256;
const [MIN_MANTISSA, MAX_MANTISSA] = [2 ** 64, 2 ** 400];

/** Rounds whole numbers to a mantissa times 2^exponent. It is quick while they are of like size. */
class Rounder {
  exponent = 0;
  private shift = 0n;

  mantissaOf(value: bigint): number {
    if (value === 0n) return 0;
    for (;;) {
      const mantissa = Number(value >> this.shift);
      const isTooSmall = Math.abs(mantissa) < MIN_MANTISSA && this.exponent > 0;
      if (!isTooSmall && Math.abs(mantissa) <= MAX_MANTISSA) return mantissa;
      this.exponent += isTooSmall ? -EXPONENT_STEP : EXPONENT_STEP;
      this.shift = BigInt(this.exponent);
    }
  }
}

/**
 * Yields the densities of each level in turn, from the top row down to level 1, and in between it pauses. Entry k is
 * for the top row's site k, counted from that row's lowest site.
 */
export function* levelDensities(topRow: TopRow): Generator<Float64Array | undefined> {
  const sites = topRow.particles + topRow.gaps;
  const runs: RunFactors[] = [];
  for (const run of topRow.runs.keys()) runs.push(yield* factorsOf(topRow, run));
  const [ofSpline, ofPolynomial, ofFactorial] = [new Rounder(), new Rounder(), new Rounder()];
  const factorial = ofFactorial.mantissaOf(
    productAt(
      sites,
      Array.from({ length: sites }, (_, index) => index),
    ),
  );
  for (let levelsAbove = 0; levelsAbove < topRow.particles; levelsAbove++) {
    const densities = new Float64Array(sites + 1);
    for (const { length, spline, polynomial } of runs) {
      for (let site = sites; site > levelsAbove; site--) {
        const mantissa = (ofSpline.mantissaOf(spline[site]) * ofPolynomial.mantissaOf(polynomial[site])) / factorial;
        const exponent = ofSpline.exponent + ofPolynomial.exponent - ofFactorial.exponent;
        if (mantissa !== 0) densities[site - 1] += length * mantissa * 2 ** exponent;
        // On to the next level.
        polynomial[site] -= polynomial[site - 1];
        if (site < sites) spline[site] += spline[site + 1];
      }
      yield;
    }
    for (let site = sites - 1; site >= levelsAbove; site--) densities[site] += densities[site + 1];
    yield densities;
  }
}
