import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { aztecTilings } from '../../../reference/aztec.ts';
import { tileChances } from '../../../reference/matchings.ts';
import { COMMAND, flagsOf, interlace, sampleFor, startServer } from '../../../support/command.ts';
import { recordsOf, sampleOf, tower } from '../../../support/models.ts';

const linesOf = (...words) =>
  interlace(...words)
    .stdout.trimEnd()
    .split('\n');

test('a sample is the engine’s, in the documented format', () => {
  const state = sampleOf(tower(6, [0.25, 0.75]), 'heart', 5);
  expect(sampleFor('model=tower&size=6&alpha=1/4&alpha-tilde=0,75&seed=heart&step=5')).toEqual({
    format: 'interlace-sample',
    version: 1,
    settings: { model: 'tower', size: 6, alpha: 0.25, 'alpha-tilde': 0.75, beta: 1, seed: 'heart' },
    step: 5,
    levels: state.levels(),
    tiles: recordsOf(state),
  });
});

test.each(['batch', '😀'.repeat(200)])('each sample of a batch is the one that its own seed gives alone', (seed) => {
  const batch = linesOf('sample', '--size', '8', '--seed', seed, '--count', '3').map((line) => JSON.parse(line));
  expect(new Set(batch.map(({ tiles }) => String(tiles))).size).toBe(3);
  for (const sample of batch) expect(sampleFor(new URLSearchParams(sample.settings))).toEqual(sample);
});

test('the summary and the CSV agree with the JSON', () => {
  const words = ['sample', '--size', '9', '--a', '2', '--seed', 's'];
  const { settings, tiles } = sampleFor('size=9&a=2&seed=s');
  const counts = Object.fromEntries([...'NSEW'].map((kind) => [kind, tiles.filter((tile) => tile[0] === kind).length]));
  expect(linesOf(...words, '--format', 'summary').map((line) => JSON.parse(line))).toEqual([
    { settings, step: 9, counts },
  ]);
  expect(linesOf(...words, '--format', 'CSV')).toEqual(['kind,x,y,seed', ...tiles.map((tile) => `${tile},"s"`)]);
});

test('a seed stays text in every format', () => {
  const output = (format) =>
    interlace('sample', '--size', '1', '--format', format, '--seed', '=1+"a",\n</desc><script>\\input{x}^^M').stdout;
  expect(output('csv')).toContain(',"\'=1+""a"",\n</desc><script>\\input{x}^^M"\n');
  expect(output('svg')).not.toContain('<script');
  expect(output('svg')).toContain('seed=%3D1%2B%22a%22,%0A%3C/desc%3E');
  expect(output('tikz')).not.toMatch(/\\input\{|\^\^/);
});

test('probabilities are those of the enumeration', () => {
  const [header, ...rows] = linesOf('probabilities', '--size', '3', '--a', '2/3', '--q', '5/4');
  const expected = tileChances(aztecTilings(3, new Fraction(2, 3), new Fraction(5, 4)));
  expect(header).toBe('kind,x,y,probability');
  expect(rows).toHaveLength(expected.size);
  for (const row of rows.map((text) => text.split(',')))
    expect(Number(row[3])).toBeCloseTo(expected.get(String(row.slice(0, 3))), 13);
});

test.each([
  'size=30&seed=t',
  'model=weighted&size=30&seed=t&pattern=gamma',
  'model=weighted&size=30&seed=t&weights=1:2:0.5;3:1:1&shades=hide',
])('TikZ paths enclose the area of each kind of tile: %s', (query) => {
  const text = interlace('sample', ...flagsOf(query), '--format', 'tikz').stdout;
  const areaOf = (hex) => {
    const fills = text.split(`\\C{${hex}}\\pgfsetfill`)[1].split('\\pgfusepathqfill')[0];
    const loops = fills
      .split('\\M')
      .slice(1)
      .map((loop) => [...loop.matchAll(/([\d.]+),([\d.]+);/g)].map((match) => [match[1], match[2]]));
    return loops
      .flatMap((loop) => loop.slice(1).map(([x, y], index) => loop[index][0] * y - loop[index][1] * x))
      .reduce((sum, term) => sum + term);
  };
  const areas = { N: areaOf('D9382F'), W: areaOf('2F5FC9'), S: areaOf('F5C53A'), E: areaOf('339659') };
  const total = Object.values(areas).reduce((sum, area) => sum + area);
  const { tiles } = sampleFor(query);
  for (const [kind, area] of Object.entries(areas)) {
    expect(Math.round((area / total) * tiles.length)).toBe(tiles.filter((tile) => tile[0] === kind).length);
  }
});

test.each(['tiling', 'particles', 'lines'])('the %s of size 200 take under 2 MB', { tags: 'long' }, (view) => {
  for (const format of ['svg', 'tikz']) {
    const { length } = interlace('sample', '--size', '200', '--seed', 'm', '--views', view, '--format', format).stdout;
    expect(length).toBeGreaterThan(1e5);
    expect(length).toBeLessThan(2e6);
  }
});

test('the largest SVG lets libxml2 empty its buffer well before ten million bytes', { tags: 'long' }, () => {
  const svg = interlace('sample', '--model', 'tower', '--size', '282', '--seed', 'a', '--format', 'svg').stdout;
  expect(svg.length).toBeGreaterThan(1e7);
  expect(svg.trimEnd()).not.toContain('\n');
  expect(Math.max(...svg.split(/> {4250,}</).map(({ length }) => length))).toBeLessThan(5e6);
});

test.each([
  [['sample', '--size', '1,000'], '--size: "1,000" is ambiguous'],
  [['sample', '--a', '-1'], '--a: "-1" is out of range'],
  [['sample', '--size'], '--size: a value is missing'],
  [['sample', '--seed', '--size', '3'], '--seed: a value is missing'],
  [['sample', '--sise', '3'], '"--sise" is not a flag'],
  [['sample', '--count', '0'], '--count: "0"'],
  [['sample', '--format', 'a\nb'], '--format: "a\\nb" is not a known choice'],
  [['sample', '--alpha', '2'], '--alpha: belongs to --model tower'],
  [['sample', '--size', '2', '--size', '3'], '--size: given twice'],
  [['sample', '--size', '5000', '--format', 'svg'], '--format: SVG holds up to'],
  [['sample', '--views', 'height', '--format', 'svg'], '--views: "height"'],
  [['probabilities', '--size', '1501'], '--size: too large'],
  [['--port', '70000'], '--port: "70000"'],
  [['smaple'], '"smaple" is not a command'],
])('%j gets one line and status 2', (words, message) => {
  const { status, stdout, stderr } = interlace(...words);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr.trimEnd()).not.toContain('\n');
});

test('a closed pipe ends an endless batch quietly', async () => {
  const child = spawn(process.execPath, [COMMAND, 'sample', '--size', '20', '--count', '1e9']);
  const errors = child.stderr.toArray();
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(await errors).toEqual([]);
});

test('it has help and a version', () => {
  expect(interlace('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  expect(interlace('sample', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--alpha-tilde') });
  expect(interlace('--help').stdout.split('\n').length).toBeLessThanOrEqual(24);
  for (const [command, flag] of Object.entries({ sample: '--parts', measure: '--boundary', weights: '--limit' })) {
    expect(interlace(command, '--help').stdout).toContain(flag);
    expect(interlace('theory', '--help').stdout).not.toContain(flag);
  }
});

test('it serves the site alone, on loopback, and names a port that is taken', async () => {
  const { address, stop } = await startServer();
  try {
    const { hostname, port } = new URL(address);
    expect(hostname).toBe('127.0.0.1');
    expect(await (await fetch(`${address}?size=3`)).text()).toContain('<title>Interlace</title>');
    expect((await fetch(`${address}..%2fcli%2fmain.js`)).status).toBe(403);
    expect(interlace('--port', port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`--port: ${port} is in use`),
    });
  } finally {
    stop();
  }
});
