import { availableParallelism, totalmem } from 'node:os';

import { wholeNumber } from '../../config/values/valueTypes.ts';
import { type Flags, flagValue } from './flags.ts';

export interface Machine {
  readonly cores: number;
  readonly bytes: number;
}

/** A container may have less memory than its host. Without a limit, Node reports 0 or a huge number. */
export const thisMachine = (): Machine => ({
  cores: availableParallelism(),
  bytes: Math.min(totalmem(), process.constrainedMemory() || Infinity),
});

const MAX_JOBS = 256;

/** What --jobs asks for, but no more than there are cores. */
export const jobsWanted = (flags: Flags, { cores }: Machine): number =>
  Math.min(cores, flagValue(flags, 'jobs', wholeNumber(1, MAX_JOBS)) ?? 1);

/** A thread's own JavaScript engine, and the output that it may hold unwritten. */
const THREAD_BYTES = 64e6;

/** No more than there are cores, and no more than fit in half the memory. */
export function threadsAllowed(bytesOfWork: number, { cores, bytes }: Machine): number {
  return Math.max(1, Math.min(cores, Math.floor(bytes / 2 / (THREAD_BYTES + bytesOfWork))));
}
