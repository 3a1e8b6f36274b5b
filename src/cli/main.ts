#!/usr/bin/env node
import { version } from '../../package.json';
import type { Bytes } from '../export/data/byteWriter.ts';
import { UsageError } from '../library/run.ts';
import { helpText } from './help.ts';
import { probabilitiesCommand } from './probabilities.ts';
import { sampleCommand } from './sample.ts';
import { serveSite } from './serveSite.ts';

/** Waits for each chunk to be taken, so that memory stays flat and a closed pipe is noticed. */
async function writeOut(chunks: Iterable<string | Bytes>): Promise<void> {
  for (const chunk of chunks) {
    await new Promise<void>((resolve, reject) =>
      process.stdout.write(chunk, (error) => (error ? reject(error) : resolve())),
    );
  }
}

async function run(words: string[]): Promise<void> {
  const [command, ...rest] = words;
  if (words.includes('--help') || [command, rest[0]].includes('-h')) await writeOut([helpText()]);
  else if (words.includes('--version')) await writeOut([`${version}\n`]);
  else if (command === 'sample') await writeOut(sampleCommand(rest));
  else if (command === 'probabilities') await writeOut(probabilitiesCommand(rest));
  else await writeOut([`Interlace is running at ${await serveSite(words)}\n`]);
}

// The callback of each write reports the same error.
process.stdout.on('error', () => {});

run(process.argv.slice(2)).catch((error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`interlace: ${error.message}\n`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
