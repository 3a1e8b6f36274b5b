import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { probabilities, sample } from '../../../../src/package/library/index.ts';
import { tileChances } from '../../../reference/matchings.ts';
import { tableTilings } from '../../../reference/weighted.ts';
import { COMMAND, interlace, sampleFor } from '../../../support/command.ts';
import { recordsOf, sampleOf, table, unevenWeights } from '../../../support/models.ts';
import { scratchFolder } from '../../../support/scratchFolder.ts';

const { folder, fileWith } = scratchFolder();

const WEIGHTS = '1:0.5:2;3:1:0.25';
const FILE = fileWith('table.csv', Buffer.from('\ufeffTitle\r\n1;0,5;2\r\n3;1;0,25\r\n', 'utf16le'));
const WORDS = ['--model', 'weighted', '--size', '3', '--seed', 's'];

test('a table gives one sample from a flag, a file, standard input and the library', () => {
  const expected = sampleFor(`model=weighted&size=3&seed=s&weights=${WEIGHTS}`);
  expect(expected.tiles).toEqual(recordsOf(sampleOf(table(3, WEIGHTS), 's')));
  expect(expected.settings).toEqual({
    model: 'weighted',
    size: 3,
    a: 1,
    pattern: 'table',
    weights: WEIGHTS,
    seed: 's',
  });
  const piped = spawnSync(process.execPath, [COMMAND, 'sample', ...WORDS, '--weights-file', '-'], {
    input: '1 .5 2\n3 1 .25',
  });
  for (const { stdout } of [interlace('sample', ...WORDS, '--weights-file', FILE), piped])
    expect(JSON.parse(stdout)).toEqual(expected);
  const weights = [[1, '1/2', 2], Float64Array.of(3, 1, 0.25)];
  expect(sample({ model: 'weighted', size: 3, seed: 's', weights }).toJSON()).toEqual(expected);
  expect(sample(expected.settings).toJSON()).toEqual(expected);
});

test.each(['sample', 'probabilities', 'measure levels'])('%s says what it left out of a file, once', (command) => {
  const file = 'tests/fixtures/tables/read/pandas.xlsx';
  const run = (...words) => interlace(...command.split(' '), ...WORDS, ...words);
  const [read, typed] = [run('--weights-file', file), run('--weights', '0.25:7;5:0.75')];
  expect([read.status, read.stdout]).toEqual([0, typed.stdout]);
  expect(read.stderr).toBe(
    `interlace: --weights-file: read 2 × 2 weights from "${file}". Left out: the header and the row names.\n${typed.stderr}`,
  );
  expect(run('--weights-file', fileWith('plain.csv', '0.25,7\n5,0.75')).stderr).toBe(typed.stderr);
});

test.each(['sample', 'probabilities', 'measure levels', 'weights'])(
  '%s asks for the cells of an ambiguous file',
  (command) => {
    const file = fileWith('numbered.csv', '1,2,3\n1,0.5,2\n3,1,0.25');
    const run = (...words) => interlace(...command.split(' '), ...WORDS, ...words);
    expect(run('--weights-file', file)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(
        '--weights-cells A2:C3 (without the first row), or --weights-cells A1:C3 (as they stand).',
      ),
    });
    const named = run('--weights-file', file, '--weights-cells', 'A2:C3');
    expect([named.status, named.stdout]).toEqual([0, run('--weights', WEIGHTS).stdout]);
  },
);

test('standard input may be non-blocking, and slow', async () => {
  // Touching process.stdin makes a pipe non-blocking, as a parent process may have done.
  const words = ['--import', 'data:text/javascript,process.stdin', COMMAND, 'sample', ...WORDS, '--weights-file', '-'];
  const child = spawn(process.execPath, words);
  child.stdin.on('error', () => {}).write('1 .5 2\n');
  const output = child.stdout.toArray();
  await Promise.race([output, setTimeout(1500)]);
  child.stdin.end('3 1 .25\n');
  expect(JSON.parse(Buffer.concat(await output)).settings.weights).toBe(WEIGHTS);
});

test('the exact chances of a table are those of the enumeration', () => {
  const expected = tileChances(tableTilings(3, WEIGHTS));
  const lines = interlace('probabilities', ...WORDS, '--weights-file', FILE)
    .stdout.trimEnd()
    .split('\n')
    .slice(1);
  expect(lines).toHaveLength(expected.size);
  for (const line of lines)
    expect(Number(line.split(',')[3])).toBeCloseTo(expected.get(line.replace(/,[^,]*$/, '')), 12);
});

test.each([
  [
    ['--weights', '0:1;1:1;1:0', '--format', 'csv'],
    '--weights: no tiling is left. Every tiling of size 3 has a domino of weight 0.',
  ],
  [['--weights-file', join(folder, 'none.csv')], 'none.csv" does not exist.'],
  [['--weights-file', folder], 'is a folder.'],
  [['--weights-file', fileWith('ragged.csv', '1,2\n3\n')], 'ragged.csv" has an empty cell in row 2, column 2'],
  [['--weights-file', fileWith('large.csv', Buffer.alloc(65 * 2 ** 20, '1,'))], 'is larger than 64 MB.'],
  [['--weights-cells', 'A1:B2'], '--weights-cells: needs --weights-file.'],
  [['--weights-file', FILE, '--weights-cells', 'A1-B2'], 'is not a range of cells'],
  [['--weights-file', FILE, '--weights-cells', 'all'], 'has "Title" in row 1, column 1 (cell A1)'],
  [['--weights-file', FILE, '--weights', '1'], 'Give one or the other.'],
  [['--pattern', 'random', '--b', '2'], '--b: belongs to --pattern two-periodic, but the pattern is random.'],
])('refusal %# is one line, with nothing written', (words, message) => {
  const { status, stdout, stderr } = interlace('sample', ...WORDS, ...words);
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringContaining(message)]]);
});

test.each([
  [[[1, 2], [3]], 'lacks an entry in row 2, column 2'],
  [[[1, Number.NaN]], 'has "NaN" in row 1, column 2'],
  [[1, 2], 'or an array of rows of them'],
  [[[0]], 'weights: no tiling is left'],
])('the library refuses %j', (weights, message) => {
  for (const call of [sample, probabilities])
    expect(() => call({ model: 'weighted', size: 3, weights })).toThrow(message);
});

test.each([
  ['--pattern gamma --a 2', '--a 2'],
  ['--pattern random-layers --environment fresh', ''],
  ['--pattern random --disorder x', ''],
  ['--b 0.3', ''],
  ['--weights 1:2:3;0.5:7:1', ''],
])('the table that is written for %s gives the same sample', (flags, factor) => {
  const run = (command, words) =>
    interlace(...`${command} --model weighted --size 20 --seed s ${words}`.trim().split(' ')).stdout;
  const file = fileWith('drawn.csv', run('weights', flags));
  const [drawn, reopened] = [flags, `--weights-file=${file} ${factor}`].map((words) =>
    JSON.parse(run('sample', words)),
  );
  expect(reopened.settings.pattern).toBe('table');
  expect(reopened.tiles).toEqual(drawn.tiles);
});

test.each([
  ['--model aztec', '--model: only weighted has a table of weights.'],
  ['--environment fresh', '--seed: is needed'],
  ['--pattern random --size 513', 'would have 1,026 × 1,026 entries, and Interlace reads up to 1,024'],
])('no table is written for %s', (flags, message) => {
  const { status, stdout, stderr } = interlace('weights', ...flags.split(' '));
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
});

test('a table too large to read back is written on request', () => {
  const { stdout } = interlace(...'weights --pattern random-layers --size 513 --limit none'.split(' '));
  expect(stdout.split(/[,\n]/)).toHaveLength(2 * 1026 + 1);
});

test('a figure says when its link lacks the table, and when it cannot have its curve', () => {
  const notesOf = (...words) => interlace('sample', ...WORDS, '--format', 'svg', ...words).stderr;
  expect(notesOf('--weights', unevenWeights(60, 60))).toContain('The table is too long for the figure’s link.');
  expect(notesOf('--weights', '1:0;1:1', '--overlays', 'curve')).toContain('Interlace cannot draw the curve');
  expect(
    notesOf('--weights', WEIGHTS, '--overlays', 'curve') + notesOf('--pattern', 'random-layers', '--overlays', 'curve'),
  ).toBe('');
});

test('the CSV of a table holds the tiles of the JSON', () => {
  const [header, ...lines] = interlace('sample', ...WORDS, '--weights', WEIGHTS, '--format', 'csv')
    .stdout.trimEnd()
    .split('\n');
  expect(header).toBe('kind,x,y,seed');
  expect(lines).toEqual(
    sampleFor(`model=weighted&size=3&seed=s&weights=${WEIGHTS}`).tiles.map((tile) => `${tile},"s"`),
  );
});
