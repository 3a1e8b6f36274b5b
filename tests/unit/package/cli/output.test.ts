import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { COMMAND, interlace } from '../../../support/command.ts';

const folder = mkdtempSync(join(tmpdir(), 'interlace-output-'));
afterAll(() => rmSync(folder, { recursive: true }));

test
  .skipIf(process.platform === 'win32')
  .each([
    'sample --size 12 --seed s --format svg',
    'sample --size 12 --seed s',
    'sample --size 12 --seed s --count 2 --jobs 2 --format csv',
    'measure levels --size 50 --seed s --count 30',
    'probabilities --size 5',
    'sample --size 12 --seed s --format npz --parts heights,counts',
    'sample --size 12 --seed s --format pdf',
    'theory --size 5',
    'settings',
  ])('%s writes a whole file, or fails', (line) => {
  const file = join(folder, 'output');
  const underLimit = (blocks) =>
    spawnSync('sh', ['-c', `ulimit -f ${blocks}; "$0" "$1" ${line} > "$2"`, process.execPath, COMMAND, file], {
      encoding: 'utf8',
    });
  expect(underLimit(1)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^interlace: the output is incomplete: .*EFBIG/),
  });
  expect(underLimit(1000).status).toBe(0);
  expect(readFileSync(file, 'utf8')).toBe(interlace(...line.split(' ')).stdout);
});

test.each([
  ['a;=1+1', "a;'=1+1"],
  ['a; "@b', `a;' ""@b`],
  ['a\t-1\n+2', "a\t'-1\n'+2"],
  ['=a;=b', "'=a;'=b"],
  ['a;b=1', 'a;b=1'],
  ['a,=1', 'a,=1'],
])('in CSV no part of the seed %j can start a formula', (seed, written) => {
  expect(interlace('sample', '--size=1', '--format=csv', `--seed=${seed}`).stdout).toContain(`,"${written}"\n`);
  expect(interlace('measure', 'levels', '--size=1', `--seed=${seed}`).stdout).toContain(`\n"${written}",`);
});
