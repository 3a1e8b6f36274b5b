#!/usr/bin/env node
import { isMainThread, workerData } from 'node:worker_threads';
import { version } from '../../../package.json';
import { setProgressListener } from '../library/progress.ts';
import { UsageError } from '../library/run.ts';
import { type BatchSpec, batchOf, batchSpecOf } from './batch.ts';
import { inThreads, type UnitSource, writeUnits } from './batchThreads.ts';
import { helpText } from './help.ts';
import { progressLine, write, writeNotes } from './output.ts';
import { writeProbabilities } from './probabilities.ts';
import { serveSite } from './serveSite.ts';
import { writeWeights } from './weights.ts';

async function writeBatch(spec: BatchSpec): Promise<void> {
  const batch = batchOf(spec);
  writeNotes(...batch.notes);
  const source: UnitSource = batch.jobs > 1 ? inThreads(new URL(import.meta.url), spec, batch) : batch;
  try {
    await write(batch.head);
    for (let unit = 0; unit < batch.unitCount; unit++) {
      progressLine.showSamples(unit * batch.unitSize, batch.count);
      for await (const chunk of source.chunksOf(unit)) await write(chunk);
    }
  } finally {
    source.stop?.();
  }
}

async function run(words: string[]): Promise<void> {
  const [command, ...rest] = words;
  // After a flag, -h is that flag's value.
  const isShortHelp = (word: string, index: number): boolean =>
    word === '-h' && !/^--[^=]*$/.test(words[index - 1] ?? '');
  if (words.includes('--help') || words.some(isShortHelp)) await write(helpText());
  else if (words.includes('--version')) await write(`${version}\n`);
  else if (command === 'sample' || command === 'measure') await writeBatch(await batchSpecOf(command, rest));
  else if (command === 'probabilities') await writeProbabilities(rest);
  else if (command === 'weights') await writeWeights(rest);
  else await write(`Interlace is running at ${await serveSite(words)}\n`);
}

function fail(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  writeNotes(error.message);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

if (isMainThread) {
  if (process.stderr.isTTY) setProgressListener((progress) => progressLine.showStage(progress));
  run(process.argv.slice(2))
    .catch(fail)
    .finally(() => progressLine.clear());
} else writeUnits(workerData);
