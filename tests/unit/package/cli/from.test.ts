/** Settings from a link or a file, and the figures that the command draws from them. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { figure, sample } from '../../../../src/package/library/index.ts';
import { flagsOf, interlace, outputOf } from '../../../support/command.ts';
import { openPdf, textOfPdf } from '../../../support/pdf.ts';
import { RELEASED_LINKS, released } from '../../../support/release.ts';
import { scratchFolder } from '../../../support/scratchFolder.ts';
import { firstVersionTalk } from '../../../support/talks.ts';

const { folder, fileWith } = scratchFolder();

const SITE = 'https://example.invalid/interlace/';
const TOWER = 'model=tower&size=4&alpha=1/2&seed=a%20b&step=3';
const TALK = 'tests/fixtures/talk-version-1/talk.json';
const summaryOf = (...words) => JSON.parse(interlace('sample', '--format=summary', ...words).stdout);

test.each(RELEASED_LINKS)(
  'the released link of $file gives its tiles',
  { tags: 'long' },
  ({ link, file, folder: own }) => {
    expect(sample({ from: SITE + link.slice(link.indexOf('?')) }).toJSON().tiles).toEqual(
      JSON.parse(released(file, own)).tiles,
    );
  },
);

test.each([
  'sample --count 2',
  'sample --parts heights',
  'sample --format summary --count 2',
  'sample --format npz --count 2',
  'sample --format svg',
  'sample --format pdf',
  'sample --format tikz',
  'theory',
  'probabilities --format npz',
])('the file of `%s` gives its settings back', (line) => {
  const file = fileWith('saved', outputOf(...line.split(' '), ...flagsOf(TOWER)));
  const seed = line.startsWith('sample') ? [] : ['--seed=a b'];
  expect(summaryOf('--from', file, ...seed)).toEqual(summaryOf(...flagsOf(TOWER)));
  if (seed.length > 0) expect(summaryOf('--from', file).settings.seed).toHaveLength(8);
});

test('the page’s PNG, a slide of a talk and a slide of the lecture give their settings', () => {
  const { settings } = JSON.parse(released('tower.json'));
  expect(settings).toMatchObject(summaryOf('--from', 'tests/fixtures/version-1/tower.png').settings);
  const region = { settings: { model: 'region', seed: 'Zoë & co' } };
  expect(summaryOf('--from', TALK, '--slide=3')).toMatchObject(region);
  expect(summaryOf('--from', SITE + firstVersionTalk('link.txt').replace('lesson=1', 'lesson=3'))).toMatchObject(
    region,
  );
  expect(summaryOf('--from', `${SITE}?lesson=16&part=2`)).toMatchObject({ settings: { a: 0.15, size: 120 } });
});

test.each([
  ['model=aztec&size=5&a=2&seed=s&step=5', '--size=9', { settings: { size: 9, a: 2, seed: 's' }, step: 9 }, ''],
  ['model=aztec&size=5&seed=s&step=3&phase=2', '--a=2', { step: 3 }, 'phase'],
  ['model=aztec&size=5&a=2&seed=s&utm_source=x', '--model=tower', { settings: { model: 'tower', size: 5 } }, 'a'],
  ['model=tower&size=3&alphas=1:2:3&seed=s', '--alpha=2', { settings: { alpha: 2, 'alpha-tilde': 1 } }, 'alphas'],
  ['model=weighted&size=3&pattern=two-periodic&b=0.5&seed=s', '--weights=1:2', { settings: { pattern: 'table' } }, 'b'],
  [
    'model=weighted&size=3&pattern=table&weights=in-file&seed=s&step=3',
    '--weights=1:2',
    { settings: { weights: '1:2' } },
    '',
  ],
  ['model=growth&size=30&time=2&seed=s', '--partition=2,0', { settings: { start: '1:2:1', size: 1, time: 2 } }, ''],
  [
    'model=aztec&size=3&seed=s&views=tiling&count=70&zoom=tiling:0:0:4&pinned-a=2',
    '--a=3',
    { step: 3 },
    'views, count, zoom and the pinned picture',
  ],
])('over %s, %s wins, and what is unused is named', (query, flag, expected, unused) => {
  const { stdout, stderr } = interlace('sample', '--format=summary', '--from', `${SITE}?${query}`, flag);
  expect(JSON.parse(stdout)).toMatchObject(expected);
  expect(stderr).toBe(unused && `interlace: --from: this command does not use ${unused}.\n`);
});

test('a step, a zoom and a boundary keep their numbers at another size, and are named', () => {
  const from = '?size=5&seed=s&step=3&views=tiling&zoom=tiling:0:0:4';
  const { stdout, stderr } = interlace('sample', '--from', from, '--size=9', '--format=svg');
  expect(stdout).toBe(figure({ size: 9, seed: 's', step: 3, zoom: 'tiling:0:0:4' }));
  expect(stderr).toBe('interlace: --from: the region has changed, but step and zoom did not change with it.\n');
  const pinned = interlace('sample', '--from', '?size=5&seed=s&pinned-step=2', '--size=9', '--format=svg');
  expect(pinned.stderr).toContain('but pinned-step did not change');
  expect(interlace('measure', 'edge', '--from', '?size=5&seed=s&boundary=3&count=2', '--size=9').stderr).toContain(
    'but boundary did not change',
  );
});

test.each([
  [{ size: 9 }, { size: 9, a: 2, seed: 's', 'pinned-a': 1 }],
  [{ seed: 't' }, { size: 5, a: 2, seed: 't', 'pinned-a': 1 }],
  [{ step: 3 }, { size: 5, a: 2, seed: 's', step: 3, 'pinned-a': 1, 'pinned-step': 3 }],
  [
    { model: 'tower', beta: 2 },
    { model: 'tower', size: 5, beta: 2, seed: 's', 'pinned-beta': 2 },
  ],
  [{ a: 3 }, { size: 5, a: 3, seed: 's', 'pinned-a': 1 }],
  [
    { size: 9, 'pinned-size': 4 },
    { size: 9, a: 2, seed: 's', 'pinned-a': 1, 'pinned-size': 4 },
  ],
])('%j changes both pictures of a comparison where they agree', (flags, expected) => {
  const pinned = 'pinned-model=aztec&pinned-size=5&pinned-a=1&pinned-q=1&pinned-seed=s&pinned-step=5';
  const from = `?model=aztec&size=5&a=2&q=1&seed=s&step=5&views=tiling&${pinned}`;
  expect(figure({ from, ...flags })).toBe(figure(expected));
});

test.each(['size=2&coins=1:1:-1:H', 'size=6&step=6&views=tiling', 'size=10&step=10&a=2&pinned-a=1'])(
  'the address ?%s needs no model',
  (query) => {
    expect(summaryOf('--from', `${SITE}?${query}`, '--seed=s')).toEqual(summaryOf('--from', query, '--seed=s'));
  },
);

test.each([
  ['sample', 'x.NPZ', 'npz'],
  ['sample', 'x.pdf', 'pdf'],
  ['sample', 'x.tex', 'tikz'],
  ['sample', 'x.csv', 'csv'],
  ['sample', 'x.txt', 'json'],
  ['probabilities', 'x.npz', 'npz'],
])('%s --output %s writes %s', (command, name, format) => {
  const path = join(folder, name);
  interlace(command, '--size=3', '--seed=s', '--output', path);
  expect(readFileSync(path).equals(outputOf(command, '--size=3', '--seed=s', '--format', format))).toBe(true);
});

test.each([
  ['sample', 'x.png'],
  ['sample', 'x.csv.gz'],
  ['theory', 'x.npz'],
  ['measure levels', 'x.json'],
  ['weights', 'x.xlsx'],
])('%s refuses to call its output %s', (command, name) => {
  const { status, stderr } = interlace(...command.split(' '), '--size=3', '--output', join(folder, name));
  expect([status, stderr]).toEqual([2, expect.stringContaining('this command writes only')]);
});

test('a batch with chosen coins says that it is biased, and one sample does not', () => {
  const words = ['sample', '--size=2', '--coins=1:1:-1:H', '--format=summary'];
  expect(interlace(...words, '--count=2').stderr).toContain('does not follow the model’s law');
  expect(interlace(...words).stderr).toBe('');
});

test('every command takes --from, and measure takes the link’s place and count', () => {
  const query = 'model=weighted&size=4&weights=1:2;3:4&seed=s';
  for (const command of ['theory', 'probabilities', 'weights'])
    expect(interlace(command, '--from', query)).toMatchObject({
      stderr: '',
      stdout: interlace(command, ...flagsOf(query)).stdout,
    });
  const measured = `${query}&boundary=3&height=0&count=4`;
  expect(interlace('measure', 'height', '--from', `?${measured}`).stdout).toBe(
    interlace('measure', 'height', ...flagsOf(measured)).stdout,
  );
});

test('a file of weights or of a region implies its model', () => {
  expect(summaryOf('--size=2', '--weights-file', fileWith('w.csv', '1,2\n3,0.5\n')).settings.model).toBe('weighted');
  expect(summaryOf('--region-file', fileWith('r.txt', '##\n##\n')).settings).toMatchObject({
    model: 'region',
    size: 1,
  });
});

const JSON_SAMPLE = String(released('tower.json'));

test.each([
  [() => ['https://example.invalid/search?q=2'], 'not a link to a picture of Interlace'],
  [() => ['https://example.invalid/'], 'not a link to a picture of Interlace'],
  [() => [`${SITE}?model=aztec&size=0&seed=s`], '--from: size: "0" is out of range'],
  [() => [`${SITE}?model=aztec&size=3&a=1&q=1`], 'may be damaged'],
  [() => [`${SITE}?model=weighted&weights=in-file&seed=s`], 'too long for a link'],
  [() => [`${SITE}?talk=12345678&lesson=1`], 'is missing'],
  [() => ['missing.json'], '"missing.json" was not read. It does not exist.'],
  [() => [folder], 'not a file'],
  [() => [fileWith('cut.json', JSON_SAMPLE.slice(0, 300))], 'cut short'],
  [() => [fileWith('cut.npz', outputOf('sample', '--size=2', '--format=npz').subarray(0, 200))], 'cut short'],
  [() => [fileWith('changed.json', JSON_SAMPLE.replace(/"seed":"/, '$&x'))], 'not what its settings give'],
  [() => [fileWith('tiles.csv', released('tiles.csv'))], 'CSV'],
  [() => [fileWith('table.csv', '1,2\n3,0.5\n')], '--weights-file'],
  [() => [fileWith('other.npz', zipSync({ 'a.npy': new Uint8Array(8) }))], 'holds no settings'],
  [() => ['https://example.invalid/?seed=1&grey=yes'], 'not a link to a picture of Interlace'],
  [() => ['size=3&seed=s', '--count=2', '--output', join(folder, 'two.svg')], 'one figure'],
  [() => [TALK], 'Add --slide with a number from 1 to 6'],
  [() => [TALK, '--slide=7'], 'slide: "7" is out of range'],
  [() => ['size=3&seed=s&views=height', '--format=svg'], '"height" has no vector form'],
  [() => ['size=3&seed=s&count=3', '--format=svg', '--width=12'], '--width: "12" has no unit'],
  [() => ['size=3&seed=s', '--format=svg', '--title=Ж'], 'font lacks'],
  [() => ['size=3&seed=s', '--format=svg', '--label-loops=x'], 'no such pane'],
  [() => ['size=3&seed=s', '--format=svg', '--pinned-a=0'], '--pinned-a: "0" is out of range'],
  [() => ['size=3&seed=s', '--format=svg', '--zoom=far'], '--zoom: "far"'],
  [() => ['size=3&seed=s', '--format=pdf', '--count=2'], 'one figure'],
  [() => ['size=3&seed=s', '--legend=yes'], '--legend: goes with --format svg, pdf or tikz'],
])('bad input no. %# gets one line and status 2', (words, message) => {
  const { status, stdout, stderr } = interlace('sample', '--from', ...words());
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringContaining(message)]]);
});

test('a PDF has its width and its words, and the library draws the same', async () => {
  const from = '?model=aztec&size=6&a=2&seed=s&step=6&views=tiling&pinned-a=1';
  const options = { width: '4in', title: 'Größe α', 'label-pinned-tiling': 'Uniform', legend: 'yes' };
  const bytes = outputOf('sample', '--from', from, '--format=pdf', ...flagsOf(options));
  expect((await openPdf(bytes)).getPage(0).getOriginalSize().originalWidth).toBeCloseTo(288, 2);
  for (const words of ['Größe α', 'Uniform']) expect(await textOfPdf(bytes)).toContain(words);
  expect(bytes.equals(figure({ from, format: 'pdf', ...options, legend: true }))).toBe(true);
});

test('a zoom lets a figure show part of a sample that is too large as a whole', () => {
  const settings = { size: 900, seed: 's', zoom: 'tiling:0:0:20' };
  expect(figure(settings).length).toBeLessThan(1e5);
  expect(() => figure({ ...settings, area: 'whole' })).toThrow('holds up to');
  expect(() => figure({ ...settings, zoom: 'tiling:0:0:1700' })).toThrow('holds up to');
});

test('each figure of a batch of comparisons is the one that its seed gives alone', () => {
  const figures = (...words) => interlace('sample', '--from=size=4&seed=a&pinned-a=2', '--format=svg', ...words).stdout;
  expect(figures('--count=2')).toBe(figures('--seed=a') + figures('--seed=a/2'));
});

test('a step that a smaller size lacks is blamed on the link, and a summary has no slides', () => {
  const summary = fileWith('summary.json', JSON.stringify(summaryOf('--size=2')));
  for (const [words, cause] of [
    [['--from=size=20&seed=a&step=10', '--size=6'], '--from: its step 10 lies past the end of this run. Add --step.'],
    [['--from', summary, '--slide=2'], 'It is not a talk'],
  ])
    expect(interlace('sample', ...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
