/** Benchmarks what a script asks for: a batch as arrays, and several places in one pass. */
import { runCommand } from './command.ts';
import { figure, median, row } from './report.ts';

const ROUNDS = 7;

/** The median runs of two command lines that take turns. */
function inTurns(...lines) {
  const rounds = Array.from({ length: ROUNDS }, () => lines.map((line) => runCommand(line.split(' '))));
  const medianOf = (side, name) => median(rounds.map((round) => round[side][name]));
  return lines.map((_, side) => ({ time: medianOf(side, 'time'), megabytes: medianOf(side, 'peakMegabytes') }));
}

function timeRow(title, [own, base], target) {
  const ratio = own.time / base.time;
  row(title, `${figure(own.time)} ms / ${figure(base.time)} ms = ${figure(ratio)}`, `${target} times`, ratio <= target);
}

export function benchArrays() {
  const batch = (count, format) => `sample --size 200 --seed bench --count ${count} --format ${format}`;
  const heights = 'npz --parts heights';
  const runs = inTurns(batch(1000, heights), batch(1000, 'summary'));
  timeRow('1,000 samples, N = 200: heights as npz against a summary', runs, 2);
  const larger = runCommand(batch(4000, heights).split(' ')).peakMegabytes;
  const { megabytes } = runs[0];
  row(
    'The memory for that npz: 4,000 samples against 1,000',
    `${figure(larger)} MB / ${figure(megabytes)} MB`,
    '1.2 times',
    larger <= 1.2 * megabytes,
  );
  const edge = (boundaries) => `measure edge --size 200 --seed bench --count 5000 --boundary ${boundaries}`;
  timeRow(
    'The edge in 5,000 samples, N = 200: five places against the last of them',
    inTurns(edge('49:99:149:199:249'), edge(249)),
    1.2,
  );
}
