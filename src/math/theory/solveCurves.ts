import type { CurveProblem, SolvedCurves } from '../engine/theory.ts';
import { curveOfLevels } from './curveOfLevels.ts';
import { solveTableCurves } from './periodic/tableCurves.ts';

/** Yields its progress where that is known. */
export function* solveCurves(problem: CurveProblem): Generator<number | undefined, SolvedCurves> {
  if ('entries' in problem) return yield* solveTableCurves(problem);
  return { frozen: curveOfLevels(problem.logAlphas, problem.logBetas), gases: [] };
}
