#!/usr/bin/env node
import { isMainThread, workerData } from 'node:worker_threads';
import { version } from '../../package.json';
import { UsageError } from '../library/run.ts';
import { type BatchOrder, batchOf, batchOrder, type Chunk } from './batch.ts';
import { helpText } from './help.ts';
import { probabilitiesCommand } from './probabilities.ts';
import { ProgressLine } from './progress.ts';
import { serveSite } from './serveSite.ts';
import { inThreads, type ParcelSource, writeParcels } from './threads.ts';

/** Waits for each chunk to be taken, so that memory stays flat and a closed pipe is noticed. */
const write = (chunk: Chunk): Promise<void> =>
  new Promise((resolve, reject) => process.stdout.write(chunk, (error) => (error ? reject(error) : resolve())));

async function writeOut(chunks: Iterable<Chunk>): Promise<void> {
  for (const chunk of chunks) await write(chunk);
}

async function writeBatch(order: BatchOrder): Promise<void> {
  const batch = batchOf(order);
  for (const note of batch.notes) process.stderr.write(`interlace: ${note}\n`);
  const source: ParcelSource = batch.jobs > 1 ? inThreads(new URL(import.meta.url), order, batch) : batch;
  const progress = new ProgressLine(batch.count);
  try {
    await write(batch.head);
    for (let parcel = 0; parcel < batch.parcels; parcel++) {
      for await (const chunk of source.chunksOf(parcel)) {
        if (process.stdout.isTTY) progress.clear();
        await write(chunk);
      }
      progress.show(Math.min(batch.count, (parcel + 1) * batch.parcelSize));
    }
  } finally {
    progress.clear();
    source.stop?.();
  }
}

async function run(words: string[]): Promise<void> {
  const [command, ...rest] = words;
  // After a flag, -h is its value.
  const isShortHelp = (word: string, index: number): boolean =>
    word === '-h' && !/^--[^=]*$/.test(words[index - 1] ?? '');
  if (words.includes('--help') || words.some(isShortHelp)) await writeOut([helpText()]);
  else if (words.includes('--version')) await writeOut([`${version}\n`]);
  else if (command === 'sample' || command === 'measure') await writeBatch(batchOrder(command, rest));
  else if (command === 'probabilities') await writeOut(probabilitiesCommand(rest));
  else await writeOut([`Interlace is running at ${await serveSite(words)}\n`]);
}

function fail(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`interlace: ${error.message}\n`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

if (isMainThread) {
  // The callback of each write reports the same error.
  process.stdout.on('error', () => {});
  run(process.argv.slice(2)).catch(fail);
} else writeParcels(workerData);
