/** Lists of alphas and betas that are as long as the size. */
import { expect, test } from 'vitest';
import { readQuery, shortenedQuery, writeQuery } from '../../../../src/config/settings/link.ts';
import { changeForModel } from '../../../../src/config/settings/schema.ts';
import { sheetsOfList, sheetsOfText } from '../../../../src/formats/tables/readSheets.ts';
import { readList, readWeights } from '../../../../src/formats/tables/readWeights.ts';
import { sampleText } from '../../../../src/picture/captions/names.ts';
import { range } from '../../../reference/types.ts';
import { interlace, sampleFor } from '../../../support/command.ts';
import { scratchFolder } from '../../../support/scratchFolder.ts';

const { fileWith } = scratchFolder();

const listOf = (length, step = 7) => range(1, length).map((index) => (1 + ((step * index) % 31)) / 8);
const [ALPHAS, BETAS] = [listOf(12), listOf(12, 5)];
const LONGEST = listOf(10_000);

test('long lists give the sample of the table with those entries, from flags and from files', () => {
  const weights = [BETAS.map((beta) => `1:${beta}`).join(':'), ALPHAS.map((alpha) => `${alpha}:1`).join(':')].join(';');
  const { tiles } = sampleFor(`model=weighted&size=12&seed=s&weights=${weights}`);
  const typed = sampleFor(`model=weighted&size=12&seed=s&alphas=${ALPHAS.join(':')}&betas=${BETAS.join(':')}`);
  expect(typed.tiles).toEqual(tiles);
  const files = [
    '--alphas-file',
    fileWith('alphas.csv', `alpha\r\n${ALPHAS.join('\r\n')}\r\n`),
    '--betas-file',
    fileWith('betas.txt', `[${BETAS.join(', ')}]`),
  ];
  const { stdout, stderr } = interlace('sample', '--size', '12', '--seed', 's', ...files);
  expect(JSON.parse(stdout)).toEqual(typed);
  expect(stderr).toMatch(/--alphas-file: read 12 alphas from .* Left out: /);
});

test.each([
  ['a column', LONGEST.join('\n')],
  ['a row', LONGEST.join(',')],
  ['a row of a link', LONGEST.join(':')],
  ['a pandas series', `,alpha\n${LONGEST.map((alpha, index) => `${index},${alpha}`).join('\n')}\n`],
  ['a column of MATLAB', `alphas = [${LONGEST.join('; ')}];`],
  ['a row of LaTeX', `\\begin{pmatrix}${LONGEST.join(' & ')}\\end{pmatrix}`],
])('the longest list is read whole from %s, and is still no table', (_, text) => {
  expect(readList(sheetsOfText(text)).weights).toBe(LONGEST.join(':'));
  expect(readWeights(sheetsOfText(text)).cause).toContain('has more than 1,024');
});

test.each([
  ['print', '[0.5  1.25 3.\n 0.75 2.   4.\n 1.5 ]'],
  ['repr', 'array([0.5 , 1.25, 3.  ,\n       0.75, 2.  , 4.  ,\n       1.5 ])'],
  ['R', ' [1] 0.50 1.25 3.00\r\n [4] 0.75 2.00 4.00\r\n [7] 1.50\r\n'],
])('a list that %s has wrapped is read as one row', async (_, text) => {
  expect(readList(await sheetsOfList(Buffer.from(text))).weights).toBe('0.5:1.25:3:0.75:2:4:1.5');
});

test.each([
  ['0,30\n0,37\n1,5', 'If its commas are decimal points'],
  ['0\n0.5\n2.5', 'header=False'],
  ['2,3\n4,7', 'has 2 rows and 2 columns, and a list has one row or one column'],
  ['2\n0\n7', 'has 0 as its value no. 2'],
  ['alpha\n\n1.25\n3', 'may be a missing value'],
  ['alpha\nabout 0.5\n1.25\n3', 'may be a missing value'],
  ['about 0.5\n1.25\n3', 'may be a missing value'],
  [',1.25,3,0.75', 'may be a missing value'],
  ['""\n2.0\n3.0\n', 'may be a missing value'],
  ['\n2.0\n3.0\n', 'may be a missing value'],
  ['2.0\r\n3.0\r\n""\r\n', 'may be a missing value'],
  ['2\n-1\n7', 'is negative'],
  [listOf(10_001).join('\n'), 'has more than 10,000 values'],
])('a bad list is refused with its cause (%#)', (text, cause) => {
  const { status, stderr } = interlace('sample', '--alphas-file', fileWith('bad.csv', text));
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('a list too long for a link is left out of it, and no default passes for it', () => {
  const { settings } = readQuery(`?model=weighted&seed=s&alphas=${LONGEST.join(':')}`);
  expect(readQuery(writeQuery(settings)).settings).toEqual(settings);
  const short = shortenedQuery(writeQuery(settings));
  expect(short).toContain('alphas=in-file');
  expect(readQuery(short).problems).toMatchObject([{ name: 'alphas', isMissing: true }]);
  expect(sampleText(settings, 200)).toMatch(
    /with repeating layers, 200 of the 10,000 values of α \(list no\. \d+\), β = \(1\) and a = 1\.$/,
  );
});

test('the Tower takes over a short list, and not a long one', () => {
  const towerAlphas = (alphas) => {
    const { settings } = readQuery(`?model=weighted&alphas=${alphas.join(':')}`);
    return { ...settings, ...changeForModel(settings, 'tower') }.alphas;
  };
  expect([towerAlphas(listOf(8)), towerAlphas(listOf(9))]).toEqual([listOf(8), []]);
});
