/** The command's output, and standard error. Every chunk is written whole, or ends in an error. */
import { fstatSync, openSync, writeSync } from 'node:fs';
import type { Bytes } from '../../formats/data/byteWriter.ts';
import { UsageError } from '../library/run.ts';
import { ProgressLine } from './progress.ts';

export type Chunk = string | Bytes;

const STANDARD_OUTPUT = 1;
const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file has reached the largest size allowed',
};

/** Node's own stream for a file writes once, and ignores a partial write. */
function writeToFile(descriptor: number, chunk: Chunk): void {
  const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
  for (let written = 0; written < bytes.length; ) written += writeSync(descriptor, bytes, written);
}

/** Waits for the chunk to be flushed, so that memory stays flat and a closed pipe is noticed. */
const writeToStream = (chunk: Chunk): Promise<void> =>
  new Promise((resolve, reject) => process.stdout.write(chunk, (error) => (error ? reject(error) : resolve())));

let outputPath: string | undefined;
/** Notes on the input wait for the output, so that a refusal is the only line. */
const waitingNotes: string[] = [];

/** The file is opened at the first write, so that a refusal leaves an older file as it was. */
export function setOutputPath(path: string): void {
  outputPath = path === '-' ? undefined : path;
}

export function noteBeforeOutput(note: string): void {
  waitingNotes.push(note);
}

const writesToTerminal = (): boolean => outputPath === undefined && process.stdout.isTTY;

export function refuseTerminal(format: string): void {
  if (writesToTerminal())
    throw new UsageError(`--format: ${format} is not text, and would garble the terminal. Add --output PATH.`);
}

function openOutput(path: string): number {
  try {
    return openSync(path, 'w');
  } catch (error) {
    throw new UsageError(
      `--output: ${JSON.stringify(path)} cannot be written (${(error as NodeJS.ErrnoException).code}).`,
    );
  }
}

function chooseWriter(): (chunk: Chunk) => void | Promise<void> {
  if (outputPath !== undefined) return writeToFile.bind(undefined, openOutput(outputPath));
  const output = fstatSync(STANDARD_OUTPUT);
  if (output.isFile() || output.isBlockDevice()) return writeToFile.bind(undefined, STANDARD_OUTPUT);
  // The callback of each write reports the same error.
  process.stdout.on('error', () => {});
  return writeToStream;
}

export const progressLine = new ProgressLine(process.stderr);

let writer: ReturnType<typeof chooseWriter> | undefined;

export async function write(chunk: Chunk): Promise<void> {
  writer ??= chooseWriter();
  if (waitingNotes.length > 0) writeNotes(...waitingNotes.splice(0));
  if (writesToTerminal()) progressLine.clear();
  try {
    await writer(chunk);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    // The reader has closed the pipe.
    if (code === 'EPIPE') throw error;
    throw new Error(
      `the output is incomplete: ${Object.hasOwn(CAUSES, code) ? `${CAUSES[code]} (${code})` : message}.`,
    );
  }
  // On a terminal the output is its own sign of progress, and may have stopped in the middle of a line.
  if (!writesToTerminal()) progressLine.showWritten(chunk.length);
}

export async function writeAll(chunks: Iterable<Chunk>): Promise<void> {
  for (const chunk of chunks) await write(chunk);
}

export function writeNotes(...notes: readonly string[]): void {
  progressLine.clear();
  for (const note of notes) process.stderr.write(`interlace: ${note}\n`);
}
