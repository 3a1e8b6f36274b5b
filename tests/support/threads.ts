/** Pools of real threads, which run the built command's script. */
import { pathToFileURL } from 'node:url';
import { ThreadPool } from '../../src/math/engine/threads/threadPool.ts';
import { startThread } from '../../src/package/cli/threadPool.ts';

export function realPool(size, minMsPerThread?) {
  const pool = new ThreadPool(size, () => startThread(pathToFileURL('dist/cli/poolThread.js')), minMsPerThread);
  return Object.assign(pool, { stop: () => Promise.all(pool.started.map((thread) => thread.terminate())) });
}
