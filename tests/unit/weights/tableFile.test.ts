import { describe, expect, test } from 'vitest';
import { readSavedFile } from '../../../src/export/data/read.ts';
import { decodeText } from '../../../src/values/decoding.ts';
import { readTable } from '../../../src/values/tableFile.ts';

const TABLE = '1:0.5:2;0.25:0:1.125';
const CSV = '1,0.5,2\n0.25,0,1.125\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('one table, however it was saved', () => {
  test.each([
    ['commas', CSV],
    ['commas and spaces', '1, 0.5, 2\n0.25 , 0 ,1.125'],
    ['CRLF and a byte-order mark', `\ufeff${CSV.replaceAll('\n', '\r\n')}`],
    ['CR', CSV.replaceAll('\n', '\r')],
    ['semicolons and decimal commas', '1;0,5;2\n0,25;0;1,125'],
    ['the same, to three places', '1,000;0,500;2,000\n0,250;0,000;1,125'],
    ['Excel’s hint', 'sep=;\n1;0,5;2\n0,25;0;1,125'],
    ['quoted decimal commas', '"1","0,5","2"\n"0,25","0","1,125"'],
    ['tabs', '1\t0.5\t2\r\n0.25\t0\t1.125\r\n'],
    ['tabs and decimal commas', '1\t0,5\t2\n0,25\t0\t1,125'],
    ['aligned spaces', '  1     0.5  2\n  0.25  0    1.125  '],
    ['spaces and decimal commas', '1 0,5 2\n0,25 0 1,125'],
    [
      'savetxt',
      '# made by hand\n1.000000000000000000e+00 5.000000000000000000e-01 2.0e+00\n2.5e-01 0.0e+00 1.125e+00\n',
    ],
    ['NumPy’s print', '[[1.    0.5   2.   ]\n [0.25  0.    1.125]]'],
    ['NumPy’s repr', 'array([[1.   , 0.5  , 2.   ],\n       [0.25 , 0.   , 1.125]])'],
    ['Mathematica', '{{1, 1/2, 2}, {1/4, 0, 9/8}}'],
    ['MATLAB', '[1,0.5,2; 0.25,0,1.125];'],
    ['JSON', '[[1,0.5,2],[0.25,0,1.125]]'],
    ['MATLAB’s rows', '% weights\n1 0.5 2;\n0.25 0 1.125;'],
    ['a link’s text', '1:1/2:2;1/4:0:9/8'],
    ['fractions and formulas', '1,1/2,sqrt(4)\n¼,0,1+1/8'],
    ['blank lines and comments', `\n# one\n\n1,0.5,2 # first\n,,\n// two\n0.25,0,1.125\n\n`],
    ['a title', `Weights for run 3\n\n${CSV}`],
    ['a title that starts with a number', `2 by 3 weights\n${CSV}`],
    ['a title and headings', `Gewichte;;\nA;B;C\n1;0,5;2\n0,25;0;1,125`],
    ['a title above spaces', 'Table 1\n1 0.5 2\n0.25 0 1.125'],
    ['unused columns', ',Title,,,\n,1,0.5,2,\n,0.25,0,1.125,'],
    ['a Markdown fence', `\`\`\`csv\n${CSV}\`\`\`\n`],
    ['UTF-16', utf16(`\ufeff${CSV}`)],
    ['UTF-16 without a mark', utf16(CSV)],
    ['UTF-16, high byte first', utf16(`\ufeff${CSV}`).swap16()],
    ['a title in Latin-1', Buffer.from(`Größen\n${CSV}`, 'latin1')],
  ])('%s', async (_, content) => {
    expect(readTable(decodeText(Buffer.from(content)))).toBe(TABLE);
    expect(await readSavedFile(new Blob([content]))).toEqual({ weights: TABLE });
  });

  test('one row, and one column', () => {
    expect([readTable('1 2 3'), readTable('1\n0.5\n3\n')]).toEqual(['1:2:3', '1;0.5;3']);
  });
});

test.each([
  ['1,2,3\n4,5\n', 'lacks an entry in row 2, column 3'],
  ['1 2\n3 4 5', 'has an extra entry in row 2, column 3'],
  ['Title\n\n1,2\n3,\n', 'has an empty cell in row 2 (line 4), column 2'],
  ['\t2\n3\t4', 'has an empty cell in row 1, column 1'],
  ['1;2\n3;-0,5', 'has "-0,5" in row 2, column 2, which is negative'],
  ['1,2;3,4', 'is ambiguous: its commas'],
  ['1,2\n3,1e999', 'row 2, column 2, which is too large to hold'],
  ['nan 2\n3 4', 'has "nan" in row 1, column 1'],
  ['#DIV/0!,2\n3,4', 'has "#DIV/0!" in row 1, column 1'],
  ['about 1,2\n3,4', 'has "about 1" in row 1, column 1'],
  ['about 1 2\n3 4', 'has "about" in row 1, column 1'],
  ['1O,2\n3,4', 'has "1O" in row 1, column 1'],
  ['1,2\n1/2/2026,4', 'row 2, column 1, which looks like a date'],
  ['1\t2\n1,250\t4', 'has "1,250" in row 2, column 1, which is ambiguous'],
  ['0,5;2\n1.250;4', 'has "1.250" in row 2, column 1, which is ambiguous beside decimal commas'],
  ['1,2\n3,4\nTotal,6', 'has "Total" in row 3, column 1'],
  ['1\n'.repeat(513), 'has more than 512 rows'],
  ['1,'.repeat(100_000), 'has more than 512 columns'],
])('bad table %#: $1', async (text, message) => {
  expect(() => readTable(text)).toThrow(message);
  await expect(readSavedFile(new Blob([text]))).rejects.toThrow(message);
});

test('an exported list of tiles is no table', async () => {
  await expect(readSavedFile(new Blob(['kind,x,y,seed\nN,-1,0,"s"\nS,-1,-1,"s"\n']))).rejects.toThrow(
    'wrote for other programs',
  );
});
