/**
 * The moduli of a real polynomial's complex roots, by the Aberth-Ehrlich iteration. The roots here lie many orders of
 * magnitude apart, and a library's eigenvalues of the companion matrix would lose the small ones.
 */

/** An outer coefficient below this, of a largest one of 1, only adds a root near 0 or near infinity. */
const NEGLIGIBLE = 1e-13;
const MAX_ITERATIONS = 60;
/** The iteration converges cubically, so a step this small leaves a far smaller error. */
const TOLERANCE = 1e-7;

/** Starts each root on the circle that the upper convex hull of the coefficients' logarithms predicts (Bini, 1996). */
function startingRoots(coefficients: readonly number[]): [real: number[], imaginary: number[]] {
  const logs = coefficients.map((coefficient) => Math.log(Math.abs(coefficient)));
  const radii: number[] = [];
  for (let corner = 0; corner < logs.length - 1; ) {
    const slopes = logs.map((log, power) => (power > corner ? (log - logs[corner]) / (power - corner) : -Infinity));
    const steepest = Math.max(...slopes);
    for (const next = slopes.indexOf(steepest); corner < next; corner++) radii.push(Math.exp(-steepest));
  }
  // These angles keep clear of the real axis and of one another.
  const angleOf = (index: number): number => 0.7 + 2.4 * index;
  return [Math.cos, Math.sin].map((part) => radii.map((radius, index) => radius * part(angleOf(index)))) as [
    number[],
    number[],
  ];
}

/** Moves one root, and returns the square of its relative step. */
function improveRoot(coefficients: readonly number[], real: number[], imaginary: number[], index: number): number {
  const [x, y] = [real[index], imaginary[index]];
  let [valueX, valueY, slopeX, slopeY] = [0, 0, 0, 0];
  for (let power = coefficients.length - 1; power >= 0; power--) {
    const nextSlopeX = slopeX * x - slopeY * y + valueX;
    slopeY = slopeX * y + slopeY * x + valueY;
    slopeX = nextSlopeX;
    const nextValueX = valueX * x - valueY * y + coefficients[power];
    valueY = valueX * y + valueY * x;
    valueX = nextValueX;
  }
  const squaredValue = valueX ** 2 + valueY ** 2;
  if (squaredValue === 0) return 0;
  // The logarithmic derivative, less the pull of the other roots, is 1 over the step.
  let pullX = (slopeX * valueX + slopeY * valueY) / squaredValue;
  let pullY = (slopeY * valueX - slopeX * valueY) / squaredValue;
  for (let other = 0; other < real.length; other++) {
    if (other === index) continue;
    const apartX = x - real[other];
    const apartY = y - imaginary[other];
    pullX -= apartX / (apartX ** 2 + apartY ** 2);
    pullY += apartY / (apartX ** 2 + apartY ** 2);
  }
  const squaredPull = pullX ** 2 + pullY ** 2;
  real[index] -= pullX / squaredPull;
  imaginary[index] += pullY / squaredPull;
  return 1 / (squaredPull * (x ** 2 + y ** 2));
}

/** Takes the coefficients from the constant one up, with none far above 1. Returns the moduli sorted ascending. */
export function rootModuli(coefficients: readonly number[]): number[] {
  const isKept = (coefficient: number): boolean => Math.abs(coefficient) > NEGLIGIBLE;
  const [first, last] = [coefficients.findIndex(isKept), coefficients.findLastIndex(isKept)];
  const kept = coefficients.slice(first, last + 1);
  const [real, imaginary] = startingRoots(kept);
  for (let iteration = 0, largest = 1; iteration < MAX_ITERATIONS && largest > TOLERANCE ** 2; iteration++) {
    largest = 0;
    for (const index of real.keys()) largest = Math.max(largest, improveRoot(kept, real, imaginary, index));
  }
  const moduli = real.map((x, index) => Math.hypot(x, imaginary[index])).sort((one, other) => one - other);
  return coefficients.slice(1).map((_, index) => (index < first ? 0 : (moduli[index - first] ?? Infinity)));
}
