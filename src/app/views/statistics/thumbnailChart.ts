import type { Pin } from '../../../config/settings/arrangement.ts';
import type { ViewData } from '../../../picture/scene/scene.ts';
import { Sampling } from './chartJob.ts';
import { Pool } from './workerPool.ts';

const THUMBNAIL_SAMPLES = 600;

/** One finished chart, from workers of its own. */
export function thumbnailChart({ settings, step }: Pin, signal: AbortSignal): Promise<ViewData> {
  const sampling = new Sampling({ settings: { ...settings, count: THUMBNAIL_SAMPLES }, step });
  const settled = new AbortController();
  return new Promise<ViewData>((resolve, reject) => {
    signal.throwIfAborted();
    const pool = new Pool({
      advanced() {
        const data = sampling.isDone && sampling.data();
        if (data) resolve(data);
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
