/** The exponential from +, * and / alone. Engines round `Math.exp` differently, so no sample may depend on it. */

/** log 2 in two parts. The first has 32 binary digits, so its product with an exponent is exact. */
const LN2_HEAD = 2_977_044_471 / 2 ** 32;
const LN2_TAIL = 1.9082149292705877e-10;

const MAX_EXPONENT = 1022;
/** 2^exponent, at the index exponent + MAX_EXPONENT. */
const POWERS = new Float64Array(2 * MAX_EXPONENT + 1);
POWERS[MAX_EXPONENT] = 1;
for (let at = MAX_EXPONENT; at > 0; at--) POWERS[at - 1] = POWERS[at] / 2;
for (let at = MAX_EXPONENT + 1; at < POWERS.length; at++) POWERS[at] = 2 * POWERS[at - 1];

/** The first term that is left out of the series is below 10⁻¹⁷. */
const TERMS = 14;
const INVERSE_FACTORIALS = new Float64Array(TERMS).fill(1);
for (let at = 2, factorial = 1; at < TERMS; at++) {
  factorial *= at;
  INVERSE_FACTORIALS[at] = 1 / factorial;
}

/** For a value from -708 to 708. The relative error is below 10⁻¹⁵. */
export function portableExp(value: number): number {
  const exponent = Math.floor(value / Math.LN2 + 0.5);
  const rest = value - exponent * LN2_HEAD - exponent * LN2_TAIL;
  let sum = 0;
  for (let at = TERMS - 1; at >= 0; at--) sum = sum * rest + INVERSE_FACTORIALS[at];
  return sum * POWERS[exponent + MAX_EXPONENT];
}
