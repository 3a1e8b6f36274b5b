/** Arithmetic on logarithms, for numbers that would overflow. */

/** log(1 + e^x) */
export const softplus = (x: number): number => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));

/** log(e^x + e^y) */
export const logSum = (x: number, y: number): number =>
  x === y ? x + Math.LN2 : Math.max(x, y) + Math.log1p(Math.exp(-Math.abs(x - y)));

/** log |e^x - 1| */
export const logGap = (x: number): number => Math.max(x, 0) + Math.log(-Math.expm1(-Math.abs(x)));

/** e^x / (1 + e^x) */
export const logistic = (x: number): number => 1 / (1 + Math.exp(-x));

/** The logarithm of a sum, from the logarithms of its terms. */
export const logOfTotal = (logs: readonly number[]): number => logs.reduce(logSum, -Infinity);
