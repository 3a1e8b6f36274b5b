import { describe, expect, test } from 'vitest';
import { droppedOutcome, outcomeOf, weightsIn } from '../../../support/tables.ts';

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
    ['blank lines and comments', `\n# one\n\n1,0.5,2 # first\n\n// two\n0.25,0,1.125\n\n`],
    ['a title', `Weights for run 3\n\n${CSV}`],
    ['a title that starts with a number', `2 by 3 weights\n${CSV}`],
    ['a title and headings', `Gewichte;;\nA;B;C\n1;0,5;2\n0,25;0;1,125`],
    ['a title above spaces', 'Table 1\n1 0.5 2\n0.25 0 1.125'],
    ['a sentence as wide as the table', 'Weights of 2026\n1 0.5 2\n0.25 0 1.125'],
    ['a title with dots and a rule', `More weights ...\n==========\n${CSV}`],
    ['an empty line after every row', CSV.replaceAll('\n', '\r\r\n')],
    ['percentages', '100%,50%,200 %\n25%,0%,112.5%'],
    ['percentages with decimal commas', '100%;50,0%;200%\n25%;0%;112,5 %'],
    ['a header that has the letter E', `N,E,S\n${CSV}`],
    ['a header over two lines', `"first\ncolumn",b,c\n${CSV}`],
    ['remarks', 'a,b,c,note\n1,0.5,2,"top; see 3, too"\n0.25,0,1.125,'],
    ['remarks between spaces', '1 0.5 2 the top row\n0.25 0 1.125 below'],
    ['a note below', `${CSV}\nSource: our run of 2026\n`],
    ['names with a mark of comments', 'run #1,1,0.5,2\nrun #2,0.25,0,1.125'],
    ['times as names', ',a,b,c\n2026-01-01 10:00:00,1,0.5,2\n2026-01-01 11:00:00,0.25,0,1.125'],
    ['a name in LaTeX', '$\\mathbf{W}_1 = \\begin{pmatrix} 1 & 50\\% & 2 \\\\ 0.25 & 0 & 1.125 \\end{pmatrix}$'],
    ['a title with a comma', `Periodic example, second try\n${CSV}`],
    [
      'bold numbers in LaTeX',
      String.raw`\begin{tabular}{ccc} \textbf{1} & $\mathbf{0.5}$ & \num{2} \\ \cellcolor{red}0.25 & 0 & {\bfseries 1.125} \end{tabular}`,
    ],
    ['a parameter as a title', 'a = 0.5\n1 0.5 2\n0.25 0 1.125'],
    ['a dated title and note', `Weights, May 3, 2024\n${CSV}\nUpdated,2024-05-01`],
    ['names that start like comments', 'name,A,B,C\n#1,1,0.5,2\n% change,0.25,0,1.125'],
    ['a row that is commented out', `#1,7,7\n% old,7,7,7\n${CSV}`],
    ['a short Markdown rule', '|a|b|c|\n|:-:|-|-|\n|1|0.5|2|\n|0.25|0|1.125|'],
    ['knitr’s output', '##      [,1] [,2]  [,3]\n## [1,] 1.00  0.5 2.000\n## [2,] 0.25  0.0 1.125\n'],
    ['a copy from Jupyter', '\ta\tb\tc\n0\t1\t0.5\t2\n1\t0.25\t0\t1.125\n2 rows × 3 columns'],
    ['unused columns', ',Title,,,\n,1,0.5,2,\n,0.25,0,1.125,'],
    ['a Markdown fence', `\`\`\`csv\n${CSV}\`\`\`\n`],
    ['UTF-16', utf16(`\ufeff${CSV}`)],
    ['UTF-16, high byte first', utf16(`\ufeff${CSV}`).swap16()],
    ['a title in Latin-1', Buffer.from(`Größen\n${CSV}`, 'latin1')],
  ])('%s', async (_, content) => {
    expect(await weightsIn(content)).toBe(TABLE);
    expect((await droppedOutcome(content)).weights).toBe(TABLE);
  });

  test('one row, one column, and one weight', async () => {
    for (const [text, weights] of Object.entries({ '1 2 3': '1:2:3', '1\n0.5\n3\n': '1;0.5;3', '2\n': '2' }))
      expect((await droppedOutcome(text)).weights).toBe(weights);
  });
});

test.each([
  ['1,2,3\n4,5\n', 'has an empty cell in row 2, column 3 (cell C2)'],
  ['1 2\n3 4 5', 'has an empty cell in row 1, column 3'],
  ['Title\n\n1,2\n3,\n', 'has an empty cell in row 4, column 2 (cell B4)'],
  ['\t2\n3\t4', 'has an empty cell in row 1, column 1'],
  ['1;2\n3;-0,5', 'has "-0,5" in row 2, column 2 (cell B2), which is negative'],
  ['1,2;3,4', 'is ambiguous: its commas'],
  ['1,2\n3,1e999', 'row 2, column 2 (cell B2), which is too large to hold'],
  ['nan 2\n3 4', 'has "nan" in row 1, column 1'],
  ['#DIV/0!,2\n3,4', 'has "#DIV/0!" in row 1, column 1'],
  ['about 1,2\n3,4', 'has "about 1" in row 1, column 1'],
  ['about 1 2\n3 4', 'has "about" in row 1, column 1'],
  ['1O,2\n3,4', 'has "1O" in row 1, column 1'],
  ['1,2\n1/2/2026,4', 'row 2, column 1 (cell A2), which looks like a date'],
  ['1\t2\n1,250\t4', 'has "1,250" in row 2, column 1 (cell A2), which is ambiguous'],
  ['0,5;2\n1.250;4', 'has "1.250" in row 2, column 1 (cell A2), which is ambiguous beside decimal commas'],
  ['1,2\n3,4\nTotal,6', 'has "Total" in row 3, column 1'],
  ['1\n'.repeat(1025), 'has more than 1,024 rows'],
  ['1,'.repeat(100_000), 'has more than 1,024 columns'],
  ['{{a, b}, {5, 0.75}}', 'has "a" in row 1, column 1'],
  ['[alpha beta\n 1 2\n 3 4]', 'has "alpha" in row 1, column 1'],
  ['[a b]\n[1 2]', 'has "a" in row 1, column 1'],
  ['\\begin{bmatrix} a & b \\\\ 1 & 2 \\end{bmatrix}', 'has "a" in row 1, column 1'],
  ['"","V1","V2"\n"1",NA,NA\n"2",5,0.75', 'has "NA" in row 2, column 2'],
  ['name,a,b\nr1,foo,2\nr2,1,2\nr3,3,4', 'has "foo" in row 2, column 2'],
  ['a NA NA\nb 5 0.75', 'has "NA" in row 1, column 2'],
  [',0,1\n0,,\n1,5,0.75', 'has an empty cell in row 2, column 2'],
  [',1,2\n3,4,5\n6,7,8', 'has an empty cell in row 1, column 1'],
  ['Mazda RX4 21 6\nValiant 18 6', 'has "RX4" in row 1'],
  ['7,2 3/4\n3,5 1/4', '"2 3/4" could be one number, or its commas could be decimal points'],
  ['[[1, 2],\n [3, 4]', 'has a bracket that is not closed'],
  ['[[[1, 2]], [[3, 4]]]', 'A table has two dimensions'],
  ["[1 2; 3 4]'", 'has "\'" outside the matrix'],
  ['np.array([[1, 2], [3, 4]]).T', 'outside the matrix'],
  ['np.exp([\n[1, 2],\n[3, 4]\n])', 'has "np.exp([" outside the matrix'],
  ['Transpose[{{1, 2}, {3, 4}}]', 'has "Transpose[" outside the matrix'],
  ['2 * [1 2; 3 4]', 'has "2 *" outside the matrix'],
  ['5 6\n[1 2; 3 4]', 'has "5 6" outside the matrix'],
  ['W = [1:3; 4:6]', 'has a colon in row 1'],
  ['%%MatrixMarket matrix coordinate real general\n2 2 1\n1 1 5', 'lists the entries of a matrix one by one'],
  ['rbind(c(1,2),c(3,4))', 'is R code'],
  ['[1; 2;; 3; 4]', 'has an empty row'],
  ['W =\n1 2\nV =\n3 4', 'so it may be 2 tables'],
  ['\\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}^T', 'has "^T" outside the matrix'],
  ['\\frac12 \\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}', 'outside the matrix'],
  ['\\begin{pmatrix} 1 & 2 \\\\ 3 & 4', 'has no \\end{pmatrix}'],
  ['\\begin{pmatrix} 1 & \\cdots & 2 \\\\ 3 & \\cdots & 4 \\end{pmatrix}', 'was shortened'],
  ['{{1, 2, <<7>>}, {3, 4, <<7>>}}', 'was shortened'],
  ["30 x 30 dense matrix over Rational Field (use the '.str()' method to see the entries)", 'was shortened'],
  ['⎡ 2   3⎤\n⎢2   2 ⎥\n⎢      ⎥\n⎣1   2 ⎦', 'has entries that are drawn over several lines'],
  ['1.0e+05 *\n0.0000 1.0000\n0 0.5000', 'has "0.0000" in row 2, which is a weight too small for the digits'],
  ['structure(c(0.25, 5, 7, 0.75), dim = c(2L, 2L))', 'is R code'],
  ['Columns 1 through 2\n1 2\n3 4\nColumn 3\n5', 'the blocks have different rows'],
  [',a,b,c\nx,0.25,,1.5\ny,5,0.75,2\nz,3,9,4', 'has an empty cell in row 2, column 3 (cell C2)'],
  ['north,0.25,,\nsouth,5,0.75,2', 'has an empty cell in row 1, column 3'],
  ['north 0.25\nsouth 5 0.75 2', 'has an empty cell in row 1, column 3'],
  ['Weights,0.5,,\n,1,2,3', 'has "Weights" in row 1, column 1'],
  ['b,b,1,1\nb,b,1,1\n1,1,b,b\n1,1,b,b', 'has "b" in row 1, column 1'],
  ['b b 1 1\nb b 1 1', 'has "b" in row 1, column 1'],
  ['alpha beta 1\n1 1 2', 'has "alpha" in row 1, column 1'],
  ['b,1\n1,2', 'has "b" in row 1, column 1'],
  ['1,1,b\n2,1,b', 'has "b" in row 1, column 3'],
  ['1,1,NA\n2,1,NA', 'has "NA" in row 1, column 3'],
  ['Jan-50,7,1.5\nFeb-75,0.75,2', 'has "Jan-50" in row 1, column 1 (cell A1), which looks like a date'],
  ['01. Feb;5;7\n03. Apr;2;9', 'which looks like a date'],
  ['q^2,2,5\nq^3,4,7', 'has "q^2" in row 1, column 1'],
  ['2,5,exp(b)\n4,7,exp(-b)', 'has "exp(b)" in row 1, column 3'],
  ['a,1\nb,1', 'has "a" in row 1, column 1'],
  ['\\begin{tabular}{cc} 5 & \\fbox{2} \\\\ 3 & \\fbox{4} \\end{tabular}', 'in row 1, column 2'],
  ['0.25,7,2\n5,0.75,3\nRow 3: 4 6 1.5', 'has "Row 3: 4 6 1.5" in row 3'],
  ['Row 1: 4 6 1.5\n0.25,7,2\n5,0.75,3', 'has "Row 1: 4 6 1.5" in row 1'],
  ['0.25,7,phi\n5,3,eps', 'has "phi" in row 1, column 3'],
  ['sqrt2,7,2\nsqrt3,3,5', 'has "sqrt2" in row 1, column 1'],
  ['W = 1e-3 *\n8 7\n5 3', 'has "W = 1e-3 *" outside the matrix'],
  ['scale = 0.001\n8,7\n5,3', 'has "scale = 0.001" outside the matrix'],
  ['Log weights\n8 7\n5 3', 'has "Log weights" outside the matrix'],
  ['Jan 50;Mrz 75\n1;2', 'which looks like a date'],
  ['7,4-Jan\n2,4-Mar', 'has "4-Jan" in row 1, column 2'],
  ['\\log W = \\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}', 'log W =" outside the matrix'],
  ['W^T = \\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}', 'has "W^T =" outside the matrix'],
  ['W^{-1} =\n\\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}', 'has "W^{-1} =" outside the matrix'],
  ['2W = \\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}', 'has "2W =" outside the matrix'],
  ['W^T = [1 2; 3 4]', 'has "W^T =" outside the matrix'],
  ['log W =\n[1 2; 3 4]', 'has "log W =" outside the matrix'],
  ['logW = [[1, 2], [3, 4]]', 'has "logW =" outside the matrix'],
  ["W' =\n1 2\n3 4", 'outside the matrix'],
  ['log(W) =\n1,2\n3,4', 'has "log(W) =" outside the matrix'],
  ['7 2 3/4\n3 5', 'has "2 3/4" between spaces'],
  ['"1,2\n3,4', 'has a quote in row 1 that is not closed'],
  ['1,0.5 approx\n4,0.7 approx', 'has "0.5 approx" in row 1, column 2'],
  [utf16(CSV), 'it as UTF-8'],
])('bad table %#: $1', async (text, message) => {
  expect(await weightsIn(text)).toContain(message);
  expect((await droppedOutcome(text)).cause).toContain(message);
});

test('an exported list of tiles is no table', async () => {
  expect((await droppedOutcome('kind,x,y,seed\nN,-1,0,"s"\nS,-1,-1,"s"\n')).cause).toContain(
    'wrote for other programs',
  );
});

test.each([
  'NA',
  'NaN',
  'nan',
  '<NA>',
  'N/A',
  'n.a.',
  '#N/A',
  '#NV',
  '#Н/Д',
  '#¡DIV/0!',
  'Err:502',
  'NULL',
  'None',
  'missing',
  'nothing',
  '#undef',
  'Missing[]',
  'Indeterminate',
  'NaT',
  'NA_real_',
  '\\N',
  'Inf',
  '-',
  '?',
  '.',
])('a first row of %s is no title', async (missing) => {
  for (const delimiter of [',', '\t', ' ']) {
    const text = [
      [missing, missing],
      [5, 0.75],
    ]
      .map((row) => row.join(delimiter))
      .join('\n');
    expect(await weightsIn(text), text).toMatch(/row 1/);
  }
});

test.each([
  ['7;2 3/4\n3;5 1/4', '7:2.75;3:5.25'],
  ['7\t2 3/4\n3\t5 1/4', '7:2.75;3:5.25'],
  ['7, 2 3/4\n3, 5 1/4', '7:2.75;3:5.25'],
  ['7,2 3/4\n3,5', '7:2.75;3:5'],
  ['1 1/2,2 3/4\n3,5 1/4', '1.5:2.75;3:5.25'],
  ['"7","2 3/4"\n"3","5 1/4"', '7:2.75;3:5.25'],
  ['7,2 3/4\n3,5 1,5', '7.2:0.75;3.5:1.5'],
  ['7,2 5/4\n3,5 3/2', '7.2:1.25;3.5:1.5'],
  ['1 1/2\n1/2 1', '1:0.5;0.5:1'],
  ['[7 2 3/4; 3 5 1/4]', '7:2:0.75;3:5:0.25'],
  [
    '\\begin{array}{c|c} 2\\frac{3}{4} & \\frac{\\sqrt{4}}{8} \\\\ \\hline 2 \\cdot 10^{-3} & 1 \\end{array}',
    '2.75:0.25;0.002:1',
  ],
])('fractions that have one reading: %j', async (text, weights) => {
  expect(await outcomeOf(text)).toMatchObject({ weights, leftOut: [] });
});

test.each([
  ['1,2\n2,1', []],
  ['Weights\n1,2\n2,1', ['the title']],
  ['[run 3]\n1,2\n2,1', ['the title']],
  ['Run 3\n1:2;2:1', []],
  ['a,b\n1,2\n2,1', ['the header']],
  ['Run 3,,\n,a,b\nx,1,2\ny,2,1', ['the title', 'the header', 'the row names']],
  ['1,2,\n2,1,', ['empty columns']],
  ['1,2\n\n2,1\n,', ['empty rows']],
  ['N,E\n1,2,top\n2,1\nSee below', ['the header', 'the remarks', 'the notes below']],
  ['# note\n1,2\n2,1', ['comments']],
])('what %j leaves out', async (text, leftOut) => {
  expect(await outcomeOf(text)).toMatchObject({ weights: '1:2;2:1', leftOut });
});

test.each([
  ['"V1"\n1,25\n0,5\n3', '1.25;0.5;3'],
  ['V1\n1,250\n0,500', '1.25;0.5'],
  ['V1\n1,25\n2,5', '25;5'],
  ['"V1";"V2"\n1,25;0,25', '1.25:0.25'],
  ['name,d,e\nx,1,2\ny,3,4', '1:2;3:4'],
  [',1\n1,10\n2,4', '10;4'],
  ['i,1,2\n1,10,2', '10:2'],
  ['1,2,3\n4,5,6', '1:2:3;4:5:6'],
  ['1,2,3\n2,3,1\n3,1,2', '1:2:3;2:3:1;3:1:2'],
  ['0.5 first row\n0.7 second\n2 third', '0.5;0.7;2'],
  ['Periodic example, second try\n3,1,2\n5,1,1', '3:1:2;5:1:1'],
  ['W =\n\n   1.0e+03 *\n\n    0.2500\n    7.0000\n    5.0000', '250;7000;5000'],
  ['10^3 ×\n1/4 7\n5 0.75', '250:7000;5000:750'],
  ['julia> W = [1 2; 3 4]\n2×2 Matrix{Int64}:\n 1  2\n 3  4', '1:2;3:4'],
  ['>> W = [1 2; 3 4]\n\nW =\n\n    1   2\n    3   4', '1:2;3:4'],
  ['      V1\n1: 8.747\n2: 2.641', '8.747;2.641'],
  [
    '\\begin{tabular}{ccc} & \\multicolumn{2}{c}{column} \\\\ \\cline{2-3} row & 1 & 2 \\\\ 1 & 8 & 7 \\\\ 2 & 5 & 3 \\end{tabular}',
    '8:7;5:3',
  ],
  ['      V1\n   <num>\n1: 8.747\n2: 2.641', '8.747;2.641'],
  ['Weights, 2 by 2\n8,7\n5,3', '8:7;5:3'],
  ['1,2\n0.5,3', '1:2;0.5:3'],
  ['0,1\n1,0', '0:1;1:0'],
  ['[[1, 2, 3], [0.25, 7, 1.5], [5, 0.75, 2]]', '1:2:3;0.25:7:1.5;5:0.75:2'],
  ['0:1:2;0.25:7:1.5', '0:1:2;0.25:7:1.5'],
  ['1,5\n,\n2,4\n,\n7,3\n,', '1:5;2:4;7:3'],
  ['1,5\n# note\n2,4\n7,3', '1:5;2:4;7:3'],
  ['e,pi\n1,1.1%', `${Math.E}:${Math.PI};1:0.011`],
  ['[1,] 10 2 5', '10:2:5'],
  ['array([[1., 2.],\n       [3., 4.]],\n      dtype=float32)', '1:2;3:4'],
  ['W = [1, 2; % top\n 3, 4]; % done', '1:2;3:4'],
  ['W = [1 2 ...\n 3; ...\n 4 5 6];', '1:2:3;4:5:6'],
])('%j is %s', async (text, weights) => {
  expect(await weightsIn(text)).toBe(weights);
});

test('the largest table is read, with its labels', async () => {
  const numbers = Array.from({ length: 1024 }, (_, index) => index);
  const rows = numbers.map((row) => numbers.map((column) => (row * column) % 97));
  const text = [['', ...numbers], ...rows.map((row, index) => [index, ...row])].join('\n');
  expect((await weightsIn(text)) === rows.map((row) => row.join(':')).join(';')).toBe(true);
});
