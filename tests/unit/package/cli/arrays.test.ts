/** The parts of a sample as JSON, CSV and npz. */

import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { npz, probabilities, sample } from '../../../../src/package/library/index.ts';
import { aztecTilings, thurstonHeights } from '../../../reference/aztec.ts';
import { COMMAND, flagsOf, interlace, outputOf } from '../../../support/command.ts';
import { gridEntries, HAS_NUMPY, readNpz } from '../../../support/npz.ts';
import { scratchFolder } from '../../../support/scratchFolder.ts';

const { folder } = scratchFolder();

const ALL_PARTS = '--parts=levels,tiles,heights,counts';
const settingsOf = (query) => Object.fromEntries(new URLSearchParams(query));

/** The squares of a domino; elsewhere the sites of a tile, from the manual's coordinates. */
function cellsOf([kind, first, second], levelsPerBlock) {
  if ('NS'.includes(kind))
    return [
      [first, second],
      [first + 1, second],
    ];
  if ('EW'.includes(kind))
    return [
      [first, second],
      [first, second + 1],
    ];
  const isOnLevel = kind !== 'yellow' && kind !== 'green';
  const column = isOnLevel ? first - 1 + Math.floor((first - 1) / levelsPerBlock) : first * (levelsPerBlock + 1) - 1;
  if (kind === 'black') return [[column + 1, second]];
  const endsInTriangle = isOnLevel && first % levelsPerBlock !== 0;
  const end = [column + 1, second - Number(kind === 'blue' || kind === 'green')];
  return endsInTriangle ? [[column, second]] : [[column, second], end];
}

// The second column is the number of levels in a block. Lozenges have no end of a block.
test.each([
  ['size=37&a=0.7'],
  ['size=5&step=0'],
  ['model=tower&size=17&step=12', 2],
  ['model=tower&size=4&alphas=1:2:3', 3],
  ['model=growth&size=6&time=40', Infinity],
  ['model=growth&size=5&time=9&update=parallel', 1],
  ['model=growth&size=3&start=1:2:1&time=4&update=parallel', 1],
  ['model=polygon&row=2:1:1:3:2&size=5', Infinity],
  ['model=polygon&size=5&step=4', Infinity],
  ['model=weighted&pattern=gamma&environment=fresh&size=9'],
  ['model=region&shape=ring&size=35'],
  ['model=region&shape=ring&size=9&step=5'],
  ['model=region&shape=cored-hexagon&size=12', Infinity],
  ['model=region&region=1111011;1001011;1111000&size=2'],
])('each array of %s agrees with the JSON of its seed', async (query, levelsPerBlock) => {
  const flags = ['sample', ...flagsOf(query), '--seed=é😀', '--count=3', ALL_PARTS];
  const arrays = await readNpz(outputOf(...flags, '--format=npz'));
  const samples = interlace(...flags)
    .stdout.trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(arrays.seeds.values).toEqual(['é😀', 'é😀/2', 'é😀/3']);
  expect(JSON.parse(arrays.settings.values[0])).toEqual({ ...samples[0].settings, step: samples[0].step });
  const kinds = arrays.kinds.values;
  for (const [index, { levels, tiles, heights, counts }] of samples.entries()) {
    expect(gridEntries(arrays, 'heights', index)).toEqual(
      new Map(heights.map(([x, y, height]) => [`${x},${y}`, height])),
    );
    const covered = tiles.flatMap((tile) =>
      cellsOf(tile, levelsPerBlock).map((cell) => [String(cell), kinds.indexOf(tile[0])]),
    );
    expect(gridEntries(arrays, 'tiles', index)).toEqual(new Map(covered));
    expect(new Map(covered).size).toBe(covered.length);
    const [, rows, width] = arrays.levels.shape;
    const rowAt = (_, row) =>
      [...arrays.levels.values.slice((index * rows + row) * width).slice(0, width)].filter(Number.isInteger);
    expect(Array.from({ length: rows }, rowAt)).toEqual(levels);
    const counted = kinds.map((kind) => tiles.filter(([other]) => other === kind).length);
    expect([
      [...arrays.counts.values.slice(index * kinds.length).slice(0, kinds.length)],
      Object.values(counts),
    ]).toEqual([counted, counted]);
  }
  expect([...arrays.heights_y.values]).toEqual([...arrays.heights_y.values].sort((one, other) => other - one));
});

test('JSON and CSV hold Thurston’s heights, and only the parts that are named', () => {
  const flags = ['sample', '--size=6', '--seed=s'];
  const whole = JSON.parse(interlace(...flags).stdout);
  expect(Object.keys(whole)).toEqual(['format', 'version', 'settings', 'step', 'levels', 'tiles']);
  const { heights, ...rest } = JSON.parse(interlace(...flags, '--parts=heights').stdout);
  expect(Object.keys(rest)).toEqual(['format', 'version', 'settings', 'step', 'parts']);
  expect(new Map(heights.map(([x, y, height]) => [`${x},${y}`, height]))).toEqual(thurstonHeights(6, whole.tiles));
  const csvOf = (part) =>
    interlace(...flags, '--format=csv', `--parts=${part}`)
      .stdout.trimEnd()
      .split('\n');
  expect(csvOf('heights')).toEqual(['x,y,height,seed', ...heights.map((row) => `${row},"s"`)]);
  expect(csvOf('levels').slice(0, 2)).toEqual(['level,index,position,seed', `1,1,${whole.levels[0]},"s"`]);
  expect(csvOf('counts')).toEqual(['seed,N,W,S,E', `"s",${Object.values(sample({ size: 6, seed: 's' }).counts)}`]);
});

test('--views with CSV still writes tiles, and points to --parts', () => {
  const { status, stdout, stderr } = interlace('sample', '--size=2', '--format=csv', '--views=particles');
  expect([status, stdout.split('\n')[0], stderr]).toEqual([
    0,
    'kind,x,y,seed',
    expect.stringContaining('--parts levels'),
  ]);
});

test('an npz is the same from threads, from --output and from the library, whose grids are the same too', async () => {
  const flags = ['sample', '--size=9', '--seed=s', '--count=131', '--format=npz', ALL_PARTS];
  const bytes = outputOf(...flags);
  interlace(...flags, '--jobs=2', '--output', join(folder, 'threads.npz'));
  expect(readFileSync(join(folder, 'threads.npz')).equals(bytes)).toBe(true);
  expect(
    Buffer.concat([...npz({ size: 9, seed: 's', count: 131, parts: ['levels', 'tiles', 'heights', 'counts'] })]).equals(
      bytes,
    ),
  ).toBe(true);
  const { heights, tiles, tiles_y } = await readNpz(bytes);
  const { heightGrid, tileGrid } = sample({ size: 9, seed: 's/131' });
  expect([heightGrid.values, tileGrid.values, tileGrid.y]).toEqual([
    heights.values.slice(-19 * 19),
    tiles.values.slice(-18 * 18),
    tiles_y.values,
  ]);
});

describe('the exact probabilities as npz', () => {
  test('are the means over all tilings of a diamond', async () => {
    const arrays = await readNpz(outputOf('probabilities', '--size=3', '--a=2', '--format=npz'));
    const tilings = aztecTilings(3, new Fraction(2), new Fraction(1));
    const total = tilings.reduce((sum, { weight }) => sum + weight.valueOf(), 0);
    const mean = (observe) =>
      expect.closeTo(
        tilings.reduce((sum, { tiles, weight }) => sum + observe(tiles) * weight.valueOf(), 0) / total,
        12,
      );
    const heights = gridEntries(arrays, 'mean_heights', 0, 'heights');
    expect(heights.size).toBe(thurstonHeights(3, tilings[0].tiles).size);
    for (const [vertex, height] of heights)
      expect(height).toEqual(mean((tiles) => thurstonHeights(3, tiles).get(vertex)));
    for (const [layer, kind] of arrays.kinds.values.entries()) {
      const chances = gridEntries(arrays, 'probabilities', layer, 'tiles');
      expect(chances.size).toBe(24);
      for (const [cell, chance] of chances)
        expect(chance).toEqual(
          mean((tiles) => Number(tiles.some((tile) => tile[0] === kind && cellsOf(tile).map(String).includes(cell)))),
        );
    }
  });

  test.each([
    'model=tower&size=3&alpha=1/3',
    'model=polygon&size=3&step=3',
    'model=growth&size=3&time=5&update=parallel',
    'model=region&shape=ring&size=8&a=2',
    'model=region&shape=cored-hexagon&size=3&hole=0.4',
  ])('give the mean height of %s', (query) => {
    const COUNT = 400;
    const { values } = probabilities(settingsOf(query)).meanHeights;
    const grids = Array.from({ length: COUNT }, (_, seed) => sample({ ...settingsOf(query), seed }).heightGrid.values);
    for (const [at, exact] of values.entries()) {
      const mean = grids.reduce((sum, grid) => sum + grid[at], 0) / COUNT;
      const variance = grids.reduce((sum, grid) => sum + (grid[at] - mean) ** 2, 0) / COUNT;
      if (Number.isNaN(exact)) expect(mean).toBeNaN();
      else expect(Math.abs(mean - exact)).toBeLessThan(4.5 * Math.sqrt(variance / COUNT) + 0.04);
    }
  });
});

test.each([
  ['--parts height', '--parts: "height" has a value (no. 1) that is not a known choice'],
  ['--parts tiles,heights --format csv', '--parts: a CSV holds one part'],
  ['--parts tiles --format svg', '--parts: goes with'],
  [
    '--parts heights --format npz --count 10000',
    '--count: the file would take 6.4 GB, and an npz holds 4.29 GB. 6,676 of these samples fit.',
  ],
  ['--format npz --output no/such/folder.npz', '--output: "no/such/folder.npz" cannot be written'],
])('%s gets one line and status 2', (line, message) => {
  const { status, stdout, stderr } = interlace('sample', ...line.split(' '));
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringContaining(message)]]);
});

test.each(['sample --format npz', 'sample --format pdf', 'probabilities --format npz'])(
  '%s refuses a terminal',
  (line) => {
    const words = [
      '--import',
      'data:text/javascript,process.stdout.isTTY=true',
      COMMAND,
      ...line.split(' '),
      '--size=2',
    ];
    const run = (...more) => spawnSync(process.execPath, [...words, ...more], { encoding: 'utf8' });
    expect(run()).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('terminal') });
    expect(run('--output', join(folder, 'binary')).status).toBe(0);
  },
);

test.skipIf(!HAS_NUMPY)('the manual’s Python examples run, and print what it says', () => {
  writeFileSync(join(folder, 'npx'), `#!/bin/sh\nshift\nexec "${process.execPath}" "${COMMAND}" "$@"\n`, {
    mode: 0o755,
  });
  // A notebook's part is only to show the SVG, so a parser stands in for it.
  mkdirSync(join(folder, 'IPython'));
  writeFileSync(join(folder, 'IPython/__init__.py'), '');
  writeFileSync(
    join(folder, 'IPython/display.py'),
    'from xml.dom.minidom import parseString as SVG\ndisplay = lambda svg: print(svg.documentElement.tagName)',
  );
  const examples = [...readFileSync('docs/scripting.md', 'utf8').matchAll(/```python\n(.*?)```/gs)].map(
    ([, code]) => code,
  );
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  const { stdout, stderr } = spawnSync('python3', ['-c', examples.join('\n')], { cwd: folder, env, encoding: 'utf8' });
  expect(stderr).toBe('');
  const promised = [...examples.join('').matchAll(/# about (\S+)/g)].map(([, value]) =>
    expect.closeTo(Number(value), 2),
  );
  const lines = stdout.trimEnd().split('\n');
  expect([lines.slice(0, 2).map(Number), lines.slice(2)]).toEqual([promised, ['svg']]);
});
