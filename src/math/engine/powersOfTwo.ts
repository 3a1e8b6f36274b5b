/** The index of 2⁰. */
export const ZEROTH_POWER = 1024;

/** Exact, from 2⁻¹⁰²⁴ to 2¹⁰²³. Writing the bits of a double's exponent instead stalls the processor. */
export const POWERS_OF_TWO = new Float64Array(2 * ZEROTH_POWER);
POWERS_OF_TWO[ZEROTH_POWER] = 1;
for (let at = ZEROTH_POWER; at > 0; at--) POWERS_OF_TWO[at - 1] = POWERS_OF_TWO[at] / 2;
for (let at = ZEROTH_POWER + 1; at < POWERS_OF_TWO.length; at++) POWERS_OF_TWO[at] = 2 * POWERS_OF_TWO[at - 1];
