/** Assigns a batch's units of work to threads round-robin, and collects their output in the same order. */
import { on } from 'node:events';
import { parentPort, Worker as Thread } from 'node:worker_threads';
import { reportProgress, type StageProgress, setProgressListener } from '../library/progress.ts';
import { type Batch, type BatchSpec, batchOf } from './batch.ts';
import type { Chunk } from './output.ts';
import { MIN_GAP_MS } from './progress.ts';
import { THREAD_OPTIONS } from './threadPool.ts';

export interface ThreadSpec extends BatchSpec {
  readonly firstUnit: number;
  readonly reportsProgress: boolean;
  /** One shared number: the length of what the thread has sent and the command has not yet written. */
  readonly unwritten: Int32Array;
}

export interface UnitSource {
  /** Call for each unit in turn, pass after pass. */
  chunksOf(unit: number, pass: number): Iterable<Chunk> | AsyncIterable<Chunk>;
  stop?(): void;
}

/** Backpressure: a thread waits at this length, so that memory stays flat however slow the reader is. */
const MAX_UNWRITTEN_BYTES = 2 ** 24;
/** The message that ends a unit. */
const END = null;

type ThreadMessage = Chunk | { readonly progress: StageProgress } | typeof END;

function sendProgress(): void {
  let dueAt = 0;
  setProgressListener((progress) => {
    const now = performance.now();
    if (now < dueAt && progress.fraction !== undefined) return;
    dueAt = now + MIN_GAP_MS;
    parentPort?.postMessage({ progress });
  });
}

/** Runs in each worker thread. */
export function writeUnits(spec: ThreadSpec): void {
  if (spec.reportsProgress) sendProgress();
  const { unitCount, passCount, jobs, chunksOf } = batchOf(spec);
  const { firstUnit, unwritten } = spec;
  function send(unit: number, pass: number): void {
    for (const chunk of chunksOf(unit, pass)) {
      Atomics.add(unwritten, 0, weightOf(chunk));
      // A copy is sent, because the next sample may reuse the chunk.
      parentPort?.postMessage(chunk);
      for (let length = Atomics.load(unwritten, 0); length > MAX_UNWRITTEN_BYTES; length = Atomics.load(unwritten, 0))
        Atomics.wait(unwritten, 0, length);
    }
    parentPort?.postMessage(END);
  }
  for (let pass = 0; pass < passCount; pass++)
    for (let unit = firstUnit; unit < unitCount; unit += jobs) send(unit, pass);
}

/** A message takes room of its own, however short it is. */
const weightOf = (chunk: Chunk): number => chunk.length + 1024;

/** `script` has to call `writeUnits` when it runs in a thread. */
export function inThreads(script: URL, spec: BatchSpec, { jobs }: Batch): UnitSource {
  const threads = Array.from({ length: jobs }, (_, firstUnit) => {
    const unwritten = new Int32Array(new SharedArrayBuffer(4));
    const workerData: ThreadSpec = { ...spec, firstUnit, unwritten, reportsProgress: process.stderr.isTTY };
    const thread = new Thread(script, { ...THREAD_OPTIONS, workerData });
    // The iterator throws a thread's error after the messages before it.
    return { thread, unwritten, messages: on(thread, 'message') };
  });
  return {
    async *chunksOf(unit) {
      const { messages, unwritten } = threads[unit % jobs];
      for (;;) {
        const [message]: [ThreadMessage] = (await messages.next()).value;
        if (message === END) return;
        if (typeof message === 'object' && 'progress' in message) {
          reportProgress(message.progress);
          continue;
        }
        yield message;
        Atomics.sub(unwritten, 0, weightOf(message));
        Atomics.notify(unwritten, 0);
      }
    },
    stop() {
      for (const { thread } of threads) thread.terminate();
    },
  };
}
