import type { Survey } from '../../scene/scene.ts';
import type { Pin } from '../../settings/arrangement.ts';
import { surveyOf } from '../../views/statistics/picture.ts';
import { Pool } from './pool.ts';
import { Sampling } from './sampling.ts';

/** One finished chart, from workers of its own. */
export function surveyOnce(wanted: Pin, signal: AbortSignal): Promise<Survey> {
  const sampling = new Sampling(wanted);
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const pool = new Pool({
      advanced() {
        const chart = sampling.isDone && sampling.chart();
        if (chart) resolve(surveyOf(chart));
      },
      progress() {},
      failure: (message) => reject(new Error(`The computation stopped: ${message}.`)),
    });
    signal.addEventListener('abort', () => {
      pool.workOn([]);
      reject(signal.reason);
    });
    pool.workOn([sampling]);
  });
}
