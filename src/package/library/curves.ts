import { memoizedByObject } from '../../common/lazy.ts';
import { runToEnd } from '../../common/runToEnd.ts';
import type { Model } from '../../math/engine/model.ts';
import type { CurveProblem, SolvedCurves } from '../../math/engine/theory.ts';
import { curveProblemOf } from '../../math/theory/arcticCurve.ts';
import { solveCurves } from '../../math/theory/solveCurves.ts';

const solved = memoizedByObject((problem: CurveProblem): SolvedCurves => runToEnd(solveCurves(problem)));

/** Undefined unless the model's curves have to be solved for. */
export function solvedCurvesOf(model: Model, step: number): SolvedCurves | undefined {
  const problem = curveProblemOf(model, step);
  return problem && solved(problem);
}
