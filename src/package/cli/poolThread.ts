/** The script of a thread that assists with one sample. It is built beside the command. */
import { parentPort } from 'node:worker_threads';
import { assist } from '../../math/engine/simd/jobs.ts';

parentPort?.on('message', assist);
