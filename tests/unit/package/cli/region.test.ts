import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSavedFile } from '../../../../src/formats/data/read.ts';
import { measure, probabilities, sample } from '../../../../src/package/library/index.ts';
import { interlace } from '../../../support/command.ts';
import { scratchFolder } from '../../../support/scratchFolder.ts';
import { rowsXml, workbook } from '../../../support/workbook.ts';

const { folder } = scratchFolder();

const ROWS = ['.####.', '######', '##..##', '######'];
const BITS = ROWS.map((row) => [...row].map((symbol) => Number(symbol === '#')));
const EXPECTED = sample({ model: 'region', region: ROWS, seed: 's' }).toJSON();

function runOn(content, ...flags) {
  const path = join(folder, 'region');
  writeFileSync(path, content);
  return interlace('sample', '--model', 'region', '--region-file', path, '--seed', 's', ...flags);
}

const PICTURES = {
  'plain lines': `${ROWS.join('\n')}\n`,
  'Windows lines, a mark and spaces at the ends': `\ufeff\r\n${ROWS.join(' \r\n')}\r\n\r\n`,
  'UTF-16': Buffer.from(`\ufeff${ROWS.join('\r\n')}`, 'utf16le'),
  'short rows and an indent': ROWS.map((row) => `    ${row.replace(/\.+$/, '')}`).join('\n'),
  'spaces between the symbols': ROWS.map((row) => [...row].join(' ')).join('\n'),
  'digits, some lines with a 0 in front': BITS.map((row) => row.join('')).join('\r\n'),
  'a spreadsheet of # and blanks': ROWS.map((row) => [...row].join(';').replaceAll('.', '')).join('\n'),
};
const TABLES = {
  CSV: BITS.join('\n'),
  'CSV with a blank line after each row': BITS.join('\n\n'),
  'digits without separators': `# a ring\n${BITS.map((row) => row.join('')).join('\n')}`,
  'NumPy’s savetxt': BITS.map((row) => row.map((bit) => bit.toExponential(18).replace('e+', 'e+0')).join(' ')).join(
    '\n',
  ),
  'pandas’ to_csv': [',0,1,2,3,4,5', ...BITS.map((row, index) => `${index},${row}`)].join('\n'),
  '1 and blanks': BITS.join('\n').replaceAll('0', ''),
  'TRUE and FALSE': BITS.map((row) => row.map((bit) => (bit ? 'TRUE' : 'FALSE'))).join('\r\n'),
  'a workbook': workbook(rowsXml(BITS)),
};

test.each(Object.entries({ ...PICTURES, ...TABLES }))('--region-file reads %s', (_, content) => {
  expect(JSON.parse(runOn(content).stdout)).toEqual(EXPECTED);
});

test.each(Object.entries(PICTURES))('the page reads %s', async (_, content) => {
  expect(await readSavedFile(new Blob([content]))).toEqual({ region: EXPECTED.settings.region });
});

test('a row of empty cells counts between tabs as it does between commas', async () => {
  const [tabs, commas] = await Promise.all(
    ['\t\n#\t#\n#\t#', ',\n#,#\n#,#'].map((text) => readSavedFile(new Blob([text]))),
  );
  expect([tabs, commas]).toEqual([{ region: 'o:2xr2' }, { region: 'o:2xr2' }]);
});

test('among rows of 1 and blanks, a blank line is an empty row', () => {
  expect(JSON.parse(runOn('1,1\n1,1\n\n1,1\n').stdout).settings.region).toBe('2xr2:o:2x');
});

test('a column of weights such as 10 and 11 is no region, in a file or in the library', async () => {
  expect(await readSavedFile(new Blob(['10\n11\n']))).toMatchObject({ outcome: { weights: '10;11' } });
  expect(() => sample({ model: 'region', region: [[11], [11]] })).toThrow('has "11" in row 1, column 1');
});

test('before the last step, the CSV of lozenges has the headings of its dominoes', () => {
  const flags = ['--model', 'region', '--shape', 'cored-hexagon', '--size', '3', '--step', '3', '--format', 'csv'];
  expect(interlace('sample', ...flags).stdout).toMatch(/^kind,x,y,seed\n[NSEW],/);
});

test('a table under a rule of # signs is still a table of weights', async () => {
  expect(await readSavedFile(new Blob([`${'#'.repeat(60)}\n1 2\n3 4\n`]))).toHaveProperty('sheets');
});

test.each([
  ['', 'has no cell'],
  ['...\n...', 'has no cell'],
  ['\x89PNG\r\n\x1a\n\0\0', 'is not plain text'],
  ['1,1,1\n1,,1\n1,1,0', 'has an empty cell in row 2, column 2'],
  ['####\n#o##', 'has "o" in row 2, column 2'],
  ['# ##\n####', 'has " " in row 1, column 2'],
  ['##\n\n##', 'has an empty line after row 1'],
  ['11\n\n11', 'has an empty line after row 1'],
  ['1 1\n\n1 1', 'has an empty line after row 1'],
  ['1,1,0\n0,1,1\n\n0,1,1', 'has an empty line after row 2'],
  ['110\n011\n\n011', 'has an empty line after row 2'],
  ['1,1,1\n1,2,1\n1,1,0', 'has "2" in row 2, column 2'],
  ['.###\n####\n####\n###.', '--region: has no tiling. It has 8 light and 6 dark squares'],
  ['.#..#.\n######\n.#..#.', 'squares of one colour, one of them in row'],
])('%j is refused with its cause', (content, cause) => {
  const { status, stdout, stderr } = runOn(content);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(cause);
});

test('the library takes rows of numbers, and a saved sample opens again', async () => {
  expect(sample({ model: 'region', region: BITS, seed: 's' }).toJSON()).toEqual(EXPECTED);
  const saved = sample({ model: 'region', shape: 'cored-hexagon', size: 4, q: 1.2, seed: 's' });
  const { settings, playhead } = await readSavedFile(new Blob([JSON.stringify(saved)]));
  expect([settings.tiles, settings.q, playhead.step]).toEqual(['lozenges', 1.2, saved.step]);
});

test('the library’s heights stand on the corners of the region’s cells, and nowhere else', () => {
  const { x, y } = sample({ model: 'region', region: ['####', '####', '##..', '##..'] }).heights;
  const corners = [0, 1, 2, 3, 4].flatMap((across) =>
    [0, 1, 2, 3, 4].flatMap((up) => (across > 2 && up < 2 ? [] : `${across},${up}`)),
  );
  expect(Array.from(x, (across, index) => `${across},${y[index]}`).sort()).toEqual(corners.sort());
});

test('chances and heights can be measured, and the edge is refused in a sentence', () => {
  const settings = { model: 'region', shape: 'ring', size: 8, seed: 's' };
  expect(probabilities(settings).probability.reduce((sum, chance) => sum + chance)).toBeCloseTo(30, 9);
  expect(
    new Set(measure('height', { ...settings, boundary: 7, height: -1, count: 50 }).columns.lines).size,
  ).toBeGreaterThan(1);
  expect(() => measure('edge', { ...settings, boundary: 7 })).toThrow('no limit law is built in for a region');
});

test('a batch is the same on any number of threads, and its figures show every view', () => {
  const flags = [
    'sample',
    '--model',
    'region',
    '--shape',
    'cored-hexagon',
    '--size',
    '8',
    '--seed',
    's',
    '--count',
    '3',
  ];
  expect(interlace(...flags, '--jobs', '2').stdout).toBe(interlace(...flags, '--jobs', '1').stdout);
  const { status, stdout } = interlace(
    ...flags.slice(0, -2),
    '--format',
    'svg',
    '--views',
    'tiling,particles,lines,loops',
  );
  expect(status).toBe(0);
  expect(stdout).toContain('<path');
  expect(stdout).not.toMatch(/NaN|Infinity/);
});
