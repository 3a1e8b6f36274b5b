/** What this machine allows, and how many threads fit into that. */
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';

import { wholeNumber } from '../../config/values/valueTypes.ts';
import type { Entries } from '../library/run.ts';
import { flagValue } from './flags.ts';

export interface Machine {
  readonly cores: number;
  readonly bytes: number;
  /** Undefined unless the address space is limited, as by `ulimit -v`. */
  readonly addressSpace?: { readonly freeBytes: number; readonly bytesPerWasmMemory: number };
}

const GIB = 2 ** 30;

/** Linux reports the limit in /proc. */
function limitedAddressSpace(): Machine['addressSpace'] {
  const numberIn = (file: string, pattern: RegExp): number =>
    existsSync(file) ? Number(pattern.exec(readFileSync(file, 'utf8'))?.[1]) : Number.NaN;
  const limit = numberIn('/proc/self/limits', /^Max address space\s+(\d+)/m);
  if (Number.isNaN(limit)) return undefined;
  const used = 1024 * numberIn('/proc/self/status', /^VmSize:\s+(\d+) kB/m);
  // V8 puts guard pages around a WebAssembly memory, unless it is told to check each access instead.
  const hasGuardPages = !`${process.execArgv} ${process.env.NODE_OPTIONS}`.includes('--disable-wasm-trap-handler');
  return { freeBytes: limit - used, bytesPerWasmMemory: hasGuardPages ? 10 * GIB : GIB };
}

/** A container may have less memory than its host. Without a limit, Node reports 0 or a huge number. */
export const thisMachine = (): Machine => ({
  cores: availableParallelism(),
  bytes: Math.min(totalmem(), process.constrainedMemory() || Infinity),
  addressSpace: limitedAddressSpace(),
});

const MAX_JOBS = 256;

/** What --jobs asks for, but no more than there are cores. */
export const jobsWanted = (flags: Entries, { cores }: Machine): number =>
  Math.min(cores, flagValue(flags, 'jobs', wholeNumber(1, MAX_JOBS)) ?? 1);

export interface ThreadPlan {
  /** How many threads draw samples of their own. */
  readonly jobs: number;
  /** How many threads share each sample, counting the one that draws it. */
  readonly threadsPerJob: number;
  /** How many WebAssembly memories each job may make. Without one, a job uses the slower kernels. */
  readonly wasmMemoriesPerJob: number;
}

/** A thread's own JavaScript engine, and the output that it may hold unwritten. */
const THREAD_BYTES = 64e6;
/** The same in address space, with the thread's code range and the arena that `malloc` reserves for the thread. */
const THREAD_ADDRESS_BYTES = 256e6;
/** Kept free for the main thread's heap and the arenas of Node's own threads. */
const MAIN_ADDRESS_BYTES = 384e6;
/** About how many threads without WebAssembly do the work of one thread with it. */
const WASM_SPEEDUP = 8;

/**
 * Whole samples parallelize best, as far as they fit in half the memory. Threads that get no sample of their own assist
 * with another's. V8 aborts the process when the address space runs out, so the plan stays within any limit on it.
 */
export function planThreads(threads: number, samples: number, bytesPerSample: number, machine: Machine): ThreadPlan {
  const jobsInMemory = Math.floor(machine.bytes / 2 / (THREAD_BYTES + bytesPerSample));
  const jobsAtMost = Math.max(1, Math.min(threads, samples, jobsInMemory));
  if (!machine.addressSpace)
    return { jobs: jobsAtMost, threadsPerJob: Math.floor(threads / jobsAtMost), wasmMemoriesPerJob: Infinity };

  const { freeBytes, bytesPerWasmMemory } = machine.addressSpace;
  const spareBytes = freeBytes - MAIN_ADDRESS_BYTES;
  // A sample counts twice, to allow for uncollected garbage.
  const jobBytes = THREAD_ADDRESS_BYTES + 2 * bytesPerSample;
  const jobsThatFit = (bytesEach: number): number => Math.min(jobsAtMost, Math.floor(spareBytes / bytesEach));
  const [fastJobs, slowJobs] = [jobsThatFit(jobBytes + bytesPerWasmMemory), Math.max(1, jobsThatFit(jobBytes))];
  if (WASM_SPEEDUP * fastJobs < slowJobs) return { jobs: slowJobs, threadsPerJob: 1, wasmMemoriesPerJob: 0 };

  const bytesLeftPerJob = spareBytes / fastJobs - jobBytes - bytesPerWasmMemory;
  const assistants = Math.min(Math.floor(threads / fastJobs) - 1, Math.floor(bytesLeftPerJob / THREAD_ADDRESS_BYTES));
  const moreMemories = Math.floor((bytesLeftPerJob - assistants * THREAD_ADDRESS_BYTES) / bytesPerWasmMemory);
  return { jobs: fastJobs, threadsPerJob: 1 + assistants, wasmMemoriesPerJob: 1 + moreMemories };
}
