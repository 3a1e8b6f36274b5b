import type { Pin } from '../../../config/settings/arrangement.ts';
import type { Survey } from '../../../picture/scene/scene.ts';
import { surveyOf } from '../../../picture/views/statistics/picture.ts';
import { Pool } from './pool.ts';
import { Sampling } from './sampling.ts';

/** One finished chart, from workers of its own. */
export function surveyOnce(wanted: Pin, signal: AbortSignal): Promise<Survey> {
  const sampling = new Sampling(wanted);
  const settled = new AbortController();
  return new Promise<Survey>((resolve, reject) => {
    signal.throwIfAborted();
    const pool = new Pool({
      advanced() {
        const chart = sampling.isDone && sampling.chart();
        if (chart) resolve(surveyOf(chart));
      },
      progress() {},
      failure: (message) => reject(new Error(`The computation stopped: ${message}.`)),
    });
    const abort = (): void => {
      pool.workOn([]);
      reject(signal.reason);
    };
    signal.addEventListener('abort', abort, { signal: settled.signal });
    pool.workOn([sampling]);
  }).finally(() => settled.abort());
}
