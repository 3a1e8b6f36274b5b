import type { CurveProblem } from '../../math/engine/theory.ts';
import { solveCurves } from '../../math/theory/solveCurves.ts';
import type { CurveResponse } from './protocol.ts';
import { type PausableWork, type Port, serveRequests } from './serveRequests.ts';

function* solve(problem: CurveProblem): PausableWork<CurveResponse> {
  return { buffers: [], curves: yield* solveCurves(problem) };
}

export const serveCurves = (port: Port): void => serveRequests(port, solve);
