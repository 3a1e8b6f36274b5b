/** Pools of real threads, which run the built command's script. */
import { pathToFileURL } from 'node:url';
import { ThreadPool } from '../../src/math/engine/threads/threadPool.ts';
import { startThread } from '../../src/package/cli/threadPool.ts';

export const POOL_SCRIPT = pathToFileURL('dist/cli/poolThread.js');

export const realPool = (size) => new ThreadPool(size, () => startThread(POOL_SCRIPT));
