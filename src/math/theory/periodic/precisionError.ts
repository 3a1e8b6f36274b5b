/** The arithmetic has lost its digits, so that a curve might be wrong. */
export class PrecisionError extends Error {}
