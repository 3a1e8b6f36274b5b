/**
 * The arctic curve of layers that repeat, on the diamond |x| + |y| ≤ 1. A fraction t of the way along the levels,
 * H(z) = t A(z) + (1 - t) B(z), with A the mean of αz / (1 - αz) and B that of β / (z + β). H′(z) = 0 gives t.
 */
export function layersCurve(alphas, betas) {
  const mean = (values, term) => values.reduce((sum, value) => sum + term(value), 0) / values.length;
  function pointAt(z) {
    const rise = mean(alphas, (alpha) => alpha / (1 - alpha * z) ** 2);
    const fall = mean(betas, (beta) => beta / (z + beta) ** 2);
    const [t, rest] = [fall / (rise + fall), rise / (rise + fall)];
    const height =
      t * mean(alphas, (alpha) => (alpha * z) / (1 - alpha * z)) + rest * mean(betas, (beta) => beta / (z + beta));
    return [2 * t + height - 1, height];
  }
  // Steps in log |z| that are fine near each pole, where the point moves fastest.
  const poles = [...alphas.map((alpha) => -Math.log(alpha)), ...betas.map(Math.log)];
  const offsets = Array.from({ length: 2400 }, (_, index) => 1e-3 * Math.sinh((index - 1199.5) / 110));
  const moduli = poles
    .flatMap((pole) => offsets.map((offset) => Math.exp(pole + offset)))
    .sort((one, other) => one - other);
  return [...moduli, ...moduli.map((modulus) => -modulus).reverse()].map(pointAt);
}
