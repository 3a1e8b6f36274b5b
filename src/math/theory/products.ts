/** Exact values of product formulas. */

/** The product of base ** exponents[base] over all bases from 2 up, which has to be a whole number. */
export function productOfPowers(given: ArrayLike<number>): bigint {
  // Moving each exponent onto the base's factors leaves powers of primes, and so no division.
  const exponents = Array.from(given);
  for (let base = exponents.length - 1; base > 3; base--) {
    let factor = 2;
    while (factor * factor <= base && base % factor !== 0) factor++;
    if (factor * factor > base) continue;
    exponents[factor] += exponents[base];
    exponents[base / factor] += exponents[base];
    exponents[base] = 0;
  }
  return exponents.reduce(
    (product, exponent, base) => (base < 2 ? product : product * BigInt(base) ** BigInt(exponent)),
    1n,
  );
}
