/** The fixtures were written by the programs that they are named after, but for those named `typed`. */
import { readdirSync, readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readSavedFile } from '../../../../src/formats/data/read.ts';
import { readTableFile } from '../../../../src/formats/tables/readFile.ts';
import { workbook } from '../../../support/workbook.ts';

const fixture = (path) => readFileSync(`tests/fixtures/tables/${path}`);
const fixturesIn = (folder) => readdirSync(`tests/fixtures/tables/${folder}`).map((name) => `${folder}/${name}`);
const opened = (bytes) => readSavedFile(new Blob([bytes]));
const weightsIn = async (bytes) => (await readTableFile(bytes)).weights;

test.each(fixturesIn('read'))('%s', async (path) => {
  const bytes = fixture(path);
  const { weights, leftOut, warnings } = await opened(bytes);
  expect([weights, warnings]).toEqual(['0.25:7;5:0.75', []]);
  expect(leftOut.includes('row names')).toBe(/\/(?:r-|pandas)(?!.*no-row-names)/.test(path));
  if (/\.(?:npy|xlsx)$/.test(path)) return;
  // As a paste from a console on Windows, which may lose the first line's indent.
  expect(await weightsIn(Buffer.from(String(bytes).replaceAll('\n', '\r\n')))).toBe(weights);
  const trimmed = await weightsIn(Buffer.from(String(bytes).trim())).catch(() => 'refused');
  expect([weights, 'refused']).toContain(trimmed);
});

test.each(fixturesIn('wide'))('%s', async (path) => {
  const rowFrom = (first) => Array.from({ length: 12 }, (_, index) => (first + index) / 4).join(':');
  expect(await opened(fixture(path))).toMatchObject({ weights: `${rowFrom(1)};${rowFrom(13)}`, warnings: [] });
});

test.each(fixturesIn('shortened'))('%s is refused', async (path) => {
  await expect(opened(fixture(path))).rejects.toThrow('The table was shortened when it was printed');
});

function npy(type, shape, data, version = 1) {
  const header = Buffer.from(`{'descr': '${type}', 'fortran_order': False, 'shape': (${shape}), }\n`);
  const length = Buffer.alloc(version === 1 ? 2 : 4, 0);
  length[0] = header.length;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY${String.fromCharCode(version)}\0`, 'latin1'),
    length,
    header,
    Buffer.from(data, 'hex'),
  ]);
}

describe('.npy', () => {
  test.each([
    ['|b1', '0100', '1:0'],
    ['|u1', 'ff02', '255:2'],
    ['|i1', '7f02', '127:2'],
    ['<u2', 'ffff0200', '65535:2'],
    ['>i2', '01000002', '256:2'],
    ['<u4', 'ffffffff02000000', '4294967295:2'],
    ['>i4', '0000010000000002', '256:2'],
    ['<i8', '00000000010000000200000000000000', '4294967296:2'],
    ['>u8', '80000000000000000000000000000002', '9223372036854776000:2'],
    ['>f2', '00017bff', `${2 ** -24}:65504`],
    ['>f8', '3fb999999999999a4000000000000000', '0.1:2'],
    ['<f12', '0000000000000080fd3f0000' + '00000000000000e001400000', '0.25:7'],
    ['>f16', `3ffd${'0'.repeat(28)}4001c${'0'.repeat(27)}`, '0.25:7'],
  ])('%s', async (type, data, weights) => {
    expect(await weightsIn(npy(type, '2,', data))).toBe(weights);
    expect(await weightsIn(npy(type, '2, 1', data, 2))).toBe(weights.replace(':', ';'));
  });

  test.each([
    [npy('<c8', '1,', '0000803f00000000'), 'holds complex numbers'],
    [npy('|O', '1,', '80'), 'holds Python objects'],
    [npy('|i1', '1, 1, 2', '0102'), 'has 3 dimensions'],
    [npy('|i1', '2, 2', '010203'), 'is cut short'],
    [npy('|i1', '1, 2', '010203'), 'goes on after its array'],
    [npy('|i1', '1, 2', '01ff'), 'has "-1" in row 1, column 2, which is negative'],
    [npy('>f2', '1, 2', '3c007e00'), 'has "NaN" in row 1, column 2'],
    [npy('<f8', '99999999999, 2', ''), 'has more than 1,024 rows'],
    [npy('>f16', '1,', `5000${'0'.repeat(27)}1`), 'Save it as float64'],
  ])('refusal %#: $1', (bytes, message) => expect(opened(bytes)).rejects.toThrow(message));
});

describe('.xlsx', () => {
  const cell = (address, value, more = '') => `<c r="${address}" ${more}><v>${value}</v></c>`;

  test('says what it left out', async () => {
    const { leftOut } = await opened(fixture('read/libreoffice-formulas.xlsx'));
    expect(leftOut.toSorted()).toEqual(['empty column', 'other sheet', 'title']);
  });

  test('cells need no addresses, and may hold text in pieces', async () => {
    const text = '<c t="inlineStr"><is><r><t>1/</t></r><r><t>4</t></r><rPh><t>x</t></rPh></is></c>';
    expect(await weightsIn(workbook(`<x:row>${text}<x:c><x:v>7E0</x:v></x:c></x:row>`))).toBe('0.25:7');
  });

  const flipped = Buffer.from(workbook(`<row>${cell('A1', 12345)}</row>`, { level: 0 }));
  flipped.write('9', flipped.indexOf('12345'));
  test.each([
    [fixture('date.xlsx'), 'has "2026-01-04" in row 1, column 1, which looks like a date'],
    [fixture('formula-without-value.xlsx'), 'has a formula without a saved value in cell B3'],
    [fixture('read/pandas.xlsx').subarray(0, 3000), 'is damaged or cut short'],
    [flipped, 'is damaged or cut short'],
    [workbook(`<row>${cell('A1', '#DIV/0!', 't="e"')}${cell('B1', 1)}</row>`), 'has "#DIV/0!" in row 1, column 1'],
    [workbook(`<row>${cell('A1', 1, 't="b"')}${cell('B1', 1)}</row>`), 'has "TRUE" in row 1, column 1'],
    [workbook(`<row>${cell('A1', 1)}${cell('C1', 1)}</row>`), 'has an empty cell in row 1, column 2'],
    [workbook(`<row>${cell('A1', 1)}${cell('XFD1', 1)}</row>`), 'has more than 1,024 columns'],
    [workbook(''), 'has no row of numbers'],
    [workbook(`<row a="${'a'.repeat(1000)}"/>`.repeat(140_000)), 'has a part that unpacks to more than 128 MB'],
    [zipSync({ 'arr_0.npy': strToU8('') }), 'is a zip archive but no .xlsx workbook'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'is an old .xls workbook'],
  ])('refusal %#: $1', (bytes, message) => expect(opened(bytes)).rejects.toThrow(message));
});
