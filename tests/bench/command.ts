/** Benchmarks the command end to end, from Node's startup to the last byte written. */
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND } from '../support/command.ts';
import { figure, median, milliseconds, row } from './report.ts';

const BULK_FORMATS = ['json', 'csv'];

/** Linux only. The portable maxRSS would count the benchmark's own memory, from before the child began. */
const PRINT_STATUS_AT_EXIT = `data:text/javascript,
  import { readFileSync, writeSync } from 'node:fs';
  process.on('exit', () => process.platform === 'linux' && writeSync(2, readFileSync('/proc/self/status')));`;

const peakMegabytesIn = (status) => Number(/^VmHWM:\s+(\d+)/m.exec(status)?.[1]) * 1.024e-3;

export function runCommand(words) {
  const folder = mkdtempSync(join(tmpdir(), 'interlace-bench-'));
  const path = join(folder, 'output');
  const output = openSync(path, 'w');
  try {
    const started = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ['--import', PRINT_STATUS_AT_EXIT, COMMAND, ...words], {
      stdio: ['ignore', output, 'pipe'],
      encoding: 'utf8',
    });
    const time = performance.now() - started;
    if (status !== 0) throw new Error(`The command failed: ${stderr}`);
    return { time, peakMegabytes: peakMegabytesIn(stderr), writtenMegabytes: statSync(path).size / 1e6 };
  } finally {
    closeSync(output);
    rmSync(folder, { recursive: true });
  }
}

const runSample = (size, format) => runCommand(['sample', `--size=${size}`, '--seed=bench', `--format=${format}`]);

async function benchTimes(peer) {
  const times = { summary: [], json: [], csv: [], peer: [] };
  for (let repeat = 0; repeat < 3; repeat++) {
    for (let run = 0; run < 3; run++)
      for (const format of ['summary', ...BULK_FORMATS]) times[format].push(runSample(2000, format).time);
    if (peer) times.peer.push(await milliseconds(() => peer(2000), 1));
  }
  const summary = median(times.summary);
  for (const format of BULK_FORMATS) {
    const time = median(times[format]);
    row(
      `The command, N = 2,000: ${format.toUpperCase()} against a summary`,
      `${figure(time)} ms / ${figure(summary)} ms = ${figure(time / summary)}`,
      '2.5 times',
      time <= 2.5 * summary,
    );
  }
  if (!peer) return;
  const [own, peerTime] = [times.json, times.peer].map(median);
  row(
    `Like for like, N = 2,000: the command’s JSON against the peer’s ${figure(peerTime / 1000)} s`,
    `${figure(own)} ms: ${figure(peerTime / own)} times as fast`,
  );
}

function benchMemory() {
  for (const format of BULK_FORMATS) {
    const runs = [2000, 6000].map((size) => ({
      ...runSample(size, format),
      baseline: runSample(size, 'summary').peakMegabytes,
    }));
    const texts = runs.map(
      ({ peakMegabytes, baseline, writtenMegabytes }) =>
        `${figure(peakMegabytes)} MB / ${figure(baseline)} MB, writing ${figure(writtenMegabytes)} MB`,
    );
    row(
      `The command’s memory, N = 2,000 and 6,000: ${format.toUpperCase()} against a summary`,
      texts.join('; '),
      '1.5 times',
      runs.every(({ peakMegabytes, baseline }) => peakMegabytes <= 1.5 * baseline),
    );
  }
}

/** Repeats `text` up to the file size limit. */
const filledWith = (text) => text.repeat(Math.floor((63 * 2 ** 20) / text.length));

/** One run for each file: endless rows, cells, quotes, digits or brackets, against 1,024 × 1,024 long numbers. */
function benchRefusals() {
  const costOf = (input) => {
    const words = [COMMAND, ...'sample --model weighted --size 2 --format summary --weights-file -'.split(' ')];
    const started = performance.now();
    const { stderr } = spawnSync(process.execPath, ['--import', PRINT_STATUS_AT_EXIT, ...words], {
      input,
      stdio: ['pipe', 'ignore', 'pipe'],
      encoding: 'utf8',
    });
    return { time: performance.now() - started, megabytes: peakMegabytesIn(stderr) };
  };
  const side = Array.from({ length: 1024 }, (_, index) => index);
  const good = costOf(
    side.map((row) => side.map((column) => (2 + Math.sin(row * 1024 + column)).toExponential(18))).join('\n'),
  );
  const bad = ['1\n', '\n', '1,', '"', '1', '[', `${'"1"'.repeat(80_000)}\n`, `${'1,'.repeat(100_000)}\n`].map((text) =>
    costOf(filledWith(text)),
  );
  const [time, megabytes] = ['time', 'megabytes'].map((cost) => Math.max(...bad.map((run) => run[cost])));
  row(
    'The slowest of 8 bad files of 63 MB, against the largest table',
    `${figure(time)} ms / ${figure(good.time)} ms; ${figure(megabytes)} MB / ${figure(good.megabytes)} MB`,
    '1.5 times',
    time <= 1.5 * good.time && megabytes <= 1.5 * good.megabytes,
  );
}

export async function benchCommand(peer) {
  await benchTimes(peer);
  benchMemory();
  benchRefusals();
}
