/** The boundary between the frozen and the mixed parts of a large sample, from the weights alone. */
import type { Layout } from '../model/layout.ts';
import type { Model } from '../model/model.ts';
import { logGap, logistic, logSum, softplus } from './logs.ts';

/** `height` counts from the lower end of site 0, so the region spans -levelsLeft ... betasRight. */
export type CurvePoint = readonly [boundary: number, height: number];

const BRANCH_POINTS = 720;
/** On a Tower, as shares of its width and height: the longest chord, and how far the curve may stray from its middle. */
const LONGEST_CHORD = 0.005;
const GREATEST_STRAY = 2e-5;

/**
 * The two heights at which the curve crosses a boundary, when the odds at meeting (x, y) are
 * exp(logOdds - drift (x + y)). The sums in H(z) become logarithms, and H'(z) = 0 a quadratic.
 */
function crossings(logOdds: number, drift: number, levels: number, betas: number): [number, number] {
  // Below this the logarithms lose more to rounding than the ellipse does to the drift.
  if (Math.abs(drift) * (levels + betas) < 1e-7) {
    const heads = logistic(logOdds);
    const tails = logistic(-logOdds);
    const spread = 2 * Math.sqrt(heads * tails * levels * betas);
    return [heads * (betas - levels) - spread, heads * (betas - levels) + spread];
  }
  const x = drift * levels;
  const y = drift * betas;
  const root = logSum((softplus(logOdds) + softplus(logOdds - x - y)) / 2, (logOdds + logGap(-x) + logGap(-y)) / 2);
  const one = (2 * (softplus(logOdds - x) - root)) / drift;
  const other = (2 * (root - softplus(logOdds - y))) / drift;
  return [Math.min(one, other), Math.max(one, other)];
}

/** Where every level is alike, or follows q: a lower branch from the right end to the left, then an upper one back. */
function twoBranches({ model, step, columns }: Layout): CurvePoint[] {
  const sequential = model.shape === 'lozenges';
  const drift = 2 * model.logQ;
  const lower: CurvePoint[] = [];
  const upper: CurvePoint[] = [];
  for (let index = 0; index <= BRANCH_POINTS; index++) {
    const boundary = (columns * (1 - Math.cos((Math.PI * index) / BRANCH_POINTS))) / 2;
    const levels = sequential ? boundary : boundary / 2;
    const [low, high] = crossings(model.logOdds[0] + drift, drift, levels, sequential ? step : step - levels);
    lower.push([boundary, low]);
    upper.push([boundary, high]);
  }
  return [...lower.reverse(), ...upper.slice(1)];
}

/** The point of a Tower's curve for z = sign * beta * e^u, as a share of the blocks and a height for each block. */
function towerPoint(logOdds: readonly number[], sign: 1 | -1, u: number): [number, number] {
  // For x = ±e^v: log |x / (1 - x)^2|, and x / (1 - x).
  const logSlope = (side: number, v: number): number => v - 2 * (side > 0 ? logGap(v) : softplus(v));
  const ratio = (side: number, v: number): number => (side > 0 ? 1 / Math.expm1(-v) : -logistic(v));
  const alphaSlope = logOdds.reduce((sum, odds) => logSum(sum, logSlope(sign, u + odds)), -Infinity);
  const balance = logSlope(-sign, u) - alphaSlope;
  const alphaSum = logOdds.reduce((sum, odds) => sum + ratio(sign, u + odds), 0);
  return [logistic(balance), logistic(balance) * alphaSum - logistic(-balance) * ratio(-sign, -u)];
}

/** Follows z once round the real line, halving every chord that is too long or that cuts off a cusp. */
function towerShape({ model, period }: Layout): CurvePoint[] {
  const { logOdds } = model;
  const poles = [0, ...logOdds.map((odds) => -odds)];
  // The odd offset keeps knots and their midpoints off the poles.
  const knots = poles.flatMap((pole) => Array.from({ length: 321 }, (_, index) => pole + (index - 160) / 4 + 1e-7));
  knots.sort((one, other) => one - other);
  const apart = (one: readonly number[], other: readonly number[]): number =>
    Math.hypot(one[0] - other[0], (one[1] - other[1]) / period);
  const points: [number, number][] = [];
  for (const sign of [1, -1] as const) {
    const follow = (from: number, to: number, depth: number): void => {
      const end = towerPoint(logOdds, sign, to);
      const start = points.at(-1) ?? end;
      const centre = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
      const stray = apart(towerPoint(logOdds, sign, (from + to) / 2), centre);
      if (depth < 30 && (apart(start, end) > LONGEST_CHORD || stray > GREATEST_STRAY)) {
        follow(from, (from + to) / 2, depth + 1);
        follow((from + to) / 2, to, depth + 1);
      } else if (Number.isFinite(end[0] + end[1])) points.push(end);
    };
    if (sign < 0) knots.reverse();
    for (const [index, knot] of knots.entries()) follow(knots[Math.max(0, index - 1)], knot, 0);
  }
  return [...points, points[0]];
}

const shapes = new WeakMap<Model, CurvePoint[]>();

/** A Tower's curve only grows from step to step, so its shape is worked out once. */
function towerCurve(layout: Layout): CurvePoint[] {
  const { model, step, period } = layout;
  const shape = shapes.get(model) ?? towerShape(layout);
  shapes.set(model, shape);
  return shape.map(([share, height]) => [share * step * period, height * step]);
}

const curves = new WeakMap<Layout, CurvePoint[]>();

/** A closed curve ends on its first point. In the growth model it may stay open where the levels end. */
export function arcticCurve(layout: Layout): CurvePoint[] {
  if (layout.step === 0) return [];
  const curve = curves.get(layout) ?? (layout.model.shape === 'tower' ? towerCurve(layout) : twoBranches(layout));
  curves.set(layout, curve);
  return curve;
}
