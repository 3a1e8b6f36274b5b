/** Gets the arctic curves that take long from a worker of their own, so that no sample waits for them. */

import { memoizedByObject } from '../../common/lazy.ts';
import { LruCache } from '../../common/lruCache.ts';
import type { CurveProblem, SolvedCurves } from '../../math/engine/theory.ts';
import { curveClient } from '../workers/client.ts';

/** Shared by all feeds, so that a pinned picture or a video finds the curves that are on the screen. */
const solved = new LruCache<string, SolvedCurves>(8);

const keyOf = memoizedByObject((problem: CurveProblem): string => JSON.stringify(problem));

const shapeOf = (problem: CurveProblem): string =>
  'entries' in problem ? `${problem.entries.length} ${problem.entries[0].length}` : 'layers';

export class CurveFeed {
  private askedKey: string | undefined;
  private latest: { readonly shape: string; readonly curves: SolvedCurves } | undefined;
  private readonly worker;

  constructor(private readonly listener: { arrived(): void; failure(message: string): void }) {
    this.worker = curveClient({ failure: listener.failure, progress() {} });
  }

  get isIdle(): boolean {
    return this.askedKey === undefined;
  }

  want(problem: CurveProblem | undefined): void {
    const known = problem && this.curvesOf(problem);
    if (known) this.remember(problem, known);
    if (!problem || known) {
      this.worker.cancel();
      this.askedKey = undefined;
    } else if (keyOf(problem) !== this.askedKey) {
      this.askedKey = keyOf(problem);
      this.worker.ask(problem, ({ curves }) => {
        if (this.askedKey === keyOf(problem)) this.askedKey = undefined;
        this.remember(problem, curves);
        this.listener.arrived();
      });
    }
  }

  curvesOf(problem: CurveProblem): SolvedCurves | undefined {
    return solved.peek(keyOf(problem));
  }

  /** While an entry is dragged or layers grow, the curves of a moment ago stay up until the new ones arrive. */
  standInFor(problem: CurveProblem): SolvedCurves | undefined {
    return !this.isIdle && this.latest?.shape === shapeOf(problem) ? this.latest.curves : undefined;
  }

  stop(): void {
    this.worker.terminate();
    this.askedKey = undefined;
  }

  private remember(problem: CurveProblem, curves: SolvedCurves): void {
    solved.set(keyOf(problem), curves);
    this.latest = { shape: shapeOf(problem), curves };
  }
}

/** For an export, which needs no sample. */
export function fetchCurves(problem: CurveProblem, signal: AbortSignal): Promise<SolvedCurves> {
  let feed: CurveFeed | undefined;
  return new Promise<SolvedCurves>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    const check = (): void => {
      const curves = feed?.curvesOf(problem);
      if (curves) resolve(curves);
    };
    feed = new CurveFeed({
      arrived: check,
      failure: (cause) => reject(new Error(`The computation stopped: ${cause}.`)),
    });
    feed.want(problem);
    check();
  }).finally(() => feed?.stop());
}
