#!/usr/bin/env node
import { isMainThread, workerData } from 'node:worker_threads';
import { crc32 } from 'node:zlib';
import { version } from '../../../package.json';
import { NpzWriter } from '../../formats/data/npz.ts';
import { setProgressListener } from '../library/progress.ts';
import { UsageError } from '../library/run.ts';
import { BATCH_COMMANDS, type BatchSpec, batchOf, batchSpecOf } from './batch.ts';
import { inThreads, type UnitSource, writeUnits } from './batchThreads.ts';
import { helpText } from './help.ts';
import { progressLine, write, writeAll, writeNotes } from './output.ts';
import { writeProbabilities } from './probabilities.ts';
import { serveSite } from './serveSite.ts';
import { writeWeights } from './weights.ts';

async function writeBatch(spec: BatchSpec): Promise<void> {
  const batch = batchOf(spec);
  const { head = '', notes = [], arrays, passCount, unitCount, unitSize, count } = batch;
  writeNotes(...notes);
  const npz = arrays && new NpzWriter(arrays, crc32);
  const source: UnitSource = batch.jobs > 1 ? inThreads(new URL(import.meta.url), spec, batch) : batch;
  try {
    await writeAll(npz?.start() ?? (head ? [head] : []));
    for (let pass = 0; pass < passCount; pass++) {
      for (let unit = 0; unit < unitCount; unit++) {
        progressLine.showSamples(Math.floor((pass * count + unit * unitSize) / passCount), count);
        for await (const chunk of source.chunksOf(unit, pass))
          await writeAll(npz && typeof chunk !== 'string' ? npz.write(chunk) : [chunk]);
      }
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
  const batchCommand = BATCH_COMMANDS.find((name) => name === command);
  if (words.includes('--help') || words.some(isShortHelp) || command === 'settings') await write(helpText(command));
  else if (words.includes('--version')) await write(`${version}\n`);
  else if (batchCommand) await writeBatch(await batchSpecOf(batchCommand, rest));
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
