/** `interlace measure`, and batches on several threads. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { batchOf, batchSpecOf } from '../../../../src/package/cli/batch.ts';
import { measure } from '../../../../src/package/library/index.ts';
import { commandFor } from '../../../../src/picture/views/statistics/commandLine.ts';
import { measuredChart } from '../../../support/charts.ts';
import { COMMAND, interlace } from '../../../support/command.ts';

const run = (line) => interlace(...line.split(' '));

test('it writes the library’s CSV, with a row for each seed of the batch', () => {
  const { stdout, stderr, status } = run('measure edge --size 60 --boundary 29 --count 3 --seed m');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toBe(measure('edge', { size: 60, boundary: 29, count: 3, seed: 'm' }).csv());
  expect(stdout).toMatch(
    /^seed,lower,upper,lower_scaled,upper_scaled\n"m",.*\n"m\/2",.*\n"m\/3",-?\d+,\d+,-?[\d.]+,-?[\d.]+\n$/,
  );
  expect(run('measure height --size 9 --boundary 9 --height -5 --seed m').stdout).toBe('seed,lines\n"m",5\n');
});

test('where no law applies it says so on standard error, once, and still succeeds', () => {
  const { stdout, stderr, status } = run('measure levels --model tower --alpha 2 --count 200 --jobs 2');
  expect([status, stdout.split('\n').length]).toEqual([0, 202]);
  expect(stderr).toMatch(/^interlace: No limit law is given for these levels: [^\n]*\n$/);
});

function expectSameBytesWithThreeJobs(line) {
  const [one, three] = [1, 3].map((jobs) => run(`${line} --seed j --jobs ${jobs}`));
  expect([one.status, three.status]).toEqual([0, 0]);
  expect(one.stdout.length).toBeGreaterThan(100);
  expect(three.stdout === one.stdout).toBe(true);
}

test.each([
  'measure edge --size 40 --boundary 19 --count 500',
  'measure levels --model growth --size 3 --count 2',
  'measure height --model weighted --low 0 --size 40 --boundary 39 --height 0 --count 70',
  'sample --size 12 --count 150',
  'sample --size 12 --count 150 --format summary',
  'sample --model tower --size 5 --count 7 --format svg',
  // The jobs share one sample.
  'sample --size 1600 --a 0.7 --format summary',
])('%s gives the same bytes with three jobs', expectSameBytesWithThreeJobs);

test.each([
  // Each sample exceeds the output that a thread may buffer.
  'sample --size 1100 --count 4 --format csv',
  // The jobs share one sample.
  'sample --model weighted --pattern gamma --size 350',
  'probabilities --model growth --size 30 --time 1500',
])('%s gives the same bytes with three jobs', { tags: 'long' }, expectSameBytesWithThreeJobs);

test('all threads share a fresh seed, and a table from standard input', () => {
  const words = 'sample --model weighted --weights-file - --size 4 --count 4 --jobs 4 --format summary'.split(' ');
  const { stdout } = spawnSync(process.execPath, [COMMAND, ...words], { input: '1 2\n3 4\n', encoding: 'utf8' });
  const all = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line).settings);
  expect(all).toEqual(
    ['', '/2', '/3', '/4'].map((end) => ({ ...all[0], weights: '1:2;3:4', seed: all[0].seed + end })),
  );
});

test('a closed pipe ends all threads quietly', async () => {
  const child = spawn(process.execPath, [COMMAND, ...'measure levels --count 1e9 --jobs 2'.split(' ')]);
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], errors]).toEqual([0, '']);
});

test.each([
  ['measure', 'measure: first say what. Allowed: one of edge, height, difference, levels.'],
  ['measure --size 5', 'measure: first say what. Allowed: one of edge, height, difference, levels.'],
  ['measure edge --size 5', '--boundary: a number is needed. Allowed: a whole number from 1 to 9.'],
  [
    'measure edge --boundary 400 --jobs 2 --count 9',
    '--boundary: "400" is out of range. Allowed: a whole number from 1 to 399.',
  ],
  ['measure levels --format csv', '"--format" is not a flag of this command. Add --help for a list.'],
  ['sample --boundary 3', '"--boundary" is not a flag of this command. Add --help for a list.'],
  ['sample --jobs 0', '--jobs: "0" is out of range. Allowed: a whole number from 1 to 256.'],
  [
    'sample --format svg --views statistics',
    '--views: "statistics" is drawn by the app alone. Allowed: tiling, particles, lines, unfold, intertwining, loops.',
  ],
])('%s is refused', (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, stdout: '', stderr: `interlace: ${message}\n` });
});

test
  .skipIf(process.platform === 'win32')
  .each([
    "model=tower&size=40&alpha=1/4&step=33&chart=lower&seed=--it's+a;+café",
    'chart=levels&seed=',
    'model=weighted&size=20&weights=1:2;3:4&chart=covariance',
    'model=tower&size=90&alphas=1/5:5&boundary=20&height=70&chart=lower',
    'chart=levels',
  ])('the command that is offered for %s writes that chart’s samples', (query) => {
  const { settings, chart, rows } = measuredChart(`${query}&count=5`);
  const line = commandFor(settings, chart).command.replace('interlace', `"${process.execPath}" "${COMMAND}"`);
  const written = spawnSync('sh', ['-c', line], { encoding: 'utf8' }).stdout.trimEnd().split('\n').slice(1);
  expect(written.map((row) => Number(row.slice(row.lastIndexOf('"')).split(',')[1]))).toEqual(
    rows.map(([first]) => first),
  );
});

test.each([...'"$`\\%!^&|<>()[]{}*?#@~\n\t‘’“”ʺ＂'])(
  'no command is offered for a seed or a disorder with %j',
  (mark) => {
    const { settings, chart } = measuredChart('model=weighted&pattern=random&size=4&chart=levels&count=1');
    for (const name of ['seed', 'disorder'])
      expect(commandFor({ ...settings, [name]: `a${mark}b` }, chart)).toEqual({ unsafeSetting: name });
  },
);

test('at a fixed q it says that the limit is never reached', () => {
  expect(run('measure edge --size 100 --boundary 49 --q 1.001').stderr).toMatch(/^interlace: At a fixed q [^\n]*\n$/);
});

test('there are no more threads than cores, nor than fit in half the memory', async () => {
  const spec = await batchSpecOf('sample', '--size 10000 --count 999 --jobs 256'.split(' '));
  const jobsOn = (cores, bytes) => batchOf({ ...spec, machine: { cores, bytes } }).jobs;
  expect([jobsOn(8, 1e12), jobsOn(999, 1e12), jobsOn(8, 1e6)]).toEqual([8, 256, 1]);
  // A thread holds two states of 50 MB.
  expect(jobsOn(64, 2e9)).toBeLessThan(1e9 / 100e6);
  expect(jobsOn(64, 2e9)).toBeGreaterThan(1);
  expect(batchOf(spec).jobs).toBeLessThanOrEqual(availableParallelism());
});

test('-h asks for help wherever it is not a value', () => {
  for (const line of ['measure edge -h', 'sample --size 3 -h', 'sample --size=3 -h'])
    expect(run(line).stdout).toContain('Usage:');
  expect(JSON.parse(run('sample --size 1 --seed -h').stdout).settings.seed).toBe('-h');
});
