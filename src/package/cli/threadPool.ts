import { Worker as Thread } from 'node:worker_threads';
import type { KernelPool } from '../../math/engine/simd/jobs.ts';
import { ThreadPool } from '../../math/engine/threads/threadPool.ts';

export function startThread(script: URL): Thread {
  const thread = new Thread(script);
  // The leading thread does without a thread that fails to start, and reports one that fails at its work.
  thread.on('error', () => {});
  thread.unref();
  return thread;
}

/** Missing for one thread. */
export function poolOf(threads: number): KernelPool | undefined {
  return threads > 1
    ? new ThreadPool(threads, () => startThread(new URL('poolThread.js', import.meta.url)))
    : undefined;
}
